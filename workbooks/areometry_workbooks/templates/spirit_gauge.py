"""Gauging spirits: true strength, the alcohol in a weight or a volume, and the water that brings it to bottling."""

from collections.abc import Mapping
from datetime import date

from areometry import solution_density
from areometry.doors.units import POUND, VOLUME, Quantity, Unit

from . import _liquids as liquids
from ._logs import DATE, NOTES, SPARE_ROWS, spare_rows
from .kit import (
    TEMP_UNIT,
    Book,
    ExampleRows,
    Input,
    Result,
    Setting,
    Template,
    Why,
    first_that_applies,
    unless_it_fails,
)
from .standalone import spirits

_GALLON = VOLUME.units["US gal"].size
_WEIGHTS = Quantity("weight", "kg", {"lb": Unit(POUND, ("lbs", "pounds")), "kg": Unit(1.0, ("kilograms",))}, (0, 1e9))
_VOLUMES = Quantity(
    "volume",
    "L",
    {"US gal": Unit(_GALLON, ("gal", "gallons", "US gallons", "wine gallons")), "L": VOLUME.units["L"]},
    (0, 1e9),
)
_AIR = 0.0012  # g/cm3
_IN_AIR = 1 - _AIR / 8  # a scale is set with steel weights, which the air buoys up too
_WATER_IN_AIR = 0.99715  # kg that a scale shows for a litre at 20 °C
_AMOUNT = "#,##0.00"

SCALE = Setting(
    "scale",
    "Scale of the hydrometer",
    default="proof",
    choices=("proof", "%vol"),
    vocabulary=liquids.vocabulary("HYDROMETER_CORR", "scale"),
    ends_example=True,
    help="US proof is gauged by the TTB's tables, at 60 °F. %vol is gauged by OIML R 22, at 20 °C.",
)
WEIGHT_UNIT = Setting(
    "weight_unit", "Weights are in", default="lb", choices=_WEIGHTS.names, vocabulary=_WEIGHTS, ends_example=True
)
VOLUME_UNIT = Setting(
    "volume_unit", "Volumes are in", default="US gal", choices=_VOLUMES.names, vocabulary=_VOLUMES, ends_example=True
)
BOTTLING = Setting(
    "bottling",
    "Usual bottling strength",
    unit="{scale}",
    optional=True,
    percent=True,
    limits=(1, 200),
    help="For rows that give none of their own.",
)

LOT = Input("sample", "Lot", kind="text", optional=True, width=14, aliases=("barrel", "cask", "container", "serial"))
READING = Input(
    "reading",
    "Reading",
    unit="{scale}",
    format="0.0#",
    percent=True,
    aliases=("hydrometer reading", "apparent proof", "proof", "apparent strength", "strength"),
)
TEMP = Input("temp", "Temperature", temperature=True, format="0.0", aliases=("temperature", "t"))
WEIGHT = Input("weight", "Net weight", unit="{weight_unit}", format="#,##0.0#", optional=True, aliases=("net",))
QUANTITY = Input("volume", "Or volume", unit="{volume_unit}", format="#,##0.0#", optional=True, aliases=("contents",))
TARGET = Input(
    "target", "Bottle at", unit="{scale}", format="0.0", optional=True, percent=True, aliases=("bottling strength",)
)

# Invented.
_EXAMPLE = [
    (date(2025, 5, 12), "Barrel 101", 124.6, 20.0, 392.5, None, 90.0),
    (date(2025, 5, 12), "Barrel 102", 121.35, 20.5, 388.0, None, 90.0),
    (date(2025, 5, 14), "Tank 2, gin", 152.8, 17.5, None, 264.0, 84.0),
    (date(2025, 5, 19), "Neutral spirit", 192.85, 22.5, 1650.0, None, 80.0),
    (date(2025, 5, 20), "Low wines", 56.4, 24.0, None, 118.5, None),
]


# The TTB's functions take a bare number as Fahrenheit.
_TEMP_F = 'IF(ISNUMBER({temp}),{temp}*1.8+32,{temp}&IF(ISERROR(FIND(RIGHT({temp}),"CFKcfk"))," C",""))'
_KG, _LITRES = "N({weight:raw})*{kg_each:raw}", "N({volume:raw})*{litres_each:raw}"
_POUNDS, _GALLONS = f"{_KG}/{POUND}", f"{_LITRES}/{_GALLON}"

Formulas = Mapping[str, str]


def _row_of(call: str, number: int) -> str:
    return f"({unless_it_fails(call, f'INDEX({call},{number},2)')})"


def _formulas(book: Book) -> Formulas:
    """For all that takes the add-in or a table. A standalone workbook has the tables of its own rule alone."""
    gauge = f"{{strength}},{_POUNDS},{_GALLONS},{_TEMP_F}"
    calls = {
        "proof": f"TTB_PROOF({{reading}},{_TEMP_F})",
        "wine_gallons": _row_of(f"TTB_GAUGE({gauge})", 1),
        "proof_gallons": _row_of(f"TTB_GAUGE({gauge})", 2),
        "water_gallons": _row_of(f"TTB_GAUGE({gauge},{{aim}})", 4),
        "water_pounds": _row_of(f"TTB_GAUGE({gauge},{{aim}})", 5),
        "strength": 'HYDROMETER_CORR({reading},{temp},"ethanol","%vol")',
        "shrinking": 'VOLUME_CORR("ethanol",{strength},{temp},"%vol")',
        "density": 'HYDROMETER_CONVERT({strength},"%vol","g/cm3")',
        "water": _row_of('SOLUTION_MIX("ethanol",{strength},{aim},{litres},"%vol",20,0,"stock")', 2),
    }
    if not book.standalone:
        return calls
    read = spirits.by_ttb(book, _POUNDS, _GALLONS) if book.value(SCALE) == "proof" else spirits.by_oiml(book)
    return {key: read.get(key, "{aim:wait}NA()" if key.startswith("water") else "NA()") for key in calls}


def _step(key: str, when: str, formula: str) -> Result:
    """A hidden column. Each has one call, so that the reason is that of the first to fail."""
    return Result(key, key, f'IF({when},{formula},"")', hidden=True)


def _strength(of: Formulas) -> list[Result]:
    return [
        _step("by_ttb", '{rule:raw}="TTB"', of["proof"]),
        _step("by_oiml", '{rule:raw}="OIML"', of["strength"]),
        Result(
            "strength",
            "True strength",
            'IF({rule:raw}="TTB",{by_ttb:raw},{by_oiml:raw})',
            unit="{scale}",
            format="0.0",
            formats=[('{scale}="%vol"', "0.00")],
            main=True,
        ),
    ]


def _quantity(of: Formulas) -> list[Result]:
    """``litres`` are at the rule's own temperature."""
    one = "AND(COUNT({weight:raw},{volume:raw})=1,N({weight:raw})+N({volume:raw})>0)"
    oiml = f'AND({{rule:raw}}="OIML",{one})'
    # The litres of pure alcohol at 20 °C in a proof gallon, which holds half a gallon of it at 60 °F.
    in_proof_gallon = _GALLON / 2 * solution_density("ethanol", 100, "60 F") / solution_density("ethanol", 100)
    alcohol = f'{{litres}}*{{strength}}/100*IF({{rule:raw}}="TTB",{in_proof_gallon / _GALLON:.8f},1)'
    return [
        _step("gauged", f'AND({{rule:raw}}="TTB",{one})', f"{of['wine_gallons']}*{_GALLON}"),
        _step("measured", f"AND({oiml},ISNUMBER({{volume:raw}}))", f"{_LITRES}*{of['shrinking']}"),
        _step("weighed", f"AND({oiml},ISNUMBER({{weight:raw}}))", f"{_KG}*{_IN_AIR:.6f}/({of['density']}-{_AIR})"),
        _step("litres", one, 'IF({rule:raw}="TTB",{gauged:raw},IF({weight:raw}="",{measured:raw},{weighed:raw}))'),
        Result("standard", "Volume at {rule_temp}", "{litres}/{litres_each:raw}", unit="{volume_unit}", format=_AMOUNT),
        Result(
            "proof_gallons",
            "Proof gallons",
            f'0*{{litres}}+IF({{rule:raw}}="TTB",{of["proof_gallons"]},{{alcohol}}/{in_proof_gallon:.8f})',
            format="#,##0.0",
            main=True,
        ),
        Result("alcohol", "Pure alcohol", alcohol, unit="L at 20 °C", format=_AMOUNT, main=True),
    ]


def _water(of: Formulas) -> list[Result]:
    """Spirits that are no stronger than the bottling strength need none, and so have no figure."""
    aim = 'IF({target:raw}="",{bottling:raw},{target:raw})'
    in_litres = f'IF({{rule:raw}}="TTB",{of["water_gallons"]}*{_GALLON},{{mixed:raw}})'
    in_kg = f'IF({{rule:raw}}="TTB",{of["water_pounds"]}*{POUND},{{mixed:raw}}*{_WATER_IN_AIR})'
    return [
        _step("aim", f"COUNT({{litres:raw}},{aim})=2", f'IF(AND({aim}>0,{aim}<{{strength}}),{aim},"")'),
        _step("mixed", '{rule:raw}="OIML"', of["water"]),
        Result(
            "water",
            "Water to add",
            f"{in_litres}/{{litres_each:raw}}",
            unit="{volume_unit}",
            format=_AMOUNT,
            main=True,
        ),
        Result("water_weight", "Or by weight", f"{in_kg}/{{kg_each:raw}}", unit="{weight_unit}", format=_AMOUNT),
    ]


def _gauge(book: Book) -> None:
    totals = "In all: {all_proof_gallons} proof gallons, {all_alcohol} L of pure alcohol{but}. {by_rule}"
    sheet = book.sheet("Gauge", "Spirit gauge", totals, landscape=True)
    sheet.prints_last_column = False  # the reasons would shrink this wide table; the last one stands above it
    typed = "+".join(f"SIGN(LEN({{{key}}}))" for key in ("weight", "volume"))
    why = Why(
        checks=[
            ('{problem}<>""', "={problem}"),
            (f"{typed}>1", "Give the weight or the volume, not both."),
            (f"AND({typed}=1,N({{weight}})+N({{volume}})<=0)", "The weight or volume must be a plain number above 0."),
            ('AND({target}<>"",N({target})<=0)', "Bottle at must be a plain number above 0."),
            *spirits.CHECKS * book.standalone,
        ],
        percentages=["target"],
    )
    of = _formulas(book)
    columns = (
        DATE,
        LOT,
        READING,
        TEMP,
        WEIGHT,
        QUANTITY,
        TARGET,
        *_strength(of),
        *_quantity(of),
        *_water(of),
        NOTES,
        why,
    )
    example = ExampleRows(_EXAMPLE, ["reading"])
    sheet.table("log", columns, example=example, data=True, spare=spare_rows(book), freeze=True)
    sheet.foot(
        "In proof, the results follow 27 CFR part 30, from a public copy of its tables that has not been compared "
        "with the print. In %vol they are those of OIML R 22, and the proof gallons are then not the TTB's.",
        "A volume is taken to be at the reading's temperature. Weights are as a scale shows them, in air.",
        "Add the hydrometer's own correction to the reading first. Dissolved solids hide strength, and are not "
        "allowed for. After adding the water, gauge again.",
        *["The example's readings are invented."] * book.is_example,
    )


def _settings(book: Book) -> None:
    sheet = book.sheet("Settings", "Settings", "These apply to every row. They do not convert what is typed.")
    sheet.settings(SCALE, TEMP_UNIT, WEIGHT_UNIT, VOLUME_UNIT, BOTTLING)


def _derived(book: Book) -> None:
    sheet = book.sheet("Derived", "Derived from the settings", hidden=True)
    formulas = {
        "problem": first_that_applies(
            *(
                (f"NOT({liquids.one_of(f'{{{each.key}:raw}}', each.choices)})", f'Choose "{each.label}" from its list.')
                for each in (SCALE, WEIGHT_UNIT, VOLUME_UNIT)
            ),
            ('AND({bottling:raw}<>"",N({bottling:raw})<1)', f'"{BOTTLING.label}" must be a plain number, such as 40.'),
        ),
        "rule": 'IF({problem:raw}<>"","",IF({scale:raw}="proof","TTB","OIML"))',
        "rule_temp": 'IF({scale:raw}="proof","60\u00a0°F","20\u00a0°C")',
        "by_rule": 'IF({scale:raw}="proof","By the TTB\'s Gauging Manual.","By OIML R 22.")',
        "kg_each": f'IF({{weight_unit:raw}}="lb",{POUND},1)',
        "litres_each": f'IF({{volume_unit:raw}}="L",1,{_GALLON})',
        "all_proof_gallons": 'FIXED(SUMIF({log.proof_gallons},">0"),1)',
        "all_alcohol": 'FIXED(SUMIF({log.alcohol},">0"),1)',
        "to_mend": "ROWS({log.why})-COUNTBLANK({log.why})",
        "but": 'IF({to_mend:raw}>0,", and rows to mend: "&{to_mend:raw},"")',
    }
    sheet.results(*(Result(key, key, formula) for key, formula in formulas.items()))


def build(book: Book) -> None:
    _gauge(book)
    _settings(book)
    _derived(book)


TEMPLATE = Template(
    "spirit-gauge",
    "Spirits by weight or volume: true proof or %vol, proof gallons, litres of alcohol, and water for bottling.",
    build,
    options=[SCALE, TEMP_UNIT, WEIGHT_UNIT, VOLUME_UNIT, BOTTLING, SPARE_ROWS],
    columns=[DATE, LOT, READING, TEMP, WEIGHT, QUANTITY, TARGET, NOTES],
    liquid="ethanol",
    made_for=[SCALE],
)
