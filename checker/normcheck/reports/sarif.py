"""SARIF 2.1.0, with the properties that GitHub code scanning requires."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from hashlib import sha256
from pathlib import Path
from urllib.parse import quote

from normcheck.checking.checker import Checker
from normcheck.checking.results import UNREADABLE, FileReport, Report
from normcheck.core.document import Place
from normcheck.core.findings import NOWHERE, Finding, at_each_place
from normcheck.core.json_fields import json_of
from normcheck.core.phrases import Language, Phrase
from normcheck.core.sources import OURS
from normcheck.core.version import VERSION
from normcheck.reports import coverage
from normcheck.reports.places import place_text
from normcheck.reports.rules import rule_citation
from normcheck.reports.text import ALSO, SOURCE

Json = dict[str, object]

_SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json"
_LONGEST_DESCRIPTION = 1000
_MOST_PLACES = 100  # GitHub shows no more of one result
_SEE_RULE = Phrase(
    "`normcheck rules show {id}` gives its condition and examples.",
    "Условие и примеры: `normcheck rules show {id}`.",
)
_UNREADABLE_TITLE = Phrase("The file could not be read", "Файл не удалось прочитать")
_UNREADABLE_HELP = Phrase(
    "What was not read was not checked. The message names the cause; no setting hides it.",
    "Непрочитанное не проверено. Причина названа в сообщении; настройки его не скрывают.",
)


def report_sarif(report: Report, checker: Checker) -> Json:
    findings = [each for file in report.files for each in _findings(file, report.language)]
    ids = sorted({finding.rule for finding in findings})
    driver = {"name": "normcheck", "version": VERSION, "rules": [_rule(i, checker) for i in ids]}
    invocation = {
        "executionSuccessful": report.exit_status("never") == 0,
        "toolExecutionNotifications": list(_notifications(report)),
    }
    run = {
        "tool": {"driver": driver},
        "columnKind": "unicodeCodePoints",
        "artifacts": list(map(_artifact, report.files)),
        "invocations": [invocation],
        "results": list(_results(findings, ids, report.language)),
    }
    return {"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}


def _findings(file: FileReport, language: Language) -> Iterator[Finding]:
    """A viewer lists results only, and a file that has none looks clean."""
    if reason := coverage.why_unread(file):
        yield Finding(UNREADABLE, "error", reason.render(language), file=file.file)
    yield from file.findings


def _rule(rule_id: str, checker: Checker) -> Json:
    language = checker.language
    if rule := checker.rulebook.rules.get(rule_id):
        title, level = rule.title.render(language), rule.severity
        cited = rule_citation(rule, checker)
        is_ours = not cited or cited.startswith(OURS.standard)
        detail = "" if is_ours else f" {SOURCE.render(language).capitalize()}: {cited}."
        advice = f" {_SEE_RULE.fill(id=rule_id).render(language)}"
    else:
        title, level = _UNREADABLE_TITLE.render(language), "error"
        detail, advice = f" {_UNREADABLE_HELP.render(language)}", ""
    description = f"{title.rstrip('.')}.{detail}"
    return {
        "id": rule_id,
        "shortDescription": {"text": _escaped(title)[:_LONGEST_DESCRIPTION]},
        "fullDescription": {"text": _escaped(description)[:_LONGEST_DESCRIPTION]},
        "help": {"text": _escaped(description + advice)},
        "defaultConfiguration": {"level": level},
    }


def _artifact(file: FileReport) -> Json:
    encoding = {"encoding": file.code_page} if file.code_page else {}
    return {"location": _uri(file.file), **encoding, "properties": {"read": file.read}}


def _results(findings: Sequence[Finding], ids: list[str], language: Language) -> Iterator[Json]:
    seen: Counter[tuple[str | None, str]] = Counter()
    for finding in findings:
        places = at_each_place(finding)
        for start in range(0, len(places), _MOST_PLACES):
            first, *others = places[start : start + _MOST_PLACES]
            # By the text, so that an alert outlives moved lines, and needs none in a drawing.
            content = f"{first.rule}\n{first.text}".encode(errors="replace")
            digest = sha256(content).hexdigest()[:16]
            seen[first.file, digest] += 1
            yield _result(first, others, language) | {
                "ruleIndex": ids.index(first.rule),
                "partialFingerprints": {
                    "primaryLocationLineHash": f"{digest}:{seen[first.file, digest]}"
                },
            }


def _result(first: Finding, repeats: Sequence[Finding], language: Language) -> Json:
    text = _said(first, language)
    result: Json = {
        "ruleId": first.rule,
        "level": first.severity,
        "locations": [_location_of(first)],
        "properties": {"source": first.source and first.source.to_dict()},
    }
    if repeats:
        result["relatedLocations"] = [
            {"id": number, **_location_of(repeat), "message": {"text": _said(repeat, language)}}
            for number, repeat in enumerate(repeats, 1)
        ]
        # GitHub leads only to the related places that the message links.
        links = (
            f"[{_escaped(place_text(repeat.place, language)) or number}]({number})"
            for number, repeat in enumerate(repeats, 1)
        )
        text += f"\n{ALSO.render(language)}: {'; '.join(links)}"
    return result | {"message": {"text": text}}


def _said(finding: Finding, language: Language) -> str:
    """Where a file has no lines the region tells nothing, so the text names the place."""
    where = place_text(finding.place, language) if finding.place.line is None else ""
    message = f"{finding.message} ({where})" if where else finding.message
    return _escaped("\n".join(filter(None, (message, finding.help))))


def _notifications(report: Report) -> Iterator[Json]:
    language = report.language
    for file in report.files:
        if note := coverage.code_page_note(file):
            yield _notification("note", note.render(language), file.file)
        for item in file.unchecked:
            level = "note" if item.rule else "warning"
            text = f"{item.rule}: {item.message}" if item.rule else item.message
            yield _notification(level, text, file.file, item.place, item.text)
    for name, reason, fails in coverage.omissions(report):
        level = "error" if fails else "warning" if name else "note"
        yield _notification(level, reason.render(language), name)


def _notification(
    level: str, message: str, file: str | None, place: Place = NOWHERE, text: str = ""
) -> Json:
    locations = {"locations": [_location(file, place, text)]} if file else {}
    return {"level": level, "message": {"text": _escaped(message)}, **locations}


def _escaped(text: str) -> str:
    """Brackets would start a link, and braces a placeholder."""
    return re.sub(r"[\\\[\]]", r"\\\g<0>", text).replace("{", "{{").replace("}", "}}")


def _uri(file: str) -> Json:
    path = Path(file)
    uri = path.as_uri() if path.is_absolute() else quote(path.as_posix(), errors="surrogateescape")
    return {"uri": uri}


def _location_of(finding: Finding) -> Json:
    file, excerpt = finding.file or "", finding.excerpt
    if excerpt and finding.place.line is not None:
        return _location(file, excerpt.begins_at, finding.text, excerpt.ends_at)
    return _location(file, finding.place, finding.text)


def _location(file: str, place: Place, text: str, end: Place = NOWHERE) -> Json:
    """The region is the file's very start where it has no lines, or is meant as a whole."""
    line, column = place.line or 1, place.column or 1
    end_line, end_column = max((end.line or line, end.column or column), (line, column))
    region = {
        "startLine": line,
        "startColumn": column,
        "endLine": end_line,
        "endColumn": end_column,
        **({"snippet": {"text": text}} if text else {}),
    }
    location: Json = {"physicalLocation": {"artifactLocation": _uri(file), "region": region}}
    if place.line is None and (name := place_text(place, "en")):
        location["logicalLocations"] = [{"name": name, "properties": json_of(place)}]
    return location
