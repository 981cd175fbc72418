"""From a table, whichever way it runs, to each characteristic's readings."""

from normcheck.subjects.inspection.headers import ReadingsHeader
from normcheck.subjects.inspection.layouts.across import PlanLayout
from normcheck.subjects.inspection.layouts.long import LongLayout
from normcheck.subjects.inspection.layouts.wide import WideLayout
from normcheck.subjects.inspection.limits import LimitSources
from normcheck.subjects.inspection.readings import Readings
from normcheck.subjects.inspection.sheets import ReadingsSheet


def read_table(sheet: ReadingsSheet, header: ReadingsHeader, limits: LimitSources) -> Readings:
    if header.layout == "plan":
        return PlanLayout(sheet.whole(), header, limits).read()
    return (WideLayout if header.layout == "wide" else LongLayout)(sheet, header, limits).read()
