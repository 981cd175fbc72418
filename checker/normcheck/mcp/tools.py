"""The tools that belong to no subject. Assistants read these docstrings."""

from dataclasses import dataclass, replace
from typing import Annotated, Literal

from pydantic import Field

from normcheck.api.checking import check, explain
from normcheck.checking.checker import checker_of
from normcheck.checking.running import check_texts
from normcheck.core.settings import Settings
from normcheck.mcp.folders import OpenFolders
from normcheck.mcp.shortening import Json, shortened
from normcheck.reports.tables import entry_dict, entry_summary

_MOST_ROWS = 200


@dataclass(frozen=True, slots=True)
class OwnTools:
    settings: Settings
    folders: OpenFolders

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

    def check_text(
        self,
        text: Annotated[str, Field(description="The whole content.")],
        format: Literal["txt", "md", "csv", "yaml"] = "txt",
    ) -> Json:
        """Check a text against GOST and ISO: a drawing's notes, a parts list, a technical
        assignment (ТЗ), or one of normcheck's YAML files. Use it on your own drafts too.

        It judges callouts, references to standards, units, wording and the outline. `recognized`
        lists the callouts that were read; what is not there was not checked.
        """
        checker = checker_of(replace(self.settings, encoding="utf-8"))
        return shortened(check_texts({f"text.{format}": text}, checker).to_dict())

    def check_files(
        self,
        paths: Annotated[
            list[str], Field(min_length=1, description="Files or folders; '.' is the open folder.")
        ],
    ) -> Json:
        """Check drawings and documents on disk (DXF, PDF, STEP, DOCX, XLSX and others) against
        GOST and ISO. Only the folders that the user opened can be read; nothing is changed.

        Each list holds at most 100 items, errors first; `summary` counts them all. A file whose
        `read` is not `whole` was not fully checked: tell the user, and never call it correct.
        """
        return shortened(check(list(map(self.folders.locate, paths)), self.settings).to_dict())
