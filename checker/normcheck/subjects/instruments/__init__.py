"""Measuring instruments and acceptance limits."""

from normcheck.core.subjects import Offer

OFFER = Offer("Inspect", ("instrument",))
