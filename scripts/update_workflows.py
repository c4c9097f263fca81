"""Writes the workflows' `.model3` files from their recipes. Run it with `scripts/python`."""

from __future__ import annotations

from typing import Any
from xml.etree import ElementTree

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildDependency,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterString,
)
from qgis.PyQt.QtCore import QPointF, QSizeF

from isofield.processing_provider.recipe import Expression, Input, Recipe, Result, Step
from isofield.processing_provider.recipes import WORKFLOWS
from isofield.processing_provider.standalone import start_qgis
from isofield.processing_provider.workflow import FOLDER

_FLAGS = QgsProcessingParameterDefinition.Flag
_SOURCE = QgsProcessingModelChildParameterSource
_INPUTS_X, _STEPS_X, _OUTPUTS_X, _ROW = 180, 620, 1000, 45


def build_model(recipe: Recipe) -> Any:
    model = QgsProcessingModelAlgorithm()
    model.loadVariant({})  # Newer QGIS would otherwise name the outputs in another way.
    model.setName(recipe.title)
    model.setGroup("Isofield")
    model.setHelpContent({"ALG_DESC": recipe.help})
    inputs = [Input(i) if isinstance(i, str) else i for i in (*recipe.inputs, *recipe.advanced)]
    for row, given in enumerate(inputs):
        parameter = _parameter(given, recipe)
        box = _placed(QgsProcessingModelParameter(given.name), _INPUTS_X, row)
        if row >= len(recipe.inputs):
            parameter.setFlags(parameter.flags() | _FLAGS.FlagAdvanced)
        model.addModelParameter(parameter, box)
    model.setParameterOrder([given.name for given in inputs])
    for number, step in enumerate(recipe.steps):
        model.addChildAlgorithm(_child(step, 5 * number + 1))
    model.updateDestinationParameters()
    return model


def _algorithm(step: Step) -> Any:
    return QgsApplication.processingRegistry().algorithmById(f"isofield:{step.algorithm}").create()


def _links(step: Step) -> dict[str, Any]:
    return {**{name: Input(name) for name in step.takes}, **step.links}


def _parameter(given: Input, recipe: Recipe) -> Any:
    takers = [
        (step, name)
        for step in recipe.steps
        for name, link in _links(step).items()
        if link == Input(given.name)
    ]
    takers += [
        (step, given.name)
        for step in recipe.steps
        if isinstance(step.links.get(given.name), Expression)
    ]
    step, name = takers[0]
    algorithm = _algorithm(step)
    parameter = algorithm.parameterDefinition(name).clone()
    if parameter.type() == "field":  # Its layer exists only during the run.
        parameter = QgsProcessingParameterString(name, parameter.description(), optional=True)
    parameter.setName(given.name)
    parameter.setDescription(given.label or parameter.description())
    parameter.setHelp("")  # `Workflow` adds it, in the user's language.
    if "class" in parameter.metadata().get("widget_wrapper", {}):
        parameter.setMetadata({})
    parameter.setFlags(parameter.flags() & ~_FLAGS.FlagAdvanced)
    if given.default is not None:
        parameter.setDefaultValue(given.default)
    if parameter.defaultValue() is not None:
        parameter.setFlags(parameter.flags() & ~_FLAGS.FlagOptional)
    return parameter


def _child(step: Step, row: int) -> Any:
    algorithm, links = _algorithm(step), _links(step)
    child = _placed(QgsProcessingModelChildAlgorithm(algorithm.id()), _STEPS_X, row)
    child.setChildId(step.name)
    child.setDescription(step.name)  # Expressions know a step's results by it.
    child.setDependencies([QgsProcessingModelChildDependency(name) for name in step.after])
    for parameter in algorithm.parameterDefinitions():
        if not parameter.isDestination() and not parameter.flags() & _FLAGS.FlagOptional:
            links.setdefault(parameter.name(), parameter.defaultValue())
    for name, link in links.items():
        if algorithm.parameterDefinition(name) is None:
            raise ValueError(f"{step.algorithm} has no parameter {name}")
        child.addParameterSources(name, [_source(link)])
    outputs = {}
    for number, (own, name) in enumerate(step.gives.items()):
        label = step.labels.get(own) or algorithm.parameterDefinition(own).description()
        outputs[name] = _placed(QgsProcessingModelOutput(name, label), _OUTPUTS_X, row + number)
        outputs[name].setChildOutputName(own)
    child.setModelOutputs(outputs)
    return child


def _source(link: Any) -> Any:
    if isinstance(link, Input):
        return _SOURCE.fromModelParameter(link.name)
    if isinstance(link, Result):
        return _SOURCE.fromChildOutput(link.step, link.output)
    if isinstance(link, Expression):
        return _SOURCE.fromExpression(link.text)
    return _SOURCE.fromStaticValue(link)


def _placed(box: Any, x: float, row: int) -> Any:
    box.setPosition(QPointF(x, _ROW * (row + 1)))
    box.setSize(QSizeF(280, 30))
    return box


def _write(model: Any, name: str) -> None:
    """Qt writes attributes in any order, which would change every line at every run."""
    path = FOLDER / f"{name}.model3"
    model.toFile(str(path))
    root = ElementTree.fromstring(ElementTree.canonicalize(from_file=path))
    text = ElementTree.tostring(root, "unicode")
    path.write_text(f"<!DOCTYPE model>\n{text}\n", encoding="utf-8")


if __name__ == "__main__":
    start_qgis()
    for identifier, each in WORKFLOWS.items():
        _write(build_model(each), identifier)
