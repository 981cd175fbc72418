"""Schemes of certification and declaration, and their records."""

from normcheck.core.subjects import Offer

OFFER = Offer("Standards and quality", ("certification",), ("schemes", "choose_schemes"))
