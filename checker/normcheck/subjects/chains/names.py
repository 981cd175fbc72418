"""How links' names are compared."""

_ALIKE = str.maketrans("АВЕКМНОРСТХ−–—", "ABEKMHOPCTX---", " ")


def link_key(name: str) -> str:
    """With Cyrillic look-alikes taken as Latin."""
    return name.translate(_ALIKE)
