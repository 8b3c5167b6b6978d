"""Making up, diluting or strengthening a bath or a spirit."""

from dataclasses import replace

from areometry.doors.registry import REGISTRY
from areometry.doors.text import Vocabulary
from areometry.doors.units import POUND, VOLUME

from ..errors import UserError
from . import _liquids as liquids
from .kit import (
    BODY,
    LOG_ROOM,
    STEP,
    STRONG,
    TEMP_UNIT,
    Book,
    ExampleRows,
    Input,
    Result,
    Setting,
    Template,
    Why,
    chosen_by,
    first_that_applies,
    in_switch,
    unless_it_fails,
)
from .standalone.mixing import IS_WATER, PARTS, Mixing

_SUBSTANCES = liquids.vocabulary("SOLUTION_MIX", "substance")
_EVERYDAY = ("H2SO4", "ethanol", "sucrose", "NaOH", "KOH", "NH3", "HCl", "HNO3", "H3PO4", "NaCl")
_BASES = {"make up": "final", "dilute": "stock", "strengthen": "diluent"}
_LITRES = {name: unit.size for name, unit in VOLUME.units.items()}
_KILOGRAMS = {"kg": 1.0, "g": 1e-3, "lb": POUND}
_STRENGTHS = (0, 1e6)
_UNITS = (
    *(*liquids.CONCENTRATIONS, "%w/v", "g/kg", "mg/L", "ppm", "oz/gal"),
    *("g/cm3", "SG 20/20", "SG 15/4", "SG 60/60F", "Be", "Be rational", "Twaddell", "Brix", "Plato"),
)
_MAY_BOIL = 90  # C, which leaves room for the uncertainty of the heat
_FOUR_FIGURES = "[<0.1]0.000000;[<10]0.0000;#,##0.00"  # a bath takes litres, and a flask a few thousandths of one

SUBSTANCE = Setting(
    "substance",
    "Substance",
    default="H2SO4",
    choices=list(dict.fromkeys((*_EVERYDAY, *_SUBSTANCES.names))),
    strict=False,
    vocabulary=_SUBSTANCES,
    ends_example=True,
)
JOB = Setting(
    "job",
    "Job",
    default="make up",
    choices=list(_BASES),
    vocabulary=Vocabulary("job", {job: (basis,) for job, basis in _BASES.items()}),
    help="Make up a given volume, dilute all the stock that you have, or strengthen a weak bath with stock.",
)
UNIT = Setting(
    "unit",
    "Strengths are in",
    default="%mass",
    choices=_UNITS,
    strict=False,
    vocabulary=liquids.vocabulary("SOLUTION_CONVERT", "from_unit"),
    ends_example=True,
    help="A scale such as SG or Be takes hydrometer readings, corrected to the scale's own temperature.",
)
STOCK_UNIT = replace(
    UNIT,
    key="stock_unit",
    label="But the stock is in",
    default=None,
    optional=True,
    help="For a stock that is labelled in another unit. Blank is the same unit.",
)
DILUENT_UNIT = replace(
    STOCK_UNIT,
    key="diluent_unit",
    label="And the weak liquid in",
    help="Such as the scale of the hydrometer with which you test a bath. Blank is the unit of the strength wanted.",
)
VOLUME_UNIT = Setting("volume_unit", "Volumes are in", default="L", choices=list(_LITRES), vocabulary=VOLUME)
MASS_UNIT = Setting("mass_unit", "Masses are in", default="kg", choices=list(_KILOGRAMS))
TEMP = Setting(
    "temp",
    "Temperature",
    temperature=True,
    default=20,
    format="0.0",
    help="At which the liquids are measured out, and to which the mixture is cooled. g/L and mol/L are at it too.",
)

STOCK = Setting(
    "stock",
    "Strength of the stock",
    unit="{stock_in}",
    unit_from=("stock_unit", "unit"),
    example=93,
    example_needs=("job", "target", "diluent", "volume"),
    percent=True,
    limits=_STRENGTHS,
    format="0.00##",
    help="For a dry solid type 100, in %mass.",
)
TARGET = replace(
    STOCK, key="target", label="Strength wanted", unit="{unit}", unit_from=(), example=15, example_needs=(), help=""
)
DILUENT = replace(
    TARGET,
    key="diluent",
    label="Strength of the weak liquid",
    unit="{diluent_in}",
    unit_from=("diluent_unit", "unit"),
    example=None,
    optional=True,
    help="Blank is water. To strengthen a bath, type its present strength.",
)
AMOUNT = Setting(
    "volume", "Volume {volume_of}", unit="{volume_unit}", example=500, limits=(0, 1e9), format="0.00##", width=16
)

_IN_VACUUM = "Masses are in vacuum: a balance in air reads about 0.1 % less."


def _tables(book: Book) -> Mixing | None:
    if not book.standalone:
        return None
    unit = book.value(UNIT)
    units = {"stock": book.value(STOCK_UNIT) or unit, "target": unit, "diluent": book.value(DILUENT_UNIT) or unit}
    return Mixing(book, book.value(SUBSTANCE), units)


def _in_its_unit(key: str) -> str:
    """The stock or the weak liquid as an argument: text such as "66 Be", if it has a unit of its own."""
    cell, unit = f"{{{key}:raw}}", f"{{{key}_unit:raw}}"
    return f'IF(AND(ISNUMBER({cell}),{unit}<>""),SUBSTITUTE({cell},",",".")&" "&{unit},{{{key}}})'


_MIX = (
    f"SOLUTION_MIX({{substance}},{_in_its_unit('stock')},{{target}},{{volume}}*{{unit_litres}},{{unit}},{{temp}},"
    f"IF({IS_WATER},0,{_in_its_unit('diluent')}),{chosen_by('{job}', _BASES)})"
)


def _by_mass(tables: Mixing | None, key: str, label: str, unit: str) -> Result:
    formula = f'SOLUTION_CONVERT({{substance}},{{{key}}},{{{unit}}},"%mass",{{temp}})'
    if tables:
        formula = tables.by_mass(key)
    if key == "diluent":
        formula = f'IF({{target:raw}}="","",IF({IS_WATER},0,{formula}))'
    return Result(f"{key}_percent", label, formula, unit="% by mass", format="0.00")


def _part(tables: Mixing | None, key: str, label: str, *, main: bool = False) -> Result:
    """One line of SOLUTION_MIX's block, in the user's units."""
    size, unit = ("unit_litres", "volume_unit") if key.endswith("_L") else ("unit_kilograms", "mass_unit")
    name = key.replace("_L", "_volume").replace("_kg", "_mass")
    formula = f"INDEX({_MIX},{REGISTRY['SOLUTION_MIX'].labels.index(key) + 1},2)/{{{size}}}"
    if tables:
        formula = f"{PARTS[key]}/{{{size}}}"
    elif key == "final_L":
        formula = unless_it_fails(_MIX, formula)
    else:  # A dry solid has no volume.
        formula = f'IF(ISERROR({{final_volume}}),{{final_volume}},IFERROR({formula},""))'
    return Result(name, label, formula, unit=f"{{{unit}}}", format=_FOUR_FIGURES, main=main)


def _percents(tables: Mixing | None) -> list[Result]:
    return [
        _by_mass(tables, "stock", "Stock", "stock_in"),
        _by_mass(tables, "diluent", "Weak liquid", "diluent_in"),
        _by_mass(tables, "target", "Mixture", "unit"),
    ]


_BOILS = f"IF(ISNUMBER({{heat}}),{{heat}}>={in_switch(str(_MAY_BOIL))},FALSE)"
_BOILING = "The mixture may boil. Add the acid in small portions, and let it cool between them."


def _why(tables: Mixing | None) -> Why:
    return Why(checks=[(_BOILS, _BOILING), *(tables.checks() if tables else ())])


def _heat(tables: Mixing | None, help: str = "") -> Result:
    call = f"MIXING_TEMP({{substance}},{_in_its_unit('stock')},{{target}},{{unit}},{{temp}})"
    reached = in_switch(tables.heat() if tables else call)
    formula = f'IF(AND({{substance}}="H2SO4",{IS_WATER},ISNUMBER({{final_volume:raw}})),{reached},"")'
    return Result("heat", "It heats up to", formula, unit="{temp_unit}", format="0", alert=_BOILS, help=help)


def _amount(key: str, unit: str) -> str:
    """Text such as "48.62 L", to four figures or more."""
    return f'FIXED({{{key}}},MAX(0,3-INT(LOG10(MAX({{{key}}},0.001)))),TRUE)&" "&{{{unit}}}'


def _recipe(book: Book, tables: Mixing | None) -> None:
    sheet = book.sheet("Recipe", "Dilution", "Type in the yellow cells. The units are in the lower part of the sheet.")
    sheet.heading("What you have and what you want")
    sheet.settings(SUBSTANCE, JOB, STOCK, TARGET, DILUENT, AMOUNT, TEMP)
    sheet.heading("What to measure out")
    stock = f'{_amount("stock_volume", "volume_unit")}&" ("&{_amount("stock_mass", "mass_unit")}&")"'
    weak = f'{_amount("diluent_volume", "volume_unit")}&" ("&{_amount("diluent_mass", "mass_unit")}&")"'
    solid = f'"Dissolve "&{_amount("stock_mass", "mass_unit")}&" of the solid in "'
    recipe = f'IF(ISNUMBER({{stock_volume}}),"Add "&{stock}&" of stock to ",{solid})&{weak}&" of "&{{weak_name}}'
    recipe += f'&". That makes "&{_amount("final_volume", "volume_unit")}&" of "&{{target}}'
    recipe += '&IF(ISNUMBER({target})," "&{unit},"")&"."'
    # The order of adding is a matter of safety, so it is only given where the stock is the stronger.
    recipe = f'IF({{stock_percent}}>{{diluent_percent}},{recipe},"The stock is the weaker liquid. Swap the two.")'
    sheet.note(f'=IF(COUNT({{stock_mass}},{{stock_percent}},{{diluent_percent}})=3,{recipe},"")', STRONG, lines=2)
    parts = (
        _part(tables, "stock_L", "Stock, by volume", main=True),
        _part(tables, "stock_kg", "Stock, by mass"),
        _part(tables, "diluent_L", "{weak_label}, by volume", main=True),
        _part(tables, "diluent_kg", "{weak_label}, by mass"),
        _part(tables, "final_L", "Mixture"),
        replace(
            _part(tables, "contraction_L", "Contraction"), help="The mixture takes up this much less than its parts."
        ),
    )
    call = 'SOLUTION_DENSITY({substance},SUBSTITUTE({target_percent},",",".")&" %mass",{temp})'
    density = Result(
        "final_density",
        "Density of the mixture",
        "{mixed_density}" if tables else call,
        unit="g/cm3",
        format="0.0000",
        help="To check it with, once it is back at the temperature above.",
    )
    heat = _heat(tables, "For sulphuric acid in water, if no heat is lost.")
    sheet.results(*parts, density, heat)
    percents = _percents(tables)
    sheet.why(_why(tables), *([*percents, *tables.steps] if tables else ()), *parts, *percents, density, heat)
    caution = (
        "Add acid or alkali to the water, never water to it: slowly, stirring, and with protection. The mixture gets "
        "hot, and has its final volume only when it has cooled."
    )
    by_mass = 'AND({substance}="ethanol",OR({unit}="%mass",{stock_in}="%mass"))'
    cases = (
        (by_mass, "A strength here is by mass, but spirits are labelled in %vol or proof. See Units below."),
        ('AND({substance}<>"ethanol",{substance}<>"sucrose")', caution),
    )
    sheet.note(f"={first_that_applies(*cases)}", BODY, lines=2)
    sheet.heading("Strengths by mass")
    sheet.results(*percents)
    sheet.heading("Units")
    sheet.settings(UNIT, STOCK_UNIT, DILUENT_UNIT, VOLUME_UNIT, MASS_UNIT, TEMP_UNIT)
    sheet.foot(_IN_VACUUM, liquids.sources(book))


def _column(setting: Setting, label: str, *aliases: str) -> Input:
    return Input(
        setting.key,
        label,
        unit=setting.unit,
        unit_from=setting.unit_from,
        format=setting.format,
        optional=setting.optional,
        choices=setting.choices,
        vocabulary=setting.vocabulary,
        limits=setting.limits,
        percent=setting.percent,
        aliases=aliases,
    )


_COLUMNS = (
    Input("sample", "Bath or batch", kind="text", optional=True, aliases=("bath", "batch", "tank", "name", "id")),
    _column(JOB, "Job"),
    _column(STOCK, "Stock"),
    _column(TARGET, "Wanted", "wanted"),
    _column(DILUENT, "Weak liquid", "weak liquid"),
    _column(AMOUNT, "Volume", "litres"),
)


def _several(book: Book, tables: Mixing | None) -> None:
    about = (
        "{substance} at {temp} {temp_unit}, with the units of the sheet Recipe. The volume is the one to make up, the "
        "stock's to dilute, or the weak bath's to strengthen."
    )
    sheet = book.sheet("Several", "Several baths or batches", about, landscape=True)
    parts = [
        _part(tables, "stock_L", "Stock to take", main=True),
        _part(tables, "stock_kg", "Stock to take"),
        _part(tables, "diluent_L", "Water or weak liquid", main=True),
        _part(tables, "diluent_kg", "Water or weak liquid"),
        _part(tables, "final_L", "Mixture"),
    ]
    example = [
        ("New anodising bath", "make up", 93, 15, None, 500),
        ("Tank 2, run down", "strengthen", 93, 15, 13.2, 460),
        ("Tank 3, too strong", "dilute", 17.5, 15, None, 400),
    ]
    steps = (
        [
            replace(step, label=f"{STEP} {step.key}", unit="", hidden=True)
            for step in (*_percents(tables), *tables.steps)
        ]
        if tables
        else []
    )
    columns = [*_COLUMNS, *steps, *parts, _heat(tables), _why(tables)]
    sheet.table(
        "jobs", columns, example=ExampleRows(example, ["target", "volume"]), data=True, spare=LOG_ROOM, freeze=True
    )
    sheet.foot(_IN_VACUUM, liquids.sources(book))


def build(book: Book) -> None:
    if book.value(SUBSTANCE) == "ethanol" and UNIT.key not in book.filling.settings:
        raise UserError("For ethanol say what the strengths are in: --set unit=%vol, unit=proof or unit=%mass.")
    tables = _tables(book)
    _recipe(book, tables)
    _several(book, tables)
    formulas = {
        "stock_in": 'IF({stock_unit:raw}="",{unit},{stock_unit:raw})',
        "diluent_in": 'IF({diluent_unit:raw}="",{unit},{diluent_unit:raw})',
        "unit_litres": chosen_by("{volume_unit}", _LITRES),
        "unit_kilograms": chosen_by("{mass_unit}", _KILOGRAMS),
        "volume_of": 'IF({job:raw}="dilute","of the stock",IF({job:raw}="strengthen","of the weak bath","to make up"))',
        "weak_name": f'IF({IS_WATER},"water","the weak liquid")',
        "weak_label": f'IF({IS_WATER},"Water","Weak liquid")',
    }
    derived = book.sheet("Derived", "Derived from the settings", hidden=True)
    derived.results(
        *(Result(key, key, formula) for key, formula in formulas.items()), *(tables.steps if tables else ())
    )


TEMPLATE = Template(
    "dilution",
    "Make up, strengthen or dilute a bath or a spirit: what to measure out, by volume and by mass.",
    build,
    options=[
        SUBSTANCE,
        JOB,
        STOCK,
        TARGET,
        DILUENT,
        AMOUNT,
        TEMP,
        UNIT,
        STOCK_UNIT,
        DILUENT_UNIT,
        VOLUME_UNIT,
        MASS_UNIT,
        TEMP_UNIT,
    ],
    # A column that a file lacks is filled with the option of the same name.
    columns=[replace(column, optional=column.optional or column.key != "volume") for column in _COLUMNS],
    made_for=[SUBSTANCE, UNIT, STOCK_UNIT, DILUENT_UNIT],
)
