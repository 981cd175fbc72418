"""Process plans."""

from normcheck.core.subjects import Offer

OFFER = Offer("Design", ("process",))
