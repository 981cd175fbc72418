"""Indicators of product quality."""

from normcheck.core.subjects import Offer

OFFER = Offer("Standards and quality", ("quality",))
