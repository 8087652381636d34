"""The axial stage."""
