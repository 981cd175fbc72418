"""The seats of rolling bearings."""

from normcheck.core.subjects import Offer

OFFER = Offer("Design", ("bearing",))
