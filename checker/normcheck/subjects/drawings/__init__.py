"""A drawing as a whole."""
