"""Rolling bearings, as ГОСТ 3189 and as ISO makers name them."""

from normcheck.designations.bearing.bearings import Bearing
from normcheck.designations.bearing.building import build, read_bearing
from normcheck.designations.bearing.rings import BearingGroup, Ring, RingName

__all__ = ["Bearing", "BearingGroup", "Ring", "RingName", "build", "read_bearing"]
