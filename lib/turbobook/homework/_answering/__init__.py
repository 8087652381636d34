"""Checking one answer: reading what was typed, the verdict, and the student's ``Sheet``."""
