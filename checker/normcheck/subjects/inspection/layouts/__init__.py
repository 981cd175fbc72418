"""From a table, whichever way it runs, to each characteristic's readings."""

from normcheck.subjects.inspection.headers import ReadingsHeader
from normcheck.subjects.inspection.layouts.across import PlanLayout
from normcheck.subjects.inspection.layouts.long import LongLayout
from normcheck.subjects.inspection.layouts.wide import WideLayout
from normcheck.subjects.inspection.limits import LimitSources
from normcheck.subjects.inspection.readings import Readings
from normcheck.subjects.inspection.sheets import ReadingsSheet


def read_table(sheet: ReadingsSheet, header: ReadingsHeader, limits: LimitSources) -> Readings:
    layouts = {"wide": WideLayout, "long": LongLayout, "plan": PlanLayout}
    return layouts[header.layout](sheet, header, limits).read()
