"""Marking a class: from saved notebooks to the marks sheet, the feedback and the summary."""
