"""A lead-acid battery, cell by cell and visit by visit: gravity, charge, freezing point and weak cells."""

from datetime import date

from .. import look
from ..errors import UserError
from . import _liquids as liquids
from ._logs import DATE, HAS_READING, NOTES, SPARE_ROWS, as_key, spare_rows
from .kit import (
    STRONG,
    TEMP_UNIT,
    Book,
    Chart,
    ExampleRows,
    Input,
    Result,
    Series,
    Setting,
    Template,
    Why,
    first_that_applies,
)
from .standalone import battery

_MOST_CELLS = 240
_GRAVITY = "0.000"
_DENSITIES = ("g/cm3", "kg/L")
_LINES = "(ROW({log.name})-ROW(INDEX({log.name},1))+1)"  # 1, 2, 3 and so on, for each row of the log

SCALE = Setting(
    "scale",
    "Scale of the hydrometer",
    default="SG 60/60F",
    choices=("SG 60/60F", "SG 80/60F", "SG 20/20", "SG 20/4", "SG 25/25", "g/cm3", "kg/L"),
    strict=False,
    vocabulary=liquids.vocabulary("HYDROMETER_CORR", "scale"),
    help="If the stem does not say, leave it: these differ by 0.003 at most, in the freezing point alone.",
)
REF_TEMP = liquids.stated_temperature(
    "ref_temp", "Correct gravities to", "The temperature at which the battery's maker gives its gravities.", "80 °F"
)
FULL = Setting(
    "full",
    "Gravity when full",
    default=1.265,
    format=_GRAVITY,
    limits=(1.1, 1.4),
    help="From the maker. 1.265 is a starting battery's; stationary cells are often 1.215.",
)
EMPTY = Setting("empty", "Gravity when empty", default=1.12, format=_GRAVITY, limits=(1, 1.3))
SPREAD = Setting(
    "spread_limit",
    "A cell is weak beyond",
    default=0.025,
    format=_GRAVITY,
    limits=(0.001, 0.2),
    help="How far it may lie below the battery's best cell on that day. Manuals allow 0.025 to 0.050.",
)
SHOW_BATTERY = Setting("show_battery", "Battery", kind="text", optional=True, help="Blank: the last in the log.")
SHOW_DAY = Setting("show_day", "Day", kind="date", optional=True, help="Blank: its latest visit.")

BATTERY = Input(
    "battery",
    "Battery",
    kind="text",
    optional=True,
    aliases=("bank", "string", "battery no", "battery #", "truck", "forklift", "vehicle"),
)
CELL = Input("sample", "Cell", kind="text", optional=True, aliases=("cell no", "cell #", "cell number"))
READING = Input(
    "reading",
    "Reading",
    unit="{scale}",
    format=_GRAVITY,
    aliases=("hydrometer reading", "density", "gravity", "specific gravity", "SG", "sp gr"),
)
TEMP = Input("temp", "Temperature", temperature=True, format="0.0", aliases=("temperature", "t"))

# Invented: a 12 V battery in which cell 4 falls behind.
_VISITS = {
    (date(2025, 1, 6), 9.0): (1.275, 1.278, 1.274, 1.268, 1.276, 1.277),
    (date(2025, 4, 7), 16.0): (1.268, 1.270, 1.266, 1.252, 1.269, 1.268),
    (date(2025, 7, 7), 29.0): (1.256, 1.259, 1.254, 1.221, 1.257, 1.255),
}
_EXAMPLE = [
    (day, "Standby", str(cell), reading, temp)
    for (day, temp), readings in _VISITS.items()
    for cell, reading in enumerate(readings, 1)
]


_CALLS = (
    'HYDROMETER_CORR({reading},{temp},"H2SO4",{gravity_scale:raw})',
    "BATTERY_CHARGE({corrected},{full:raw},{empty:raw})",
    'FREEZING_POINT("H2SO4",{corrected},{gravity_scale:raw})',
)


def _from_tables(book: Book) -> tuple[str, str, str]:
    """What stands for ``_CALLS`` in the standalone edition. Its scale is that of the cell ``gravity_scale``."""
    scale, at = str(book.value(SCALE)), book.value(REF_TEMP)
    if at is None or not (scale.startswith("SG") or scale in _DENSITIES):
        raise UserError("A standalone battery bank needs a ref_temp, and a specific gravity or g/cm3 as its scale.")
    water = "4" if scale in _DENSITIES else scale.partition("/")[2] or "20"
    gravity = f"SG {at}{' °C' * (not isinstance(at, str))}/{water}"
    table = battery.corrected(gravity)
    corrected = book.readings.read(table, "{reading}", "{temp}")
    return corrected, battery.CHARGE, book.readings.read(battery.freezing_point(gravity), "{corrected}")


def _readings(book: Book) -> None:
    about = "A row for each cell at each visit, corrected to {corrected_to}. The sheet Bank shows one visit."
    sheet = book.sheet("Readings", "Battery readings", about, landscape=True)
    corrected, charge, freezes = _from_tables(book) if book.standalone else _CALLS
    # In whole ten-thousandths, so that a cell that is just on the limit is not weak by a rounding error.
    better = 'COUNTIFS({log.visit},{visit:raw},{log.points},">"&({points:raw}+ROUND({spread_limit:raw}*10000,0)))'
    # A gravity far above full is a misreading, and must not make the others weak. One far below empty is a dead cell.
    counts = "IF(ISNUMBER({corrected:raw}),OR(ISNUMBER({charge:raw}),{corrected:raw}<{full:raw}),FALSE)"
    columns = (
        *(DATE, BATTERY, CELL, READING, TEMP),
        Result("corrected", "Corrected gravity", f'IF({{problem:raw}}="",{corrected},"")', format=_GRAVITY, main=True),
        Result("charge", "Charge", charge, unit="%", format="0"),
        Result("freezes", "Freezes at", freezes, temperature=True, format="0"),
        _state(f'IF(ISNUMBER({{points:raw}}),IF({better}>0,"WEAK","OK"),"")'),
        NOTES,
        Result("points", "Points", f'IF({counts},ROUND({{corrected:raw}}*10000,0),"")', hidden=True),
        Result("name", "Name", f'IF({HAS_READING},{as_key("{battery:raw}")},"")', kind="text", hidden=True),
        Result("day", "Day", f"IF({HAS_READING},INT(N({{date:raw}})),0)", hidden=True),
        Result("visit", "Visit", '{name}&"#"&{day}', kind="text", hidden=True),
        Why(
            checks=[
                ('{problem}<>""', "={problem}"),
                ('AND(ISTEXT({date}),{date}<>"")', "Date is not a date."),
                *battery.CHECKS * book.standalone,
            ],
            ignores=["state", "points", "name", "day", "visit"],
        ),
    )
    example = ExampleRows(_EXAMPLE, ["reading"])
    sheet.table("log", columns, example=example, data=True, spare=spare_rows(book), freeze=True)
    sheet.foot(
        "Gravities are corrected by Domke and Bein (1904). The charge is a straight line between empty and full.",
        "The freezing point is derived from Zeleznik (1991), and is less sure below -40 °C."
        + " AREO_EXPLAIN gives the uncertainty of any one result." * (not book.standalone),
        *["The example's readings are invented."] * book.is_example,
    )


def _state(formula: str) -> Result:
    return Result("state", "State", formula, kind="text", alert='{state}="WEAK"', good='{state}="OK"')


def _bank(book: Book) -> None:
    about = "One visit, from the sheet Readings. Gravities are at {corrected_to}."
    sheet = book.sheet("Bank", "Battery bank", about)
    sheet.notices.append(f'IF(rows_in_visit>{_MOST_CELLS},"Only the first {_MOST_CELLS} cells are shown. ","")')

    def of_cells(formula: str, column: str = "gravity") -> str:
        return f'IF(COUNT({{cells.{column}}})=0,"",{formula})'

    sheet.heading("Show")
    sheet.settings(SHOW_BATTERY, SHOW_DAY)
    sheet.heading("{shown_battery}")
    sheet.note("={verdict}", STRONG, lines=1, alert="OR({weak}>0,{unread}>0)", good="AND({weak}=0,{read}>0)")
    sheet.results(
        Result("visited", "Day", 'IF(N({shown_day:raw})>0,{shown_day:raw},"")', kind="date"),
        Result(
            "spread",
            "Spread of the gravities",
            of_cells("MAX({cells.gravity})-MIN({cells.gravity})"),
            format=_GRAVITY,
            main=True,
            alert="{weak}>0",
        ),
        Result("mean", "Mean gravity", of_cells("AVERAGE({cells.gravity})"), format=_GRAVITY),
        Result("lowest", "Charge of the weakest cell", "{least_charge}", unit="%", format="0", main=True),
        Result(
            "first_freezes",
            "The first cell freezes at",
            of_cells("MAX({cells.freezes})", "freezes"),
            unit="{temp_unit}",
            format="0",
            main=True,
        ),
    )
    series = [
        Series("", "cells.number", "cells.gravity"),
        Series("", "cells.number", "weak_below", "dashed", look.ALERT),
    ]
    sheet.chart(
        Chart("Corrected gravity, and the limit of a weak cell", "No.", "", series, x_format="0", y_format=_GRAVITY),
        rows=22,
        width=66,
    )

    def number(key: str) -> str:
        value = f"INDEX({{log.{key}:raw}},{{line}})"
        return f'IF(COUNT({value},INDEX({{log.points:raw}},{{line}}))=2,{value},"")'

    line = f"SUMPRODUCT(LARGE(({{log.visit}}={{shown_visit:raw}})*{_LINES},{{rows_in_visit:raw}}+1-{{row}}))"
    columns = [
        Result("number", "No.", 'IF({row}>{rows_in_visit:raw},"",{row})', format="0", width=6),
        Result("line", "Line", f'IF({{row}}>{{rows_in_visit:raw}},"",{line})', hidden=True),
        Result("cell", "Cell", 'INDEX({log.sample},{line})&""', kind="text"),
        Result("gravity", "Gravity", number("corrected"), format=_GRAVITY, main=True),
        Result("charge", "Charge", number("charge"), unit="%", format="0"),
        Result("freezes", "Freezes at", number("freezes"), unit="{temp_unit}", format="0"),
        _state('IF(ISNUMBER({gravity:raw}),INDEX({log.state},{line}),"no result")'),
    ]
    sheet.beside().table("cells", columns, spare=_MOST_CELLS, trim=True)


def _settings(book: Book) -> None:
    sheet = book.sheet("Settings", "Settings", "These apply to every battery in the log.")
    sheet.heading("The hydrometer")
    sheet.settings(SCALE, TEMP_UNIT)
    sheet.heading("The battery")
    sheet.settings(REF_TEMP, FULL, EMPTY, SPREAD)


def _derived(book: Book) -> None:
    sheet = book.sheet("Derived", "Derived from the settings", hidden=True)
    is_density = liquids.one_of("{scale:raw}", _DENSITIES)
    water = f'IF({is_density},"/4",IFERROR(MID({{scale:raw}},FIND("/",{{scale:raw}}),20),"/20"))'
    last = f"SUMPRODUCT(MAX((LEN({{log.name}})>0)*{_LINES}))"
    weak = '{weak:raw}&" of "&{read:raw}&" cells "&IF({weak:raw}=1,"is","are")&" weak."'
    verdict = f'IF({{weak:raw}}>0,{weak},"None of the "&{{read:raw}}&" cells is weak.")'
    verdict = f'IF({{read:raw}}=0,"",{verdict})'
    unread = 'IF({unread:raw}>0," Rows to mend in Readings: "&{unread:raw}&".","")'
    formulas = {
        "problem": first_that_applies(
            (f'NOT(OR(LEFT({{scale:raw}},2)="SG",{is_density}))', "The scale must be a specific gravity, or g/cm3."),
            (f'{{{REF_TEMP.key}:raw}}=""', f'The setting "{REF_TEMP.label}" is blank.'),
            liquids.lacks_its_unit(REF_TEMP),
            ("COUNT({full:raw},{empty:raw},{spread_limit:raw})<3", "The battery's three settings must be numbers."),
        ),
        "corrected_to": liquids.with_its_unit(REF_TEMP),
        "gravity_scale": f'"SG "&{{corrected_to:raw}}&{water}',
        "last_line": last,
        "shown_battery": 'IF({show_battery:raw}<>"",{show_battery:raw}&"",IF({last_line:raw}=0,"",'
        'INDEX({log.battery},{last_line:raw})&""))',
        "shown_name": as_key("{shown_battery:raw}"),
        "latest_day": "SUMPRODUCT(MAX(({log.name}={shown_name:raw})*{log.day}))",
        "shown_day": 'IF({show_day:raw}="",{latest_day:raw},IF(ISNUMBER({show_day:raw}),INT({show_day:raw}),-1))',
        "shown_visit": '{shown_name:raw}&"#"&{shown_day:raw}',
        "rows_in_visit": "COUNTIF({log.visit},{shown_visit:raw})",
        "read": "COUNT({cells.gravity})",
        "unread": f"MIN({{rows_in_visit:raw}},{_MOST_CELLS})-COUNT({{cells.charge}})",
        "weak": 'COUNTIF({cells.state},"WEAK")',
        # A cell too flat to have a charge is the weakest of all.
        "least_charge": 'IF(OR({read:raw}=0,COUNT({cells.charge})<{read:raw}),"",MIN({cells.charge}))',
        "weak_below": 'IF({read:raw}=0,"",MAX({cells.gravity})-N({spread_limit:raw}))',
        "verdict": f'IF({{rows_in_visit:raw}}=0,"There are no readings to show.",{verdict}&{unread})',
    }
    sheet.results(*(Result(key, key, formula) for key, formula in formulas.items()))


def build(book: Book) -> None:
    _readings(book)
    _bank(book)
    _settings(book)
    _derived(book)


TEMPLATE = Template(
    "battery-bank",
    "A lead-acid battery's cells at each visit: corrected gravity, charge, freezing point and weak cells.",
    build,
    options=[SCALE, TEMP_UNIT, REF_TEMP, FULL, EMPTY, SPREAD, SPARE_ROWS],
    columns=[DATE, BATTERY, CELL, READING, TEMP, NOTES],
    liquid="H2SO4",
    made_for=[SCALE, REF_TEMP],
)
