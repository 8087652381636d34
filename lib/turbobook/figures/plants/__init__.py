"""Steam and nuclear plants."""
