"""The register of standards, and a document's references to them."""

from normcheck.core.subjects import Offer

OFFER = Offer("Standards and quality", ("standards",))
