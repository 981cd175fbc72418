"""Filling the templates of self-contained pages."""

from collections.abc import Mapping
from pathlib import Path

from normcheck.core.markup import image_uri
from normcheck.core.phrases import Language, Phrase, show
from normcheck.core.version import VERSION
from normcheck.reports.places import place_text


def filled_page(
    template: Path, language: Language, words: Mapping[str, Phrase], /, **values: object
) -> str:
    """Every value is escaped, and a name that is not given is an error."""
    from jinja2 import Environment, FileSystemLoader, StrictUndefined

    environment = Environment(
        loader=FileSystemLoader([template.parent, Path(__file__).with_name("html")]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters |= {
        "say": lambda value: show(value, language),
        "place": lambda place: place_text(place, language),
        "image": image_uri,
    }
    said = {key: phrase.render(language) for key, phrase in words.items()}
    page = environment.get_template(template.name)
    return page.render(language=language, version=VERSION, words=said, **values)
