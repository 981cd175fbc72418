"""Reverse lookups: a class from figures, a fit from a clearance, a normal size."""

from normcheck.core.subjects import Offer

OFFER = Offer("Check and look up", ("find",), ("find_class", "find_fit", "find_size"))
