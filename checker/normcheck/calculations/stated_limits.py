"""Whether a written size says one thing, so that a calculation can rest on it."""

from normcheck.core.phrases import Phrase
from normcheck.designations.parsing import broken_rules
from normcheck.designations.size import Size
from normcheck.kb import KnowledgeBase

_DOUBTS = {
    "deviation-without-sign": Phrase(
        "a deviation in '{text}' has no sign", "у отклонения в «{text}» нет знака"
    ),
    "figures-disagree-with-class": Phrase(
        "the class and the figures in '{text}' disagree: the class gives {limits}",
        "поле допуска и числа в «{text}» расходятся: поле даёт {limits}",
    ),
    "deviations-out-of-order": Phrase(
        "in '{text}' the first deviation is the upper one, and it must exceed the second",
        "в «{text}» первое отклонение — верхнее, и оно должно быть больше второго",
    ),
}


def doubt_about(size: Size, text: str, kb: KnowledgeBase) -> Phrase | None:
    """Why its limits would be a guess, even where the settings ignore the rule that says so."""
    if size.figures is None or size.upper_um is None or size.lower_um is None:
        return None
    if size.upper_um == size.lower_um == 0:  # an exact size is a fault, but no guess
        return None
    broken = broken_rules(size, kb)
    doubt = next((_DOUBTS[rule] for rule in _DOUBTS if rule in broken), None)
    return doubt and doubt.fill(text=text, limits=size.deviations_mm)
