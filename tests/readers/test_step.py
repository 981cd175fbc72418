import pytest

import normcheck
from normcheck.core.errors import UnreadableFileError
from normcheck.extract.documents import read_document

HEAD = """ISO-10303-21;
HEADER; FILE_DESCRIPTION(('a; b'),'2;1'); ENDSEC;
DATA;
#1=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
#2=(CONVERSION_BASED_UNIT('INCH',#3)LENGTH_UNIT()NAMED_UNIT(*));
#3=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#1);
#4=(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));
#5=SHAPE_ASPECT('','',$,.T.);
"""
MM, INCH, RADIAN = "#1", "#2", "#4"


@pytest.fixture
def model(tmp_path):
    def of(*entities, tail="\nENDSEC;\nEND-ISO-10303-21;\n"):
        path = tmp_path / "part.stp"
        path.write_text(HEAD + "\n".join(entities) + tail)
        return read_document(path)

    return of


def value(number, amount, unit=MM, name=""):
    return (
        f"#{number}=(MEASURE_REPRESENTATION_ITEM()"
        f"MEASURE_WITH_UNIT(LENGTH_MEASURE({amount}),{unit})REPRESENTATION_ITEM('{name}'));"
    )


def size(nominal, unit=MM, name="diameter", items="#11"):
    return (
        f"#10=DIMENSIONAL_SIZE(#5,'{name}');",
        value(11, nominal, unit, "nominal value"),
        f"#12=SHAPE_DIMENSION_REPRESENTATION('',({items}),$);",
        "#13=DIMENSIONAL_CHARACTERISTIC_REPRESENTATION(#10,#12);",
    )


@pytest.mark.parametrize(
    ("nominal", "lower", "upper", "unit", "name", "expected"),
    [
        ("25.", "-1.3E-2", "0.021", MM, "diameter", "Ø25 +0.021/-0.013"),
        ("8.", "0.2", "-0.1", MM, "diameter", "Ø8 +0.2/-0.1"),
        ("8.", "0.", "0.2", MM, "radius", "R8 +0.2/0"),
        ("0.75", "-0.005", "0.00500000000002", INCH, "thickness", "19.05 ±0.127"),
        ("1.0471975511966", "-0.00872664626", "0.00872664626", RADIAN, "angle", "60° ±0.5°"),
    ],
)
def test_deviations_in_millimetres(model, nominal, lower, upper, unit, name, expected):
    (passage,) = model(
        *size(nominal, unit, name),
        value(20, lower, unit),
        value(21, upper, unit),
        "#22=TOLERANCE_VALUE(#20,#21);#23=PLUS_MINUS_TOLERANCE(#22,#10);",
    ).passages
    assert (passage.text, passage.role) == (expected, "dimension")
    assert (passage.place.handle, passage.place.line) == ("#10", 9)


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ("'H','','7',''", "Ø25H7"),
        ("'G','shaft','IT6',$", "Ø25g6"),
        ("'js6','','',''", "Ø25js6"),
        ("'H7/g6','hole','',''", "Ø25H7/g6"),
    ],
)
def test_iso_classes(model, fields, expected):
    fit = f"#22=LIMITS_AND_FITS({fields});#23=PLUS_MINUS_TOLERANCE(#22,#10);"
    assert [each.text for each in model(*size("25."), fit).passages] == [expected]


def test_limits_of_size_and_an_exact_size(model):
    limits = value(20, "34.8", name="lower limit"), value(21, "35.1", name="upper limit")
    assert model(*size("35.", items="#11,#20,#21"), *limits).passages[0].text == "Ø35 +0.1/-0.2"
    note = "#20=DESCRIPTIVE_REPRESENTATION_ITEM('dimensional note','theoretical');"
    assert model(*size("10.", items="#11,#20"), note).passages[0].text == "[Ø10]"


def test_a_frame_with_its_zone_modifiers_and_datums(model):
    document = model(
        "#10=DATUM('',$,$,.F.,'A'); #11=DATUM('',$,$,.F.,'\\X2\\0411\\X0\\');",
        "#12=DATUM_REFERENCE_ELEMENT('',$,$,.F.,#10,$);",
        "#13=DATUM_REFERENCE_ELEMENT('',$,$,.F.,#11,$);",
        "#14=DATUM_REFERENCE_COMPARTMENT('',$,$,.F.,COMMON_DATUM_LIST((#12,#13)),$);",
        "#15=DATUM_REFERENCE_COMPARTMENT('',$,$,.F.,#10,",
        "  (SIMPLE_DATUM_REFERENCE_MODIFIER(.LEAST_MATERIAL_REQUIREMENT.)));",
        "#16=DATUM_SYSTEM('',$,$,.F.,(#14,#15));",
        value(17, "0.1"),
        value(18, "50."),
        "#20=( GEOMETRIC_TOLERANCE('it''s','',#17,#5) /* ; */",
        " GEOMETRIC_TOLERANCE_WITH_DATUM_REFERENCE((#16))",
        " GEOMETRIC_TOLERANCE_WITH_MODIFIERS((.MAXIMUM_MATERIAL_REQUIREMENT.))",
        " POSITION_TOLERANCE() );",
        "#21=TOLERANCE_ZONE_FORM('cylindrical or circular');",
        "#22=TOLERANCE_ZONE('',$,$,.F.,(#20),#21);",
        "#23=PROJECTED_ZONE_DEFINITION(#22,(),#5,#18);",
        "/* #24=FLATNESS_TOLERANCE('','',#18,#5); */ #25=FLATNESS_TOLERANCE('','',#17,#5);",
    )
    assert [(each.role, each.text) for each in document.passages] == [
        ("datum", "A"),
        ("datum", "Б"),
        ("frame", "⌖|Ø0.1ⓂⓅ50|A-Б|AⓁ"),
        ("frame", "⏥|0.1"),
    ]


def test_a_broken_entity_is_a_gap_and_the_rest_is_read(model):
    document = model(*size("25."), "#30=FLATNESS_TOLERANCE('','',#999,#5);")
    assert [each.text for each in document.passages] == ["Ø25"]
    assert [gap.place.handle for gap in document.gaps] == ["#30"]


def test_a_model_with_geometry_alone_is_a_gap(model):
    assert "semantic PMI" in str(model().gaps[0].reason)


def test_a_file_that_is_cut_short_is_refused(model):
    with pytest.raises(UnreadableFileError, match="cut short"):
        model(*size("25."), tail="\n#40=DATUM('")


def texts(document):
    return [each.text for each in document.passages]


def deviations(lower, upper, unit=MM):
    return (
        value(20, lower, unit),
        value(21, upper, unit),
        "#22=TOLERANCE_VALUE(#20,#21);\n#23=PLUS_MINUS_TOLERANCE(#22,#10);",
    )


@pytest.mark.parametrize(
    ("amount", "unit", "expected"),
    [
        (repr(0.2 / 25.4), INCH, "0.2"),
        ("1.574803", INCH, "40"),
        ("0.015625", INCH, "0.396875"),
        ("0.0013", INCH, "0.03302"),
        ("25.100000381", MM, "25.1"),
        ("0.0005000000237", MM, "0.0005"),
        ("0.523599", RADIAN, "30°"),
        ("0.526507657684956", RADIAN, "30°10′"),
    ],
)
def test_the_noise_of_a_conversion_is_no_part_of_a_value(model, amount, unit, expected):
    assert texts(model(*size(amount, unit, "thickness"))) == [expected]


@pytest.mark.parametrize(
    ("amount", "unit", "shown", "expected"),
    [
        ("39.9987", MM, "NR2 2.0", "40"),
        ("12.345", MM, "NR2S 2.2", "12.35"),
        ("0.4375", INCH, "NR2 0.3", "11.1252"),
        ("0.984251968503937", INCH, "NR2 2.0", "25"),
        ("0.004", MM, "NR2 1.2", "0.004"),
        ("12.5", MM, "NR2 0.0", "12.5"),
        ("0.5240", RADIAN, "NR2 2.0", "30°"),
    ],
)
def test_a_value_is_read_as_it_is_shown(model, amount, unit, shown, expected):
    qualifier = f"#30=VALUE_FORMAT_TYPE_QUALIFIER('{shown}');"
    entities = size(amount, unit, "thickness")
    inside = [
        each.replace(")REPRES", ")QUALIFIED_REPRESENTATION_ITEM((#30))REPRES") for each in entities
    ]
    apart = "#31=MEASURE_QUALIFICATION('','',#11,(#30));"
    assert texts(model(*inside, qualifier)) == [expected]
    assert texts(model(*entities, qualifier, apart)) == [expected]


def test_a_spread_of_sizes_is_named_and_is_no_size(model):
    spread = value(20, "0.004", name="upper range")
    alone, beside = (model(*size("25.", items=items), spread) for items in ("#20", "#11,#20"))
    assert (texts(alone), texts(beside)) == ([], ["Ø25"])
    assert all("'upper range' 0.004" in str(each.gaps[0].reason) for each in (alone, beside))
    modified = model(
        *size("0.004", items="#11,#20"),
        "#20=COMPOUND_REPRESENTATION_ITEM('',SET_REPRESENTATION_ITEM((#21)));",
        "#21=DESCRIPTIVE_REPRESENTATION_ITEM('dimensional note','range rank order size');",
    )
    assert (texts(modified), len(modified.gaps)) == ([], 1)


def test_limits_and_deviations_that_disagree_are_named(model):
    limits = value(30, "25.", name="lower limit"), value(31, "25.1", name="upper limit")
    entities = *size("25.", items="#11,#30,#31"), *limits
    assert texts(model(*entities, *deviations("0.", "0.1"))) == ["Ø25 +0.1/0"]
    document = model(*entities, *deviations("0.", "0.2"))
    assert not document.passages and "+0.2/0, +0.1/0" in str(document.gaps[0].reason)


@pytest.mark.parametrize(
    "broken",
    [
        "#40=TOLERANCE_ZONE('','',$,.F.,(#51),$);",
        "#40=TOLERANCE_ZONE('','',$,.F.,(#41),#999);#41=POSITION_TOLERANCE('','',#50,#5);",
        "#40=PROJECTED_ZONE_DEFINITION(#999,(),#5,#50);",
        "#40=PLUS_MINUS_TOLERANCE(#999,#998);",
        "#40=PLUS_MINUS_TOLERANCE(#22,#5);",
        "#40=PLUS_MINUS_TOLERANCE();",
        "#40=GEOMETRIC_TOLERANCE('','',#50,#5);",
        "#40=ROUNDNESS_TOLERANCE('','',#50,#5;",
        "#40=ROUNDNESS_TOLERANCE('it's','',#50,#5);",
        "#40=ROUNDNESS_TOLERANCE('','',#50",
        "#40=SURFACE_TEXTURE_REPRESENTATION('',(#50),$);",
    ],
)
@pytest.mark.parametrize("is_last", [False, True])
def test_one_unread_entity_costs_one_gap(model, broken, is_last):
    sound = [*size("25."), *deviations("0.", "0.1"), value(50, "0.1")]
    sound.append("#51=FLATNESS_TOLERANCE('','',#50,#5);")
    document = model(*sound, broken) if is_last else model(broken, *sound)
    assert texts(document) == ["Ø25 +0.1/0", "⏥|0.1"]
    assert [gap.place.handle for gap in document.gaps] == ["#40"]


def test_a_size_whose_tolerance_is_broken_does_not_pass_for_a_free_one(model):
    document = model(*size("25."), "#23=PLUS_MINUS_TOLERANCE(#999,#10);")
    assert (texts(document), len(document.gaps)) == ([], 1)


@pytest.mark.parametrize(
    ("offset", "standard", "expected"),
    [("-0.05", "", " UZ-0.05"), ("0.05", "ISO 1101", " UZ+0.05"), ("0.05", "ASME Y14.5", "Ⓤ0.05")],
)
def test_the_offset_of_a_zone_keeps_its_sign(model, tmp_path, offset, standard, expected):
    model(
        value(10, "0.2"),
        value(11, offset),
        f"#12=DOCUMENT('{standard}','',$,$);",
        "#13=(GEOMETRIC_TOLERANCE('','',#10,#5)SURFACE_PROFILE_TOLERANCE()",
        "UNEQUALLY_DISPOSED_GEOMETRIC_TOLERANCE(#11));",
    )
    report = normcheck.check([tmp_path / "part.stp"]).to_dict()
    assert [each["text"] for each in report["recognized"]] == [f"⌓|0.2{expected}"]
    assert not report["findings"]
