"""An acid's strength from its density, and in other units."""

from areometry import CellError, evaluate

from ..kit import Book, Value, nested_ifs
from . import liquids


class Acid:
    """Gives formulas for a row. Moles and equivalents are in proportion to grams, and SO3 to the mass percent."""

    def __init__(self, book: Book, acid: Value, unit: Value, litre_temp: Value) -> None:
        self._read, self._acid, self._unit, self._temp = book.readings.read, acid, unit, litre_temp or "20 °C"

    def from_density(self) -> str:
        def on(branch: str) -> str:
            if not liquids.turns(self._acid):
                return self._read(liquids.percent(self._acid, self._unit), "{density}", "{temp}")
            table = liquids.percent(self._acid, self._unit, branch)
            return self._read(table, "{density}", "{temp}", when=f'{{branch:raw}}="{branch}"')

        return nested_ifs([(f'{{branch:raw}}="{branch}"', on(branch)) for branch in ("", "low", "high")], "#VALUE!")

    def from_given(self) -> str:
        per_litre = {unit: size for unit in ("g/L", "mol/L", "normality") if (size := self._size(unit))}
        sizes = [(f'{{given_unit:raw}}="{unit}"', f"{size:.15G}") for unit, size in per_litre.items()]
        grams = f"{{given}}/{nested_ifs(sizes, 'NA()')}"
        formula = self._read(liquids.by_mass(self._acid, "g/L", self._temp), grams)
        for unit in (liquids.BY_MASS, "%SO3"):
            if size := self._size(unit):
                is_possible = f"IF(ISNUMBER({{given}}),AND({{given}}>=0,{{given}}<={100 * size:.15G}),FALSE)"
                formula = f'IF({{given_unit}}="{unit}",IF({is_possible},{{given}}/{size:.15G},#NUM!),{formula})'
        return formula

    def checks(self) -> list[tuple[str, str]]:
        """Why ``from_given`` fails, where no table says."""
        is_share = 'LEFT({given_unit},1)="%"'
        return [(f"AND({is_share},ISERROR({{percent}}))", "This acid has no such strength.")]

    def converted(self, unit: str) -> str:
        if unit == "g/L":
            return self._read(liquids.concentration(self._acid, unit, self._temp), "{percent}")
        size = self._size(unit)
        return f"{'{percent}' if unit == '%SO3' else '{grams}'}*{size:.15G}" if size else '""'

    def density(self) -> str:
        return self._read(liquids.density(self._acid, self._unit), "{percent}", "{temp}")

    def baume(self) -> str:
        if self._unit == "Be":
            return "{density}"
        if isinstance(evaluate("SOLUTION_DENSITY", self._acid, 1.0, 20.0, "Be"), CellError):  # lighter than water
            return '""'
        return self._read(liquids.density(self._acid, "Be", "Baumé table"), "{percent}", "{temp}")

    def _size(self, unit: str) -> float | None:
        """Of 1 % or 1 g/L in ``unit``. None if the acid has no such unit."""
        return liquids.number("SOLUTION_CONVERT", self._acid, 1.0, liquids.BY_MASS if "%" in unit else "g/L", unit)
