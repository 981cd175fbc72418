"""General tolerances."""

from normcheck.core.subjects import Offer

OFFER = Offer("Check and look up", ("general",))
