"""A dilution as a balance of masses, with each density read from a table."""

from functools import cache, cached_property

import numpy as np

from areometry import evaluate
from areometry.doors.units import Array

from ...lookups import Axis, Call, Lookup, Tolerance
from ..kit import Book, Result, Value, nested_ifs
from . import liquids

IS_WATER = 'OR({diluent:raw}="",{diluent:raw}=0)'

PARTS = {
    "stock_kg": "{mixed_kg}*{of_stock}",
    "diluent_kg": "{mixed_kg}*(1-{of_stock})",
    "stock_L": "{mixed_kg}*{of_stock}/{stock_density}",
    "diluent_L": "{mixed_kg}*(1-{of_stock})/{weak_density}",
    "final_L": "{mixed_kg}/{mixed_density}",
    "contraction_L": "{mixed_kg}*({of_stock}/{stock_density}+(1-{of_stock})/{weak_density}-1/{mixed_density})",
}
"""The lines of SOLUTION_MIX. A dry solid has no density, which leaves two of them blank."""

_PERCENTS = "{stock_percent},{target_percent},{diluent_percent}"
_OF_STOCK = "({target_percent}-{diluent_percent})/({stock_percent}-{diluent_percent})"
_IS_BETWEEN = (
    "AND(({stock_percent}-{target_percent})*({target_percent}-{diluent_percent})>=0,{stock_percent}<>{diluent_percent})"
)

_HEAT = Lookup(
    "Heat table",
    "Temperatures that sulphuric acid reaches when water dilutes it",
    "Temperature reached",
    "°C",
    [liquids.TEMPERATURE, Axis("Stock", "% by mass", (0, 100)), Axis("Strength wanted", "% of the stock's", (0, 100))],
    lambda temp, stock, share: Call("MIXING_TEMP", ["H2SO4", stock, stock * (share / 100), liquids.BY_MASS, temp]),
    Tolerance(1),
)


class Mixing:
    """Gives formulas for one job. They serve on the sheet of the recipe, and in a row of several."""

    def __init__(self, book: Book, substance: Value, units: dict[str, Value]) -> None:
        """``units`` has that of the stock, the target and the diluent."""
        self._read, self._substance, self._units = book.readings.read, substance, units
        hundred = 100.0 if units["stock"] == units["target"] else f"100 {units['stock']}"
        trial = evaluate("SOLUTION_MIX", substance, hundred, "1 %mass", 1.0, units["target"])
        self._is_dry = "{stock:raw}=100" if isinstance(trial, list) and trial[0][1] == "" else "FALSE"

    def by_mass(self, key: str) -> str:
        cell = f"{{{key}}}"
        if self._units[key] == liquids.BY_MASS:
            return f"IF(ISNUMBER({cell}),IF(AND({cell}>=0,{cell}<=100),{cell},#NUM!),#VALUE!)"
        unit = self._units[key]
        cold, warm = (
            liquids.number("SOLUTION_CONVERT", self._substance, 1.0, liquids.BY_MASS, unit, t) for t in (20.0, 25.0)
        )
        table = liquids.by_mass(self._substance, unit, 20.0 if cold == warm else None)
        formula = self._read(table, *(cell, "{temp}")[: len(table.axes)])
        return f"IF({self._is_dry},100,{formula})" if key == "stock" else formula

    def density(self, key: str, when: str = "") -> str:
        return self._read(liquids.density(self._substance, "g/cm3"), f"{{{key}_percent}}", "{temp}", when=when)

    def heat(self) -> str:
        if self._substance != "H2SO4":
            return "NA()"
        return self._read(_HEAT, "{temp}", "{stock_percent}", "100*{target_percent}/{stock_percent}")

    @cached_property
    def steps(self) -> list[Result]:
        water = self._read(_water(self._substance), "{temp}", when=IS_WATER)
        per_litre = {
            "make up": "{mixed_density}",
            "dilute": "{stock_density:raw}/{of_stock}",
            "strengthen": "{weak_density}/(1-{of_stock})",
        }
        by_job = nested_ifs([(f'{{job}}="{job}"', formula) for job, formula in per_litre.items()], "#VALUE!")
        is_sound = f'AND(N({{volume}})>0,OR({{job}}<>"dilute",NOT({self._is_dry})))'
        formulas = {
            "stock_density": f'IF({self._is_dry},"",{self.density("stock")})',
            "weak_density": f"IF({IS_WATER},{water},{self.density('diluent', f'NOT({IS_WATER})')})",
            "mixed_density": self.density("target"),
            "of_stock": f"IF({_IS_BETWEEN},{_OF_STOCK},#NUM!)",
            "mixed_kg": f"IF({is_sound},0*N({{stock_density:raw}})+{{volume}}*{{unit_litres}}*{by_job},#NUM!)",
        }
        return [Result(key, key, formula) for key, formula in formulas.items()]

    def checks(self) -> list[tuple[str, str]]:
        """The refusals that are no table's."""
        by_mass = ",".join(f"N({{{key}}})" for key, unit in self._units.items() if unit == liquids.BY_MASS)
        takes_none = 'OR(AND({job}="dilute",{of_stock}=0),AND({job}="strengthen",{of_stock}=1))'
        return [
            *[(f"OR(MIN({by_mass})<0,MAX({by_mass})>100)", "A strength by mass lies from 0 to 100 %.")] * bool(by_mass),
            (
                f"IF(COUNT({_PERCENTS})=3,NOT({_IS_BETWEEN}),FALSE)",
                "The strength wanted must lie between those of the stock and of the water or weak liquid.",
            ),
            ("N({volume})<=0", "The volume must be above 0."),
            (f'AND({{job}}="dilute",{self._is_dry})', 'A dry solid has no volume. Choose "make up" or "strengthen".'),
            (
                f"IF(ISNUMBER({{of_stock}}),{takes_none},FALSE)",
                "The strength wanted takes none of the liquid measured.",
            ),
        ]


@cache
def _water(substance: Value) -> Lookup:
    """As SOLUTION_MIX has it: by the solution's own model, or pure water's where that stops short of 0 %."""

    def call(temp: Array) -> Call:
        own = Call("SOLUTION_DENSITY", [substance, 0.0, temp]).entries()
        pure = Call("SOLUTION_DENSITY", ["water", 0.0, np.where(temp < 0, np.nan, temp)])
        return pure._replace(entry=lambda density: np.where(np.isnan(density + own), density, own))

    return Lookup("Water table", "Densities of water", "Density", "g/cm3", [liquids.TEMPERATURE], call, Tolerance(5e-6))
