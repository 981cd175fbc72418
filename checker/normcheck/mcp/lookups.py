"""Tools that look up or calculate. Assistants read these docstrings."""

from dataclasses import dataclass
from typing import Annotated, Any, Literal

from pydantic import Field

from normcheck.api import conformity
from normcheck.api.checking import explain
from normcheck.checking.checker import checker_of
from normcheck.core.errors import UsageError
from normcheck.core.phrases import Phrase
from normcheck.core.settings import Settings
from normcheck.designations.values import Side
from normcheck.reports.tables import entry_dict, entry_summary
from normcheck.subjects.certification.schemes import Output
from normcheck.subjects.chains import operations as chains
from normcheck.subjects.gauges import operations as gauging
from normcheck.subjects.selection import operations as finding

Json = dict[str, Any]

_MOST_ROWS = 200
_NAME_OR_OUTPUT = Phrase("give a name or an output, not both", "задайте либо name, либо output")


@dataclass(frozen=True, slots=True)
class LookupTools:
    settings: Settings

    def explain(
        self, text: Annotated[str, Field(description="One designation, as it is written.")]
    ) -> Json:
        """Give the deviations, limit sizes and clearances of one designation, and judge it.

        Use it first for any callout: a size or fit (25H7, Ø25H7/g6, 40 +0.1/-0.2), thread (M8-6g,
        Tr32x6-7e, G1/2), spline (d-8x36H7/f7x40H12/a11x7D9/h9), key (Шпонка 14x9x56), bearing
        (6205), gear accuracy (8-7-6-Ba), roughness (Ra 1.6), general tolerance (ISO 2768-mK), or
        the title and status of a standard (ГОСТ 25347-82). Case matters: H7 is a hole, h7 a shaft.
        If `kind` is null the text was not read, and `findings` gives the nearest valid spelling.
        """
        return explain(text, self.settings).to_dict()

    def find_class(
        self, text: Annotated[str, Field(description="A size with deviations in mm: 25 +0.021/0")]
    ) -> Json:
        """Name the ISO 286 tolerance class of a size that is given with deviations in figures.

        `exact` lists the classes with just these limits; if there is none, `inside` lists the
        widest classes within them.
        """
        return finding.find_class(text, self.settings).to_dict()

    def find_fit(
        self,
        nominal_mm: float,
        min_clearance_um: Annotated[float, Field(description="Negative for an interference.")],
        max_clearance_um: Annotated[float, Field(description="Negative for an interference.")],
    ) -> Json:
        """List the ISO 286 fits that stay within a clearance, preferred ones first.

        For an interference of 10 to 60 µm, give min_clearance_um -60 and max_clearance_um -10.
        """
        clearance = (min_clearance_um, max_clearance_um)
        return finding.find_fit(nominal_mm, self.settings, clearance_um=clearance).to_dict()

    def gauge(
        self,
        text: Annotated[str, Field(description="A size or a fit: 60E9, 60E9/k6")],
        side: Annotated[Side | None, Field(description="Needed for a size in figures.")] = None,
    ) -> Json:
        """Give the GO, NO-GO and check gauges for a size or a fit by ГОСТ 24853, with their
        limit, wear and working sizes. It covers grades 6 to 17 and sizes up to 500 mm."""
        return gauging.gauge(text, self.settings, side=side).to_dict()

    def chain(self, yaml: Annotated[str, Field(description="The chain file's text.")]) -> Json:
        """Solve a dimension chain (a tolerance stack-up), with the working. The text is like:

        normcheck: 1
        kind: chain
        method: worst-case
        increasing: {A1: 60H11}
        decreasing: {A2: 20h10, A3: "39 0/-0.1"}
        required: 1 +0.4/0

        `method` may also be probabilistic, selective, fitting or adjustment. `required` is
        optional. To find the links' tolerances, give them as bare sizes and add
        `allocate: one-grade` and `linking: A3`. If `solved` is false, `findings` say why.
        """
        # The line break makes it content: a client's text is never taken for a path.
        return chains.chain(yaml + "\n", self.settings).to_dict()

    def search_standards(
        self, words: Annotated[str, Field(description="Words of a title, or a number.")]
    ) -> Json:
        """Find GOST, ISO and other standards, with status, successor and equivalents.

        Most titles are Russian, so try Russian words too. The register is not a full index: a
        standard that is not found is unknown, not wrong. A status holds for the date `as_of`.
        """
        return conformity.standards(words, self.settings).to_dict()

    def certification_schemes(
        self,
        name: Annotated[str | None, Field(description="A scheme to show: 1с, 3д, 3а")] = None,
        output: Annotated[Output | None, Field(description="What is to be certified.")] = None,
        certified_qms: Annotated[bool, Field(description="With `output` only.")] = False,
        system: Literal["eaeu", "product", "service"] | None = None,
    ) -> Json:
        """Show a certification or declaration scheme by `name`, or say for an `output` which
        schemes suit it and why. The product's technical regulation decides which are allowed."""
        if name and output:
            raise UsageError(_NAME_OR_OUTPUT)
        if output is None:
            return conformity.schemes(name, self.settings, system=system).to_dict()
        return conformity.choose_schemes(
            output, self.settings, certified_qms=certified_qms, system=system
        ).to_dict()

    def table(
        self,
        name: Annotated[str, Field(description="limits/grades, a subject, or empty.")] = "",
        first_row: Annotated[int, Field(ge=0, description="To read on in a long table.")] = 0,
    ) -> Json:
        """Give a table of the knowledge base, 200 rows at a time; with no name or with a subject
        such as `threads`, list the tables.

        Size ranges are "over, up to and including". For one callout use `explain`, which also
        applies the standard's special cases.
        """
        kb, language = checker_of(self.settings).kb, self.settings.language
        if names := kb.names(name):
            return {"tables": [entry_summary(kb.entry(each), language) for each in names]}
        fields = entry_dict(kb.entry(name), language)
        if isinstance(rows := fields.get("rows"), list):
            fields |= {"rows": rows[first_row:][:_MOST_ROWS], "total_rows": len(rows)}
        return fields
