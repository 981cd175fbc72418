from pathlib import Path

import pytest
import yaml

import normcheck
from normcheck.core.errors import NotDefinedError
from normcheck.kb import built_in
from normcheck.subjects.certification.schemes import find_schemes

ROOT = Path(__file__).parents[3]
SCHEMES = yaml.safe_load((ROOT / "tests/cases/certification-schemes.yaml").read_bytes())
CERTIFICATE = yaml.safe_load((ROOT / "examples/certificate.yaml").read_bytes())


@pytest.fixture
def findings(tmp_path):
    def run(**changes):
        record = {k: v for k, v in (CERTIFICATE | changes).items() if v is not None}
        path = tmp_path / "record.yaml"
        path.write_text(yaml.safe_dump(record, allow_unicode=True), encoding="utf-8")
        return {f["rule"]: f for f in normcheck.check([path]).to_dict()["findings"]}

    return run


@pytest.mark.parametrize(("system", "name"), [(s, name) for s in SCHEMES for name in SCHEMES[s]])
def test_national_schemes(system, name):
    (scheme,) = find_schemes(built_in(), name, system)
    steps = [[step.name for step in stage] for stage in (scheme.assessment, scheme.surveillance)]
    assert [scheme.evidence.name, *steps] == SCHEMES[system][name]
    assert not scheme.system.current


@pytest.mark.parametrize(("system", "name"), [("product", "5a"), ("service", "8"), ("eaeu", "7д")])
def test_schemes_that_do_not_exist(system, name):
    with pytest.raises(NotDefinedError):
        find_schemes(built_in(), name, system)


@pytest.mark.parametrize(
    ("output", "certified", "suiting"),
    [
        ("series", False, "1с 5с 7с 1д 3д 5д"),
        ("series", True, "1с 2с 5с 6с 7с 8с 1д 3д 5д 6д"),
        ("batch", False, "3с 9с 2д 4д"),
        ("single", False, "4с 9с 2д 4д"),
    ],
)
def test_choosing(output, certified, suiting):
    choices = normcheck.choose_schemes(output, certified_qms=certified, system="eaeu").value
    assert [choice.scheme.name for choice in choices if choice.suits] == suiting.split()
    assert len(choices) == 15 and all(choice.reasons for choice in choices)


def test_a_voluntary_certificate_for_a_regulated_product(findings):
    assert list(findings(voluntary=True)) == ["certification-voluntary-for-mandatory"]


def test_a_declaration_without_test_reports(findings):
    found = findings(
        system="product",
        scheme=9,
        output="batch",
        evidence=["declaration-review"],
        attachments=["declaration", "quality-control-information"],
    )
    assert found["certification-attachment-missing"]["message"].endswith(": test reports")


def test_an_unverified_scheme_gives_no_error(findings):
    rule = "certification-step-missing"
    assert findings(assessment=[])[rule]["severity"] == "error"
    assert findings(scheme="2c")[rule]["severity"] == "warning"


def test_the_standards_in_a_record_are_checked(findings):
    assert list(findings(requirements=["ГОСТ 520-2002, раздел 5"])) == ["standard-replaced"]


def test_an_empty_field_is_named(findings):
    assert findings(maker=" ")["certification-field-missing"]["help"] == "fill in maker"


def test_a_declaration_is_registered_after_it_is_adopted(findings):
    dates = {"issued": "10.03.2025", "registered": "12.03.2025", "valid_until": "09.03.2028"}
    record = {"stage": "declaration", "scheme": "3д", "assessment": ["production-control"]}
    assert findings(**record, dates=dates) == {}
    assert list(findings(dates=dates)) == ["certification-dates-out-of-order"]
    late_test = dates | {"tested": "11.03.2025"}
    assert list(findings(**record, dates=late_test)) == ["certification-dates-out-of-order"]


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"dates": {"issued": "31.02.2025"}}, "is not a date"),
        ({"evidence": ["sample-tests"]}, "did you mean 'sample-test'"),
        ({"system": "eaue"}, "did you mean 'eaeu'"),
        ({"output": None}, "'output' is missing"),
    ],
)
def test_a_broken_record_names_the_cause(findings, change, cause):
    assert cause in findings(**change)["file-unreadable"]["message"]


def test_an_unknown_system_is_given_a_hint():
    with pytest.raises(normcheck.NormcheckError, match="named 'eaue'; did you mean 'eaeu'"):
        normcheck.schemes(system="eaue")
