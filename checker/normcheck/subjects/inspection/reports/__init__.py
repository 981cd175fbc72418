"""Inspection plans and verdicts, for people."""
