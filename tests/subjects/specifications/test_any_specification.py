import json

from hypothesis import given, settings
from hypothesis import strategies as st

import normcheck

NAMES = ["a", "b", "c"]
VALUES = {
    "type": ["shaft", "hole", "face", "shoulder", "keyway", "bush"],
    "of": [*NAMES, "z"],
    "datum": ["A", "Б", "1"],
    "size": ["Ø40k6", "Ø40H7", "Ø20t6", "14N9", "Ø40", "0", "Ø600 +0.1", "Ø40L0/k6", "Ø3000h7"],
    "depth": ["5.5 +0.2", "0", "900"],
    "length": ["56H15", "M8"],
    "roughness": ["Ra 0.8", "Rz 20", "Ra 0", "t50 70", "Ra 1.6 min", "∇6"],
    "geometry": ["⌭|0.004", "↗|0.02|A-Б", "?|0.1|A", "⌖|Ø0Ⓜ|A", "⏥|0.1/100", "∥|0.1|A", "↗"],
    "thread": ["M8-6g", "M8", "M12-6H/6g", "G1/2", "Tr20×4-7H", "1/4-20 UNC-2B", "M7×0.1-6H"],
    "spline": ["D-6×26×30H7×6F8", "50×2×9g", "6×23×26 ISO 14"],
    "gear": ["m=2 z=20 aw=100", "8-B"],
    "key": ["14×9×56", "15×9×70", "5×6,5", "Key 8x7x38 DIN 6885"],
    "bearing": ["208", "8205", "7208", "3-205", "6205K", "11207", "31802060", "T-208"],
    "load": ["circulating", "local", "oscillating"],
    "radial_load_n": [1, 10**8],
    "wall_diameter_mm": [30, 40],
    "engagement_mm": [10],
    "mates_with": NAMES,
    "fit": ["H7/k6", "clearance", "M8-6H/6g", "L0/k6", "Ø20H7/t6", "D-6×26×30H7/js6×6F8/js6"],
    "max_clearance_um": [0, 50],
}
FEATURES = st.fixed_dictionaries(
    {"name": st.sampled_from(NAMES)},
    optional={field: st.sampled_from(values) for field, values in VALUES.items()},
)


@settings(max_examples=100)
@given(st.lists(FEATURES, min_size=1, max_size=4))
def test_any_well_formed_file_is_judged_with_every_finding_at_a_line(tmp_path_factory, features):
    path = tmp_path_factory.getbasetemp() / "any.json"
    text = json.dumps({"normcheck": 1, "kind": "part", "features": features}, indent=1)
    path.write_text(text, encoding="utf-8")
    for finding in normcheck.check([path]).findings:
        assert finding.rule != "file-unreadable", finding.message
        assert finding.place.line
