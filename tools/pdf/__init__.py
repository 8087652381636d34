"""The book on paper: the built pages, joined and printed by Chromium."""
