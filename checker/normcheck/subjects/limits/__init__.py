"""Limits for one size, for columns and for spreadsheets."""

from normcheck.core.subjects import Offer

OFFER = Offer(
    "Check and look up", ("limits",), ("lookup.limits", "bulk.bulk_limits", "bulk.bulk_explain")
)
