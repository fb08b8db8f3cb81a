"""`chromant grade`: from a delivery of sheets to the gradebook, and back to the course system."""
