"""The Italian edition: its catalogues, and the pages that are made from them."""
