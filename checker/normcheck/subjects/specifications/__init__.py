"""Specifications of parts and assemblies, and the checks across their callouts."""
