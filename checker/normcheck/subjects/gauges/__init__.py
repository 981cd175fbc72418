"""Limit gauges."""

from normcheck.core.subjects import Offer

OFFER = Offer("Inspect", ("gauge",))
