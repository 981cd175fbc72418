"""JUnit XML, for build servers: a suite for each file, a case for each finding."""

from xml.etree.ElementTree import Element, SubElement, indent, tostring

from click import unstyle

from normcheck.checking.results import UNREADABLE, FileReport, Report, fails
from normcheck.core.findings import FailOn
from normcheck.core.markup import xml_text
from normcheck.core.phrases import Language, Phrase
from normcheck.reports.coverage import NO_FILES, PASSED_OVER, code_page_note, why_unread
from normcheck.reports.places import place_text
from normcheck.reports.text import finding_lines

_COUNTED = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}
_NOTHING_RECOGNISED = Phrase("nothing in it was recognised", "в файле ничего не распознано")


def report_junit(report: Report, fail_on: FailOn) -> str:
    root = Element("testsuites", name="normcheck")
    root.extend([_suite(file, fail_on, report.language) for file in report.files])
    for name in report.drawings_passed_over:
        suite = SubElement(root, "testsuite", name=name)
        case = SubElement(suite, "testcase", classname=name, name="passed-over")
        SubElement(case, "skipped", message=PASSED_OVER.render(report.language))
    if not report.files:
        suite = SubElement(root, "testsuite", name="normcheck")
        case = SubElement(suite, "testcase", classname="normcheck", name="no-files")
        SubElement(case, "error", type="error", message=NO_FILES.render(report.language))
    for element in (root, *root):
        for attribute, tag in _COUNTED.items():
            element.set(attribute, str(len(element.findall(f".//{tag}"))))
    indent(root)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + xml_text(tostring(root, "unicode")) + "\n"


def _suite(file: FileReport, fail_on: FailOn, language: Language) -> Element:
    suite = Element("testsuite", name=file.file)

    def case(*name: str) -> Element:
        return SubElement(suite, "testcase", classname=file.file, name=" ".join(name).strip())

    if why := why_unread(file):
        SubElement(case(UNREADABLE), "error", type="error", message=why.render(language))
    for finding in file.findings:
        parent = case(finding.rule, place_text(finding.place, language))
        if finding.rule == UNREADABLE or fails(finding, fail_on):
            tag = "error" if finding.rule == UNREADABLE else "failure"
            detail = SubElement(parent, tag, type=finding.severity, message=finding.message)
        elif not file.is_checked:  # a case with no verdict would count as passed
            detail = SubElement(parent, "skipped", message=finding.message)
        else:
            detail = SubElement(parent, "system-out")
        detail.text = unstyle("\n".join(finding_lines(finding, language)))
    for item in file.unchecked:
        parent = case(item.rule or "unchecked", place_text(item.place, language))
        SubElement(parent, "skipped", message=item.message)
    if not (file.findings or file.is_unread):
        parent = case("checked")
        if not file.is_checked:
            SubElement(parent, "skipped", message=_NOTHING_RECOGNISED.render(language))
    if note := code_page_note(file):
        SubElement(suite, "system-out").text = note.render(language)
    return suite
