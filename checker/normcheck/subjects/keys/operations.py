"""Keyed joints."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Annotated

from normcheck.core.phrases import Phrase
from normcheck.designations.key import KeyShape
from normcheck.operations import Answer, Argument, Checker, Option, answer_of, operation
from normcheck.reports.blocks import Block, Heading, Rows
from normcheck.reports.explanation import SIZE_COLUMNS, size_row
from normcheck.subjects.keys.joints import JOINT_NAMES, Joint, KeyJoint, key_joint

_DEPTHS = "A class for the slot depths, such as H12. Default: the standard's deviations."
_HEADLINE = Phrase("shaft Ø{size}, {joint}", "вал Ø{size}, {joint}")
_PARTS = {
    "key": Phrase("key {size}", "шпонка {size}"),
    "shaft": Phrase("shaft slot {size}", "паз вала {size}"),
    "hub": Phrase("hub slot {size}", "паз втулки {size}"),
}
_KEY_IN = {
    "shaft": Phrase("key in the shaft", "шпонка в пазу вала"),
    "hub": Phrase("key in the hub", "шпонка в пазу втулки"),
}


@operation(
    "key", "50 --joint free --length 70", "20 --shape woodruff", shows=("working", "findings")
)
def key(
    shaft_mm: Annotated[Decimal, Argument("The shaft's diameter.", example="50")],
    checker: Checker,
    *,
    joint: Joint = "normal",
    length_mm: Annotated[Decimal | None, "Length of a parallel key."] = None,
    shape: KeyShape = "parallel",
    locating: Annotated[bool, "A Woodruff key that carries no torque."] = False,
    depth_class: Annotated[str | None, Option(_DEPTHS, metavar="CLASS")] = None,
) -> Answer[KeyJoint]:
    """Give the key for a shaft, with its slots and fits.

    >>> key(50, length_mm=70).value.key.canonical
    'Шпонка 14×9×70 ГОСТ 23360-78'
    """
    found = key_joint(checker.kb, shaft_mm, joint, length_mm, shape, depth_class, locating=locating)
    return answer_of(found, checker, _blocks(found), [found.key])


def _blocks(joint: KeyJoint) -> Iterator[Block]:
    headline = _HEADLINE.fill(size=joint.shaft_mm, joint=JOINT_NAMES[joint.joint])
    yield Heading(joint.key.shown, headline)
    rows = []
    for size in joint.sizes:
        part, _, element = size.name.partition(".")
        rows.append((_PARTS[part].fill(size=element), *size_row(size)[1:]))
    yield Rows(SIZE_COLUMNS, rows, 2)
    yield Rows(None, [(_KEY_IN[fit.name], fit.shown) for fit in joint.fits], 2)
