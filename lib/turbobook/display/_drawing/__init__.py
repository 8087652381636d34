"""The machinery that turns marks on a panel into a matplotlib figure or into SVG."""
