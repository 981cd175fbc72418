"""Whether an entity is seen, and with what line: by itself, by its layer or by its block."""

from typing import NamedTuple

from ezdxf.document import Drawing
from ezdxf.lldxf.const import LINEWEIGHT_BYBLOCK, LINEWEIGHT_BYLAYER

from normcheck.readers.dxf.outlines import Entity

_INHERITING_LAYER = "0"


class Layer(NamedTuple):
    name: str
    is_off: bool = False
    is_frozen: bool = False
    weight_mm: float = 0
    dashed: bool = False


class Pen(NamedTuple):
    layer: Layer
    weight_mm: float = 0
    dashed: bool = False


class Layers:
    def __init__(self, drawing: Drawing) -> None:
        self._dashed = {
            each.dxf.name.lower() for each in drawing.linetypes if each.simplified_line_pattern()
        }
        # A converter that gets the switch wrong gets it wrong for the layer being drawn on too.
        current = str(drawing.header.get("$CLAYER", _INHERITING_LAYER)).lower()
        trusted = not all(
            each.is_off() for each in drawing.layers if each.dxf.name.lower() == current
        )
        self._layers = {
            each.dxf.name.lower(): Layer(
                each.dxf.name,
                trusted and each.is_off(),
                each.is_frozen(),
                _weight_mm(each.dxf.lineweight),
                each.dxf.linetype.lower() in self._dashed,
            )
            for each in drawing.layers
        }
        self.outermost = Pen(self._layers.get(_INHERITING_LAYER, Layer(_INHERITING_LAYER)))

    def pen(self, entity: Entity, block: Pen) -> Pen:
        """`block` is the pen of the entity that shows this one."""
        get = entity.dxf.get
        name = get("layer", _INHERITING_LAYER)
        layer = block.layer
        if name != _INHERITING_LAYER:
            layer = self._layers.get(name.lower()) or Layer(name)
        weight, line_type = (
            get("lineweight", LINEWEIGHT_BYLAYER),
            get("linetype", "bylayer").lower(),
        )
        weights = {LINEWEIGHT_BYLAYER: layer.weight_mm, LINEWEIGHT_BYBLOCK: block.weight_mm}
        dashes = {"bylayer": layer.dashed, "byblock": block.dashed}
        return Pen(
            layer,
            weights.get(weight, _weight_mm(weight)),
            dashes.get(line_type, line_type in self._dashed),
        )


def _weight_mm(lineweight: int) -> float:
    return max(lineweight, 0) / 100
