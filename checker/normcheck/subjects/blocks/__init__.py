"""Gauge blocks."""

from normcheck.core.subjects import Offer

OFFER = Offer("Inspect", ("blocks",))
