"""Dimension chains."""

from normcheck.core.subjects import Offer

OFFER = Offer("Design", ("chain",))
