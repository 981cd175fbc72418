"""Tolerances of form and position, and roughness."""

from normcheck.core.subjects import Offer

OFFER = Offer("Check and look up", ("geometry",))
