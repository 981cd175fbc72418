"""Errors of measurement, outliers, confidence intervals, yield, Cp and Cpk."""

from normcheck.core.subjects import Offer

OFFER = Offer("Inspect", ("measure",))
