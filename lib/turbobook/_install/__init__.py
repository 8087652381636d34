"""How a student gets the library: its addresses, and the cell that installs it."""
