"""From a drawing to an inspection plan, and from readings to verdicts."""

from normcheck.core.subjects import Offer

OFFER = Offer("Inspect", ("plan", "verdicts"))
