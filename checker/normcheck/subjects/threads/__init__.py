"""Measured threads."""

from normcheck.core.subjects import Offer

OFFER = Offer("Inspect", ("thread",))
