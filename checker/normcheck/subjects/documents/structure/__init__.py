"""Profiles, sections, numbering and internal references."""
