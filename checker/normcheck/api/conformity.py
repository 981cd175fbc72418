"""Standards and certification schemes."""

from functools import partial

from normcheck.checking.checker import checker_of
from normcheck.core import arguments
from normcheck.core.settings import Settings
from normcheck.designations.standard import RegisterEntry, search_register
from normcheck.operations.answers import Answer, old_answer_of
from normcheck.reports.conformity import register_lines, scheme_choice_lines, scheme_lines
from normcheck.subjects.certification import schemes as schemes_module
from normcheck.subjects.certification.schemes import (
    Form,
    Output,
    Scheme,
    SchemeChoice,
    find_schemes,
)


def standards(
    words: str, settings: Settings | None = None, *, limit: int | None = 20
) -> Answer[tuple[RegisterEntry, ...]]:
    """Search the register, which is not a full index, by the words of a title or by a number.

    >>> standards("шлицы прямобочные размеры")["standards"][0]["designation"]
    'ГОСТ 1139-80'
    """
    checker = checker_of(settings)
    found = search_register(checker.kb, arguments.text(words))
    shown = found if limit is None else found[: arguments.whole(limit, 1)]
    return old_answer_of(
        shown,
        checker,
        lambda language: {"total": len(found), "standards": [e.to_dict(language) for e in shown]},
        partial(register_lines, shown, len(found)),
    )


def schemes(
    name: str | None = None, settings: Settings | None = None, *, system: str | None = None
) -> Answer[tuple[Scheme, ...]]:
    """Certification schemes by name, or all of them. Systems: eaeu, product, service.

    >>> schemes("1с")["schemes"][0]["system"]
    'eaeu'
    """
    checker = checker_of(settings)
    system = arguments.optional_text(system)
    found = find_schemes(checker.kb, None if name is None else str(name), system)
    return old_answer_of(
        found,
        checker,
        lambda language: {"schemes": [each.to_dict(language) for each in found]},
        partial(scheme_lines, found),
        sources=[source for each in found for source in each.sources],
    )


def choose_schemes(
    output: Output,
    settings: Settings | None = None,
    *,
    certified_qms: bool = False,
    system: str | None = None,
    form: Form | None = None,
) -> Answer[tuple[SchemeChoice, ...]]:
    """Every scheme with the reasons why it does or does not suit; those that suit come first.

    >>> choose_schemes("series", system="eaeu", form="certificate")["schemes"][0]["scheme"]
    '1с'
    """
    checker = checker_of(settings)
    arguments.check_choice(arguments.text(output), Output)
    arguments.check_choice(form, Form)
    system = arguments.optional_text(system)
    found = schemes_module.choose_schemes(
        checker.kb, output, certified_qms=certified_qms, system=system, form=form
    )
    return old_answer_of(
        found,
        checker,
        lambda language: {"schemes": [each.to_dict(language) for each in found]},
        partial(scheme_choice_lines, found),
        sources=[source for each in found for source in each.scheme.sources],
    )
