"""Steam turbines."""
