"""The tables that a standalone workbook carries in place of the add-in.

``declaration`` says what a table is of, ``filling`` and ``inverting`` find its entries, ``refining`` chooses its rows
and columns, and ``tabulating`` checks it against ``evaluate``. Nothing here knows of sheets or formulas.
"""

from .declaration import Axis, Call, Lookup, Tolerance
from .grid import Grid
from .tabulating import MOST_LOST, Tabulated, explanations, tabulate

__all__ = ["MOST_LOST", "Axis", "Call", "Grid", "Lookup", "Tabulated", "Tolerance", "explanations", "tabulate"]
