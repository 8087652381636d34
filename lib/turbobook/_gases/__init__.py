"""The properties of ideal gases and of real air. Nothing here checks its arguments."""
