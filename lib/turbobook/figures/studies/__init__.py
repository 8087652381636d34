"""Design studies."""
