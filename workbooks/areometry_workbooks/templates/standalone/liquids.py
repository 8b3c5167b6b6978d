"""Tables of a liquid: a hydrometer's readings, densities, and units of strength."""

from dataclasses import replace
from functools import cache

import numpy as np

from areometry import evaluate
from areometry.doors.liquids import LIQUIDS, SCALES, STRENGTHS, Liquid, Strength, afloat, scale_named

from ...errors import UserError
from ...lookups import Axis, Call, Lookup, Tolerance
from ..kit import Value

IN_DENSITY = 3e-5  # g/cm3
IN_STRENGTH = 0.012
BY_MASS = "%mass"

TEMPERATURE = Axis("Temperature", "°C", (-60, 200), temperature=True)
PERCENT = Axis("Strength", "% by mass", (0, 100))

_CLOSE = Tolerance(1e-6, 2e-5)  # a weak bath is made up from these too, so it is a share
_GREATEST = {"mol/kg": 100, "mole ratio": 1000, "water ratio": 1000}  # of units that have no end
_TWO_STRENGTHS = "Or two strengths have this density."


def argument(value: Value) -> object:
    """A setting as its cell hands it to a function."""
    return "" if value is None else value


def number(function: str, *arguments: object) -> float | None:
    """One result, or None if the function refuses."""
    result = evaluate(function, *arguments)
    return result if isinstance(result, float) else None


def per_percent(substance: Value) -> float:
    """A bare strength is in the liquid's own measure, which for seawater is parts per thousand."""
    if not (liquid := _model(substance)):
        return 1
    return liquid.measure.share / liquid.measure.mass_percent


def turns(liquid: Value) -> bool:
    """Whether two strengths can have one density."""
    return (model := _model(liquid)) is not None and model.turns


def on_scale(label: str, scale: Value) -> Axis:
    return Axis(label, str(scale), SCALES.span(_known(scale)))


def within(scale: Value) -> Tolerance:
    """The tolerance for results on a scale."""
    known = scale_named(_known(scale))
    if isinstance(known, Strength):
        return Tolerance(IN_STRENGTH)
    values = np.linspace(*known.span(), 500)
    slopes = abs(np.gradient(values, known.to_density(values, None, known.reference, "")))
    return Tolerance(IN_DENSITY, per_density=lambda value: np.interp(value, values, slopes))


@cache
def corrected(
    liquid: Value,
    scale: Value,
    ref_temp: Value = None,
    output: Value = None,
    glass: Value = None,
    branch: Value = None,
) -> Lookup:
    settings = [argument(each) for each in (liquid, scale, ref_temp, output, 0.0, glass, None, branch)]
    return Lookup(
        "Correction table",
        "Hydrometer readings, by corrected reading and temperature",
        "Corrected reading",
        str(output or scale),
        [on_scale("Reading", scale), TEMPERATURE],
        lambda reading, temp: Call("HYDROMETER_CORR", [reading, temp, *settings]),
        within(output or scale),
        backwards=True,
        past_its_end=f"{_TWO_STRENGTHS} That takes a workbook with a Branch." * (turns(liquid) and not branch),
    )


@cache
def strength(liquid: Value, scale: Value, ref_temp: Value, glass: Value, branch: Value, shown_in: Value) -> Lookup:
    """``shown_in`` is the unit to which the strength will be converted, whose points may be smaller."""
    points = {"%vol": 1.3, "proof": 2.6, "Tralles": 1.3}.get(str(shown_in), per_percent(liquid))
    return replace(
        corrected(liquid, scale, ref_temp, BY_MASS, glass, branch),
        sheet="Strength table",
        title="Hydrometer readings, by strength and temperature",
        label=PERCENT.label,
        unit=PERCENT.unit,
        tolerance=_in_strength(liquid, points),
    )


@cache
def percent(acid: Value, unit: Value, branch: str = "") -> Lookup:
    size = per_percent(acid)
    return Lookup(
        f"{branch.capitalize()} branch table" if branch else "Strength table",
        "Densities, by strength and temperature" + f", on the {branch} branch" * bool(branch),
        PERCENT.label,
        PERCENT.unit,
        [on_scale("Density", unit), TEMPERATURE],
        lambda value, temp: Call("ACID_PERCENT", [value, temp, acid, unit, branch], lambda own: own / size),
        _in_strength(acid, size),
        backwards=True,
        past_its_end=f"{_TWO_STRENGTHS} Say which under Branch." * (turns(acid) and not branch),
    )


@cache
def density(substance: Value, unit: Value, sheet: str = "Density table") -> Lookup:
    size = per_percent(substance)
    return Lookup(
        sheet,
        f"Densities in {unit}, by strength and temperature",
        "Density",
        str(unit),
        [PERCENT, TEMPERATURE],
        lambda p, temp: Call("SOLUTION_DENSITY", [substance, p * size, temp, unit]),
        within(unit),
    )


@cache
def concentration(substance: Value, unit: Value, temp: Value = 20.0) -> Lookup:
    return Lookup(
        "Concentration table",
        f"Concentrations in {unit}, by strength",
        "Concentration",
        str(unit),
        [PERCENT],
        lambda p: Call("SOLUTION_CONVERT", [substance, p, BY_MASS, unit, temp]),
        _CLOSE,
    )


@cache
def by_mass(substance: Value, unit: Value, temp: Value = None) -> Lookup:
    """From a strength in ``unit``: at ``temp``, or else with an axis for the temperature."""
    name = STRENGTHS.find(str(unit)) or str(unit)
    given = Axis("Strength", str(unit), (0, _GREATEST[name]) if name in _GREATEST else STRENGTHS.span(name))
    return Lookup(
        f"Table of {str(unit).replace('/', ' per ').replace('%', 'percent ')}"[:31],
        f"Strengths in {unit} and by mass",
        "Strength by mass",
        "%",
        [given] if temp else [given, TEMPERATURE],
        lambda value, t=temp: Call("SOLUTION_CONVERT", [substance, value, unit, BY_MASS, t]),
        Tolerance(1e-4 if name in SCALES.names else 1e-6, _CLOSE.share if temp else 1e-4),
        backwards=not temp,
    )


def _in_strength(liquid: Value, points: float) -> Tolerance:
    """For a unit with so many points to 1 % by mass. A salt that hardly dissolves is held closer."""
    model = _model(liquid)
    return Tolerance(min(IN_STRENGTH / points, (model.p_max if model else 100) / 1000))


def _model(liquid: Value) -> Liquid | None:
    """None for a stated expansion."""
    name = LIQUIDS.find(liquid) if isinstance(liquid, str) else None
    return afloat(name) if name else None


def _known(scale: Value) -> str:
    if (name := SCALES.find(str(scale))) is None:
        raise UserError(f"A standalone workbook needs a known scale. {SCALES.advice(str(scale))}")
    return name
