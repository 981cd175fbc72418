"""Arithmetic and lookups that several subjects share."""
