"""Cylindrical gears."""

from normcheck.core.subjects import Offer

OFFER = Offer("Design", ("gear",))
