"""A fermenting wort's extract, gravity and alcohol. The alcohol rests on two extracts, so those are held closer."""

from dataclasses import replace
from functools import cache

from areometry.doors.trades import fermentation

from ...lookups import Axis, Call, Lookup, Tolerance
from ..kit import Book, Value
from . import liquids

_IN_EXTRACT = Tolerance(0.002)  # Plato
_IN_ALCOHOL = Tolerance(0.01)
_IN_GRAVITY = 1e-5  # what that comes to, with the table of gravities' own
_NO_FERMENTATION = "No wort or must ferments like this. Check it against the batch's earliest reading."

_GRAVITY = Lookup(
    "Gravity table",
    "Specific gravities, by extract",
    "Gravity",
    "SG 20/20",
    [liquids.on_scale("Extract", "Plato")],
    lambda extract: Call("HYDROMETER_CONVERT", [extract, "Plato", "SG"]),
    Tolerance(1e-6),
)
_REFRACTOMETER = Lookup(
    "Refractometer table",
    "Apparent extracts of a fermenting wort, by a refractometer's Brix over its wort factor",
    "Extract",
    "Plato",
    [Axis("Original Brix", "", fermentation.ORIGINAL_BRIX), Axis("Fall in Brix", "", (0, fermentation.BRIX_NOW[1]))],
    lambda original, fall: Call("REFRACTOMETER_CORR", [original, original - fall, "Plato", 1.0]),
    _IN_EXTRACT,
    gap=_NO_FERMENTATION,
)
_HMRC = Lookup(
    "HMRC table",
    "Alcohol, by the fall in gravity",
    "Alcohol",
    "%vol",
    [Axis("Fall in gravity", "", (0, 0.25), margin=2 * _IN_GRAVITY)],
    lambda fall: Call("FERMENTATION_ABV", [1.02 + fall, 1.02, "SG", "HMRC"]),
    _IN_ALCOHOL,
    gap="It is on the edge between two of HMRC's bands.",
)

_LIMITS = {"brix": fermentation.ORIGINAL_BRIX, "brix_now": fermentation.BRIX_NOW, "factor": fermentation.WORT_FACTOR}
_IS_PLAUSIBLE = f"AND({','.join(f'{{{key}}}>={low},{{{key}}}<={high}' for key, (low, high) in _LIMITS.items())})"
CHECKS = [
    (
        f"IF(ISNUMBER({{brix}}),NOT({_IS_PLAUSIBLE}),FALSE)",
        "A refractometer must read {:g} to {:g} Brix at first, and {:g} to {:g} now, with a wort factor of {:g} to "
        "{:g}.".format(*(end for span in _LIMITS.values() for end in span)),
    )
]


def by_glass(book: Book, scale: Value) -> str:
    return book.readings.read(_hydrometer(scale), "{reading}", "{temp}", when='{used:raw}="hydrometer"')


def by_sensor(book: Book, scale: Value) -> str:
    return book.readings.read(_sensor(scale), "{reading}", when='{used:raw}="sensor"')


def by_light(book: Book) -> str:
    read = book.readings.read(_REFRACTOMETER, "{brix}/{factor:raw}", "({brix}-{brix_now})/{factor:raw}")
    return f"IF({_IS_PLAUSIBLE},{read},#NUM!)"


def gravity(book: Book, extract: str) -> str:
    return book.readings.read(_GRAVITY, extract)


def alcohol(book: Book, model: Value) -> str:
    read = book.readings.read
    by_extract = read(_alcohol("Balling" if model == "HMRC" else model), "{original}", "{original}-{now}")
    if model != "HMRC":
        return by_extract
    # HMRC goes by the fall in gravity alone. The other table only refuses what cannot have fermented.
    return f"0*{by_extract}+" + read(_HMRC, f"{gravity(book, '{original}')}-{gravity(book, '{now}')}")


@cache
def _hydrometer(scale: Value) -> Lookup:
    return replace(
        liquids.corrected("wort", scale, None, "Plato"),
        sheet="Hydrometer table",
        title="Extracts of wort, by a hydrometer's reading and temperature",
        label="Extract",
        tolerance=_IN_EXTRACT,
        backwards=False,  # wort has no ragged edge, and such a table is read more quickly
    )


@cache
def _sensor(scale: Value) -> Lookup:
    return Lookup(
        "Sensor table",
        "Extracts, by a sensor's reading",
        "Extract",
        "Plato",
        [liquids.on_scale("Reading", scale)],
        lambda reading: Call("HYDROMETER_CONVERT", [reading, scale, "Plato"]),
        _IN_EXTRACT,
    )


@cache
def _alcohol(model: Value) -> Lookup:
    """By the fall, so that an unfermented wort is on the table's first line."""
    return Lookup(
        "Alcohol table",
        "Alcohol, by original extract and its fall",
        "Alcohol",
        "%vol",
        [
            Axis("Original extract", "Plato", (0, 50), margin=_IN_EXTRACT.absolute),
            Axis("Fall in extract", "Plato", (0, 60), margin=2 * _IN_EXTRACT.absolute),
        ],
        lambda original, fall: Call("FERMENTATION_ABV", [original, original - fall, "Plato", model]),
        _IN_ALCOHOL,
        gap=_NO_FERMENTATION,
    )
