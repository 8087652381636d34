"""Setting problems: choosing them, what the students get, and the teacher's record."""
