"""From a table, whichever way it runs, to each characteristic's readings."""

from normcheck.subjects.inspection.headers import Header
from normcheck.subjects.inspection.layouts.across import Across
from normcheck.subjects.inspection.layouts.long import Long
from normcheck.subjects.inspection.layouts.wide import Wide
from normcheck.subjects.inspection.limits import Limits
from normcheck.subjects.inspection.readings import Readings
from normcheck.subjects.inspection.sheets import Sheet


def read_table(sheet: Sheet, header: Header, limits: Limits) -> Readings:
    layouts = {"wide": Wide, "long": Long, "plan": Across}
    return layouts[header.layout](sheet, header, limits).read()
