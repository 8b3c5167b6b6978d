"""Gauging spirits: by the TTB's own tables, entry for entry, or by tables of OIML R 22."""

from functools import cache

import numpy as np

from areometry import solution_density
from areometry.doors.trades import WATER_GALLONS_PER_POUND
from areometry.doors.units import Array

from ...lookups import Axis, Call, Lookup, Tolerance, tabulate
from ..kit import Book
from . import liquids

_TEMP_F = "{temp}*1.8+32"
_IN_PRINT = "Read the printed table in the Gauging Manual: our copy has no entry here, or a suspect one."
_WINE, _PROOF, _WATER = "Wine gallons in a pound", "Proof gallons in a pound", "Gallons of water to one of 200 proof"
_TENTHS = tuple(tenth / 10 for tenth in range(10, 2001))
_MILLION = 1e6  # pounds, so that the rounding of proof gallons loses no digit

# No formula here may look at a cell's format, and "40%" would go into the totals as 0.4. Nobody gauges such a spirit.
_IS_SHARE = "OR(AND(N({reading:raw})>0,N({reading:raw})<=1),AND(N({target:raw})>0,N({target:raw})<=1))"
CHECKS = [(_IS_SHARE, "A strength of 1 or less is taken for a percentage. Type 40, not 40%, in a cell for numbers.")]


def _by_proof(proof: Array, column: str) -> Call:
    """Each call needs only the column's own entry at ``proof``, so that a suspect one spoils no other."""
    if column == _WINE:
        return Call("TTB_GAUGE", [proof, "", 1.0], lambda found: found["wine_gallons"] / found["pounds"])
    if column == _WATER:
        return Call("TTB_GAUGE", [200.0, "", 1.0, 60.0, proof], lambda found: found["water_gallons"])
    reduced = [200.0, _MILLION, "", 60.0, proof]
    return Call("TTB_GAUGE", reduced, lambda found: found["proof_gallons"] / (_MILLION + found["water_pounds"]))


_TABLE_1 = Lookup(
    "TTB table 1",
    "True proof, by reading and temperature",
    "True proof",
    "",
    [Axis("Reading", "proof", nodes=range(207)), Axis("Temperature", "°F", nodes=range(1, 101))],
    lambda reading, temp: Call("TTB_PROOF", [reading, temp]),
    Tolerance(1e-6),
    decimals=1,
    by_steps=True,
    gap=_IN_PRINT,
)
_TABLE_4 = Lookup(
    "TTB tables 4 and 6",
    "Gallons in a pound, and the water that reduces spirits, by proof",
    "Gallons",
    "",
    [Axis("Proof", nodes=_TENTHS, takes=_TENTHS), Axis("Column", names=(_WINE, _PROOF, _WATER))],
    _by_proof,
    Tolerance(1e-7),
    decimals=7,
    gap=_IN_PRINT,
)
_VOLUME = Axis("True strength", "%vol", (0, 100))
_SHRINKING = Lookup(
    "Volume table",
    "Factors from a volume to that at 20 °C, by strength and temperature",
    "Factor",
    "",
    [_VOLUME, liquids.TEMPERATURE],
    lambda strength, temp: Call("VOLUME_CORR", ["ethanol", strength, temp, "%vol"]),
    Tolerance(liquids.IN_DENSITY),
)
_DENSITY = Lookup(
    "Density table",
    "Densities at 20 °C, by strength",
    "Density",
    "g/cm3",
    [_VOLUME],
    lambda strength: Call("HYDROMETER_CONVERT", [strength, "%vol", "g/cm3"]),
    Tolerance(5e-6),
)


@cache
def _table_7() -> Lookup:
    """A gauge is refused at a proof whose entry in Table 4 is suspect. The tenths on either side stand in for it."""
    by_proof = tabulate(_TABLE_4).grid
    sound = by_proof.nodes[0][~np.isnan(by_proof.entries[:, 0])].tolist()
    lines = {
        1.0,
        *(five if five in sound else round(five + step, 1) for five in range(5, 201, 5) for step in (-0.1, 0.1)),
    }
    return Lookup(
        "TTB table 7",
        "Factors from a volume to that at 60 °F, by proof and temperature",
        "Factor",
        "",
        [Axis("Proof", nodes=sorted(lines), takes=sound), Axis("Temperature", "°F", nodes=range(18, 101, 2))],
        lambda proof, temp: Call("TTB_GAUGE", [proof, "", 1.0, temp], lambda found: found["wine_gallons"]),
        Tolerance(1e-8),
        decimals=5,
        gap=_IN_PRINT,
    )


def by_ttb(book: Book, pounds: str, gallons: str) -> dict[str, str]:
    """Formulas for a row, by 27 CFR 30.51 and 30.64 to 30.66."""
    read = book.readings.read
    proof = read(_TABLE_1, "{reading}", _TEMP_F)
    wine, proof_gallons, water = (read(_TABLE_4, "{strength}", column) for column in (_WINE, _PROOF, _WATER))
    aim = "IF({aim}<1,0,ROUND({aim},1))"
    measured = f"({gallons}*{read(_table_7(), '{strength}', _TEMP_F)})"

    def either(weighed: str, by_volume: str) -> str:
        return f'IF({{weight:raw}}="",{by_volume},{weighed})'

    water_gallons = either(
        f"{pounds}*({proof_gallons}/{read(_TABLE_4, aim, _PROOF)}-1)*{WATER_GALLONS_PER_POUND}",
        f"{measured}*{{strength}}/200*({read(_TABLE_4, aim, _WATER)}-{water})",
    )
    return {
        "proof": f"IF({_IS_SHARE},#NUM!,{proof})",
        "wine_gallons": either(f"{pounds}*{wine}+0*{proof_gallons}", f"{measured}+0*{wine}"),
        "proof_gallons": _half_up(either(f"{pounds}*{proof_gallons}", f"{_half_up(measured, 2)}*{{strength}}/100"), 1),
        "water_gallons": water_gallons,
        "water_pounds": f"{water_gallons}/{WATER_GALLONS_PER_POUND}",
    }


def by_oiml(book: Book) -> dict[str, str]:
    """Formulas for a row. The water is the mass of the reduced spirits, less that of the spirits."""
    read = book.readings.read
    strength, density = read(liquids.corrected("ethanol", "%vol"), "{reading}", "{temp}"), read(_DENSITY, "{strength}")
    water = (
        f"{{litres}}*({{strength}}/{{aim}}*{read(_DENSITY, '{aim}')}-{density})/{solution_density('ethanol', 0):.8f}"
    )
    return {
        "strength": f"IF({_IS_SHARE},#NUM!,{strength})",
        "shrinking": read(_SHRINKING, "{strength}", "{temp}"),
        "density": density,
        "water": water,
    }


def _half_up(formula: str, decimals: int) -> str:
    """As on paper: the inner rounding keeps a binary 0.0499... from going down."""
    return f"ROUND(ROUND({formula},8),{decimals})"
