import json

import pytest

import normcheck
from normcheck.core.settings import Settings


@pytest.fixture(scope="session")
def solve():
    """The JSON answer for a file's fields; its first chain is under `first`."""

    def solved(**fields):
        text = json.dumps({"normcheck": 1, "kind": "chain", **fields}, ensure_ascii=False)
        answer = normcheck.chain(text, Settings(language="en")).to_dict()
        parts = answer.get("chains") or answer["directions"] or [answer["requirements"]]
        first = dict(parts[0])
        first["links"] = {link["name"]: link for link in first.get("links", ())}
        first["loops"] = [sorted(loop) for loop in first.get("loops", ())]
        rules = sorted(finding["rule"] for finding in answer["findings"])
        return answer | {"first": first, "rules": rules}

    return solved
