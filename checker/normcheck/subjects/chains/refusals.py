"""Why a chain file cannot be read."""

from normcheck.core.phrases import Phrase

NO_LINKS = Phrase(
    "the chain has no links; list them under 'increasing' and 'decreasing'",
    "в цепи нет звеньев; перечислите их в «increasing» и «decreasing»",
)
TOO_MANY = Phrase("the chains have over {most} links in all", "в цепях всего более {most} звеньев")
TWICE = Phrase("the link {name} is given twice", "звено {name} задано дважды")
NO_EFFECT = Phrase(
    "{name} has a transfer ratio of zero; leave it out",
    "у звена {name} нулевое передаточное отношение; уберите его",
)
NO_SIZE = Phrase(
    "{name}: '{text}' is not one size, such as 40h9 or 25 +0.1/-0.05",
    "{name}: «{text}» — не один размер вида 40h9 или 25 +0,1/-0,05",
)
TWO_TOLERANCES = Phrase(
    "{name}: the tolerance of {width} mm disagrees with {text}",
    "{name}: допуск {width} мм расходится с {text}",
)
NO_SIDE = Phrase(
    "{names}: increasing or decreasing? Give the chain an 'equation' or 'between'",
    "{names}: увеличивающие или уменьшающие? Задайте «equation» или «between»",
)
BAD_EQUATION = Phrase(
    "write the equation as 'A0 = A1 - A2 - 0.5*A3'",
    "запишите уравнение в виде «A0 = A1 - A2 - 0,5*A3»",
)
TWO_WAYS = Phrase(
    "the links {names} form a loop, so the chain has two ways round; remove one",
    "звенья {names} образуют замкнутый контур, и цепь неоднозначна; уберите одно",
)
ONE_EACH = Phrase(
    "give one error for all the links, or one for each",
    "задайте одну погрешность для всех звеньев или по одной на каждое",
)
UNKNOWN = Phrase("the chain has no link '{name}'{hint}", "в цепи нет звена «{name}»{hint}")
NEEDS_LIMITS = Phrase(
    "this needs both limits of the closing link, such as 'required: 1 +0.4/0'",
    "для этого нужны оба предела замыкающего звена, например «required: 1 +0,4/0»",
)
NOT_SHARED = Phrase(
    "shared errors need the worst-case or the probabilistic method",
    "общие погрешности учитываются только методами worst-case и probabilistic",
)
NEEDS_GROUPS = Phrase(
    "selective assembly needs 'groups', or both limits in 'required'",
    "для селективной сборки задайте «groups» или оба предела в «required»",
)
NEEDS_COMPENSATOR = Phrase(
    "name the link that is fitted or adjusted in 'compensator'",
    "укажите в «compensator» звено, которое пригоняют или подбирают",
)
SLANTED_COMPENSATOR = Phrase(
    "the compensator {name} must be parallel to the closing link, with a ratio of 1",
    "компенсатор {name} должен быть параллелен замыкающему звену, с передаточным отношением 1",
)
BARE_COMPENSATOR = Phrase(
    "the compensator {name} needs a tolerance; give its deviations, or 'tolerance_mm'",
    "компенсатору {name} нужен допуск; задайте отклонения или «tolerance_mm» рядом с «size»",
)
NOT_ONE_GRADE = Phrase(
    "in selective assembly both sides of the chain must have one sum of tolerances, which standard "
    "classes seldom give; write 'allocate: equal-tolerances'",
    "при селективной сборке суммы допусков обеих ветвей цепи должны быть равны, а стандартные поля "
    "этого обычно не дают; укажите «allocate: equal-tolerances»",
)
GROUPS_TO_DESIGN = Phrase(
    "to find the tolerances, give 'groups', or the limits of all the links on one side",
    "для расчёта допусков задайте «groups» или отклонения всех звеньев одной ветви цепи",
)
LINKING_GIVEN = Phrase(
    "the limits of the linking link {name} are worked out; give its nominal size alone",
    "отклонения увязочного звена {name} вычисляются; задайте только его номинальный размер",
)
EMPTY = Phrase(
    "{name} has no size; write ? for one that is to be found",
    "у звена {name} нет размера; искомый размер обозначают знаком ?",
)
OTHER_SIDE = Phrase(
    "the sign of {name} in the equation disagrees with the list that it is in",
    "знак звена {name} в уравнении противоречит списку, в котором оно задано",
)
OTHER_WAY = Phrase(
    "the surfaces give {name} the other direction than the list that it is in",
    "по поверхностям звено {name} направлено иначе, чем в списке, в котором оно задано",
)
NO_NAME = Phrase("a link has no name", "у звена нет обозначения")
WIDTH_ALONE = Phrase(
    "{name}: a tolerance does not say where the zone lies; write its deviations, such as ±0.05",
    "{name}: допуск не задаёт положения поля; укажите отклонения, например ±0,05",
)
