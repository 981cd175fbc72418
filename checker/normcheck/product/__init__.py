"""A part's features and callouts, and an assembly's items and mates, wherever they came from."""
