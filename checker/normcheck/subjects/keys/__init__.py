"""Keyed joints."""

from normcheck.core.subjects import Offer

OFFER = Offer("Design", ("key",))
