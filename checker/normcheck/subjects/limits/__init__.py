"""Limits for one size, for columns and for spreadsheets."""

from normcheck.core.subjects import Offer

OFFER = Offer("Check and look up", ("limits",), ("limits", "bulk_limits", "bulk_explain"))
