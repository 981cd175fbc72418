"""Fits of rolling bearings on shafts and in housings, ГОСТ 3325."""

from normcheck.designations.seat.building import build
from normcheck.designations.seat.fits import BearingFit, FitClasses
from normcheck.designations.seat.quality import SeatName, SeatQuality, seat_quality

__all__ = ["BearingFit", "FitClasses", "SeatName", "SeatQuality", "build", "seat_quality"]
