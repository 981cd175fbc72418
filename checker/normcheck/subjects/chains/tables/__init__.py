"""Dimension chains laid out as tables."""
