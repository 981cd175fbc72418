"""Requests made from the OpenAPI description get no 500, and answers that keep to it."""

import json
from pathlib import Path
from urllib.parse import quote

import jsonschema
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis_jsonschema import from_schema

from normcheck.server.app import create_app

DOCUMENT = create_app().openapi()
COMPONENTS = {"components": DOCUMENT["components"]}
OPERATIONS = {
    f"{method.upper()} {path}": operation
    for path, methods in DOCUMENT["paths"].items()
    for method, operation in methods.items()
}
EXAMPLES = Path(__file__).parents[2] / "examples"
SAMPLES = {
    "files": "shaft.txt",
    "path": "verdicts/bush.dxf",
    "readings": "verdicts/readings.csv",
    "paths": "quality-manual.md",
}
# Random text is hardly ever a number or a designation; these reach the calculations.
NEAR_MISSES = st.one_of(
    st.sampled_from(["", "0", "-1", "1e14", "1e-14", "NaN", "3150", "0,001", "[", "%", "\0"]),
    st.from_regex(r"[ØM]?[0-9]{1,4}(,5)?([HhkZs][0-9]{1,2}(/[gp]6)?| \+0,[0-9])?", fullmatch=True),
)
FILES = st.lists(
    st.tuples(
        st.builds(str.__add__, st.text(max_size=9), st.sampled_from(["", ".txt", ".dxf", ".yaml"])),
        st.one_of(st.binary(max_size=60), NEAR_MISSES.map(str.encode)),
    ),
    max_size=3,
)


def body_schema(operation):
    content = operation.get("requestBody", {}).get("content", {})
    name = content.get("application/json", {}).get("schema", {}).get("$ref", "").split("/")[-1]
    return DOCUMENT["components"]["schemas"].get(name)


def file_field(operation):
    schema = operation["requestBody"]["content"]["multipart/form-data"]["schema"]
    return schema.get("required", ["files"])[0]


def values(schema):
    examples = [st.just(example) for example in schema.get("examples", ())]
    is_free = schema.get("type") == "string" and "enum" not in schema
    is_free |= '["number", "string"]' in json.dumps(schema) and "items" not in json.dumps(schema)
    return st.one_of(*examples, *[NEAR_MISSES] * is_free, from_schema(schema))


def requests(operation):
    parameters, body = operation.get("parameters", ()), body_schema(operation)
    required = {p["name"]: values(p["schema"]) for p in parameters if p["required"]}
    optional = {p["name"]: values(p["schema"]) for p in parameters if not p["required"]}
    parts = {"params": st.fixed_dictionaries(required, optional=optional)}
    if body:
        parts["json"] = st.fixed_dictionaries({k: values(v) for k, v in body["properties"].items()})
    elif "requestBody" in operation:
        parts["files"] = FILES.map(lambda files: [(file_field(operation), each) for each in files])
    return st.fixed_dictionaries(parts)


def send(http, name, params, **body):
    method, path = name.split()
    query = {key: value for key, value in params.items() if value is not None}
    for key in [key for key in query if f"{{{key}}}" in path]:
        segment = quote(query.pop(key) or "-", safe="").replace(".", "%2E")
        path = path.replace(f"{{{key}}}", segment)
    answer = http.request(method, path, params=query, follow_redirects=True, **body)
    assert answer.status_code == 200 or 400 <= answer.status_code < 500, answer.text
    media_type = answer.headers["content-type"].partition(";")[0]
    described = OPERATIONS[name]["responses"]["200" if answer.is_success else "default"]
    assert media_type in described["content"]
    if media_type.endswith("json"):
        schema = described["content"][media_type]["schema"] | COMPONENTS
        jsonschema.Draft202012Validator(schema).validate(answer.json())
    return answer


@pytest.mark.parametrize("name", OPERATIONS)
def test_any_request_gets_a_described_answer(http, name):
    @settings(max_examples=10)
    @given(requests(OPERATIONS[name]))
    def check(request):
        send(http, name, **request)

    check()


@pytest.mark.parametrize("name", [name for name in OPERATIONS if "annotate" not in name])
def test_the_descriptions_own_examples_succeed(http, name):
    def examples(schemas):
        return {key: each["examples"][0] for key, each in schemas.items() if each.get("examples")}

    operation, body = OPERATIONS[name], {}
    parameters = operation.get("parameters", ())
    query = {p["name"]: p["schema"].get("enum", [""])[0] for p in parameters if p["required"]}
    query |= examples({p["name"]: p["schema"] for p in parameters})
    if schema := body_schema(operation):
        body["json"] = examples(schema["properties"])
    elif "requestBody" in operation:
        path = EXAMPLES / SAMPLES[file_field(operation)]
        body["files"] = {file_field(operation): (path.name, path.read_bytes())}
    answer = send(http, name, query, **body)
    assert answer.status_code == 200, answer.text
