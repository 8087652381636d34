"""Gas-turbine cycles."""
