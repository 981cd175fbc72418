"""Quality systems under ISO 9001."""

from normcheck.core.subjects import Offer

OFFER = Offer("Standards and quality", ("qms",))
