"""Wording, quantities, units and contradictions."""
