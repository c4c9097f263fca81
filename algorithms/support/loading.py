"""What QGIS does with each output once it is loaded: its style, name, abstract and place."""

from __future__ import annotations

from collections import deque
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from qgis.core import QgsProcessingLayerPostProcessorInterface, QgsRasterLayer

from ...core.formats.coverage import DescribedBand, open_described
from ...core.formats.description import METADATA_KEY, Description, from_metadata, merged
from ...core.reports.maps import captions
from ...core.reports.maps.views import holds_several_fields
from ...core.text import tr
from . import bands, styles
from .layer_tree import Entry, Stack
from .rounding import show_rounded

_BASE_MAPS = ("elevation", "land_cover", "population")
_CAPTION, _DESCRIBED = "isofield/caption", "isofield/described"
# QGIS does not keep a post-processor's Python object alive.
_post_processors: deque[Any] = deque(maxlen=1000)


@dataclass
class Look:
    """What a run knows of one of its outputs. A raster's file tells the rest."""

    label: str
    style: styles.Style | None = None
    """A raster needs none: by default its description chooses."""
    description: Description | None = None
    decimal_columns: Sequence[str] = ()


def present_when_loaded(context: Any, title: str, looks: Mapping[str, Look]) -> None:
    """`looks` are by destination, the main result first. With no `title` they are all alike."""
    loaded = list(filter(context.willLoadLayerOnCompletion, looks))
    stack = Stack(title, loaded, loaded[:1] if title else loaded)
    for destination in loaded:
        _post_processors.append(_PostProcessor(destination, looks[destination], stack))
        context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_post_processors[-1])


def present_together(
    context: Any, title: str, labels: Mapping[str, str], ticked: Collection[str]
) -> None:
    """Gathers the outputs of a model's steps in one group. `labels` are by destination."""
    loaded = list(filter(context.willLoadLayerOnCompletion, labels))
    order = [each for each in ticked if each in loaded] or loaded[:1]
    stack = Stack(title, order + [each for each in loaded if each not in order], order)
    for destination in loaded:
        details = context.layerToLoadOnCompletionDetails(destination)
        details.name, own = labels[destination], details.postProcessor()
        if isinstance(own, _PostProcessor):
            own.look.label, own.stack = labels[destination], stack


class _PostProcessor(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, destination: str, look: Look, stack: Stack) -> None:
        super().__init__()
        self.destination, self.look, self.stack = destination, look, stack

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        try:
            present = _present_raster if isinstance(layer, QgsRasterLayer) else _present_features
            entries, description = present(layer, self.look)
            if layer.project() is not None:
                name = captions.caption(self.stack.title, replace(description, radius_km=None))
                self.stack.place(self.destination, entries, name, context)
        except Exception as error:  # Whatever another QGIS version raises, the result is good.
            feedback.pushWarning(tr("The layer could not be styled: {reason}", reason=error))


def _present_features(layer: Any, look: Look) -> tuple[list[Entry], Description]:
    description = look.description or Description()
    show_rounded(layer, look.decimal_columns)
    if look.style:
        look.style(layer)
    if look.description and ".gpkg" not in layer.source().lower():  # The file has no place for it.
        layer.setCustomProperty(METADATA_KEY, description.metadata()[METADATA_KEY])
    is_editable = description.quantity == "transmitters"  # Such a name would soon be wrong.
    _label(layer, look.label, Description() if is_editable else description, description)
    return [Entry(layer)], description


def _present_raster(layer: Any, look: Look) -> tuple[list[Entry], Description]:
    if layer.project() is not None:
        bands.remove_views(layer)
    bands.show_only_served(layer)
    held = _open(layer)
    whole = _each_once(merged([band.description for band in held]))
    entry, typed = _drawn(layer, held[0], look), layer.name() != look.label
    if len(held) == 1:
        _label(layer, look.label, whole)
        return [entry], whole
    first = held[0].description.transmitter
    heading = tr(
        "{title}: {name}, the first of {count} bands",
        title=entry.heading,
        name=first.name if first else getattr(held[0].source, "description", ""),
        count=len(held),
    )
    entries, prefix = [entry._replace(heading=heading)], layer.name() if typed else ""
    _label(layer, look.label, whole, suffix=tr("all {count} bands", count=len(held)))
    if holds_several_fields(held):
        title = tr("Strongest field")
        own = bands.band_layers(layer) if first else []
        entries = [*_views([bands.strongest_layer(layer)], title, prefix, layer), *entries]
        entries += _views(own, look.label, prefix, layer)
    return entries, whole


def _views(layers: Sequence[Any], label: str, prefix: str, of: Any) -> list[Entry]:
    """Further layers of the file of the layer `of`, named after a name that the user typed."""
    entries = []
    for layer in (layer for layer in layers if layer.isValid()):
        band = _open(layer)[0]
        entries.append(_drawn(layer, band, Look(label)))
        if of.project() is not None:
            of.project().addMapLayer(layer, False)
        layer.setName(label)
        _label(layer, label, _each_once(band.description))
        layer.setName(captions.joined([prefix, layer.name()]))
    return entries


def _open(layer: Any) -> list[DescribedBand]:
    return open_described(layer.source(), layer.crs().toWkt())


def _each_once(description: Description) -> Description:
    """A fingerprint database has the same transmitters in every band."""
    distinct = {(t.name, t.lon, t.lat, t.frequency_mhz): t for t in description.transmitters}
    return replace(description, transmitters=tuple(distinct.values()))


def _drawn(layer: Any, band: DescribedBand, look: Look) -> Entry:
    legend = styles.legend_of(band)
    (look.style or styles.raster_legend(legend))(layer)
    is_shaded = layer.renderer().type() == "hillshade"
    is_base = is_shaded or band.description.quantity in _BASE_MAPS
    is_vague = band.description.quantity in ("", "category") and not legend.has_categories
    return Entry(layer, "" if is_shaded else look.label if is_vague else legend.title, is_base)


def _label(
    layer: Any, label: str, named: Description, whole: Description | None = None, suffix: str = ""
) -> None:
    """Writes the abstract, and the name unless the user has typed one, or a file's."""
    whole = whole or named
    metadata, text = layer.metadata(), captions.abstract(label, whole)
    metadata.setAbstract(text)
    metadata.setRights(list(whole.credits))
    layer.setMetadata(metadata)
    # QGIS 3.38 moved the abstract that servers publish.
    has_moved = hasattr(layer.serverProperties(), "setAbstract")
    (layer.serverProperties() if has_moved else layer).setAbstract(text)
    if layer.name() == label:
        caption = captions.joined([captions.caption(label, named), suffix])
        layer.setName(_told_apart(layer, caption, named))
        layer.setCustomProperty(_CAPTION, caption)
        settings = replace(named, transmitters=named.transmitters[:1])
        layer.setCustomProperty(_DESCRIBED, settings.metadata()[METADATA_KEY])


def _told_apart(layer: Any, caption: str, description: Description) -> str:
    """With the settings that differ from its namesakes' in the project, or else with a number."""
    layers = layer.project().mapLayers().values() if layer.project() else ()
    others = [other for other in layers if other is not layer]
    differences: dict[str, None] = {}
    for other in others:
        if other.customProperty(_CAPTION) == caption:
            theirs = from_metadata({METADATA_KEY: other.customProperty(_DESCRIBED)}, other.name())
            differences.update(dict.fromkeys(captions.differences(description, theirs)))
    name, taken = captions.joined([caption, *differences]), {other.name() for other in others}
    numbered = (f"{name} ({number})" for number in range(2, len(taken) + 3))
    return next(each for each in (name, *numbered) if each not in taken)
