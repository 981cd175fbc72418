"""Designed limits in whole micrometres, as a drawing gives them."""

import math
from decimal import Decimal

from normcheck.subjects.chains.model import Chain, LinkZone
from normcheck.subjects.chains.summing import closing_zone

# Rounding moves a zone's middle, which the probabilistic sum may have no room for.
_MOST_TRIM_UM = 4


def drawing_limits(chain: Chain) -> dict[str, LinkZone]:
    """For the designed links that have finer figures; none if the chain would then not hold."""
    fine = [
        link
        for link in chain.links
        if link.is_designed
        and not link.tolerance_class
        and (link.limits.upper_um % 1 or link.limits.lower_um % 1)
    ]
    for trim_um in range(_MOST_TRIM_UM + 1):
        links = [k.given(_inwards(k.limits, trim_um), k.origin) for k in fine]
        if any(link.limits.tolerance_um <= chain.shared_um(link) for link in links):
            break
        if chain.required and chain.required.admits(closing_zone(chain.with_links(*links))):
            return {link.name: link.limits for link in links}
    return {}


def _inwards(zone: LinkZone, trim_um: int) -> LinkZone:
    upper, lower = math.floor(zone.upper_um) - trim_um, math.ceil(zone.lower_um) + trim_um
    return LinkZone(zone.nominal_mm, Decimal(upper), Decimal(lower))
