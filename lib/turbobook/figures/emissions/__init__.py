"""Combustion and emissions."""
