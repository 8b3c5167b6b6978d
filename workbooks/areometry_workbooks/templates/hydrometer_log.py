"""A log of hydrometer readings: corrected reading, strength, limits and trend."""

from dataclasses import replace
from datetime import date, timedelta

from areometry import InputError
from areometry.doors.text import Vocabulary, split_quantity

from .. import look
from ..errors import UserError
from . import _liquids as liquids
from . import _logs
from ._logs import SPARE_ROWS, spare_rows
from .kit import (
    TEMP_UNIT,
    WARNING,
    Book,
    Chart,
    ExampleRows,
    Input,
    Result,
    Series,
    Setting,
    Template,
    Value,
    Why,
    first_that_applies,
    is_percent_formatted,
)
from .standalone import certificate
from .standalone import liquids as tables

_LIQUIDS = liquids.vocabulary("HYDROMETER_CORR", "liquid")
_SCALES = liquids.vocabulary("HYDROMETER_CORR", "scale")
_EVERYDAY = ("H2SO4", "ethanol", "sucrose", "wort", "must", "water", "NaOH", "KOH", "NH3", "HCl", "HNO3", "NaCl")
_WATCHABLE = ("corrected", "strength", "concentration")
_TREND_ROWS = 200
_MARKS = 15
_BY_MASS = '"%mass"'
_AS_PERCENTAGE = is_percent_formatted("{reading}")


def _read_liquid(text: str) -> Value:
    typed = split_quantity(text)
    if typed and typed.readings and not typed.unit:
        if not 0 <= typed.readings[0] <= 0.003:
            raise InputError(f"liquid {text} is neither a name nor a cubic expansion per K, such as 0.00095.")
        return typed.readings[0]
    return _LIQUIDS.resolve(text, "liquid")


LIQUID = Setting(
    "liquid",
    "Liquid",
    default="H2SO4",
    choices=list(dict.fromkeys((*_EVERYDAY, *_LIQUIDS.names))),
    strict=False,
    read=_read_liquid,
    ends_example=True,
    help="Battery acid is H2SO4. For a liquid that is not listed, type its cubic expansion per K.",
)
SCALE = Setting(
    "scale",
    "Scale of the hydrometer",
    default="g/cm3",
    choices=(*liquids.DENSITY_SCALES, *liquids.STRENGTH_SCALES),
    strict=False,
    vocabulary=_SCALES,
    ends_example=True,
    help="As printed on the stem. Any other SG a/b may be typed.",
)
REF_TEMP = liquids.stated_temperature(
    "ref_temp", "Correct at", "As printed on the stem. Blank is the scale's own temperature: 20 °C for g/cm3."
)
GLASS = Setting(
    "glass",
    "Expansion of the glass",
    unit="per K",
    default=25e-6,
    format="0.0000000",
    limits=(0, 5e-4),
    help="Cubic. 0.000025 is the conventional value of ISO 1768. For a digital density meter type 0.",
)
CORRECTION = Setting(
    "correction",
    "Constant correction",
    unit="{scale}",
    optional=True,
    ends_example=True,
    help="True minus read. Use either this or the certificate's table below.",
)
OUTPUT = replace(
    SCALE,
    key="output",
    label="Corrected reading in",
    default=None,
    optional=True,
    help="Blank is the hydrometer's own scale.",
)
CONCENTRATION = Setting(
    "concentration_unit",
    "Concentration in",
    default="g/L",
    choices=liquids.CONCENTRATIONS[1:],
    vocabulary=liquids.vocabulary("SOLUTION_CONVERT", "to_unit"),
    optional=True,
    help="A second measure of the strength, at 20 °C. Clear it for none.",
)
BRANCH = Setting(
    "branch",
    "Branch",
    choices=("low", "high"),
    optional=True,
    help="Only where two strengths share a density, as for H2SO4 above about 94 %. It holds for every row.",
)
WATCH = Setting(
    "limits_on",
    "Limits and trend are of",
    default="corrected",
    choices=_WATCHABLE,
    vocabulary=Vocabulary("column", {"corrected": ("corrected reading",), "strength": (), "concentration": ()}),
    ends_example=True,
    help="Which column of the log: the corrected reading, the strength or the concentration.",
)
LOW = Setting("low", "Lower limit", unit="{watched_unit}", example=1.24, optional=True, help="A row below it is LOW.")
HIGH = Setting(
    "high", "Upper limit", unit="{watched_unit}", example=1.29, optional=True, help="A row above it is HIGH."
)
_MADE_FOR = (LIQUID, SCALE, REF_TEMP, GLASS, OUTPUT, CONCENTRATION, BRANCH)

DATE = replace(_logs.DATE, aliases=("day", *_logs.DATE.aliases))
SAMPLE = Input("sample", "Sample", kind="text", aliases=("sample id", "sample name", "sample no", "id", "name", "cell"))
READING = Input(
    "reading",
    "Reading",
    unit="{scale}",
    aliases=("hydrometer reading", "hydrometer", "density", "gravity", "specific gravity", "SG", "sp gr"),
)
TEMP = Input("temp", "Temperature", temperature=True, format="0.0", aliases=("temperature", "t", "sample temperature"))
NOTES = replace(_logs.NOTES, width=22)

# Invented: a standby battery's pilot cell, read weekly as it runs down, is recharged and is topped up.
_READINGS = (
    *((1.279, 18.5), (1.276, 21.0), (1.279, 14.5), (1.280, 9.0), (1.272, 16.5), (1.264, 23.0), (1.256, 28.5)),
    *((1.249, 31.0), (1.246, 27.5), (1.236, 22.0), (1.270, 33.5), (1.277, 24.0), (1.268, 20.5), (1.277, 17.0)),
    *((1.278, 12.5), (1.273, 19.0)),
)
_REMARKS = {7: "Charger fault", 10: "After recharge", 12: "Topped up with water"}
_EXAMPLE = [
    (date(2025, 3, 3) + timedelta(weeks=week), "Pilot cell", reading, temp, _REMARKS.get(week))
    for week, (reading, temp) in enumerate(_READINGS)
]


def _call(output: str) -> str:
    correction = "IF({certificate_points:raw}>0,{certificate.mark:error},N({correction:raw}))"
    leading = "{reading},{temp},{liquid:raw},{scale:raw},{stem_temp:raw}"
    return f'HYDROMETER_CORR({leading},{output},{correction},{{glass:raw}},"",{{branch:raw}})'


def _calls() -> tuple[str, str, str]:
    """For the corrected reading, the strength and the concentration."""
    concentration = f"SOLUTION_CONVERT({{liquid:raw}},{{strength:raw}},{_BY_MASS},{{concentration_unit:raw}})"
    return _call("{output:raw}"), _call(_BY_MASS), concentration


def _from_tables(book: Book) -> tuple[str, str, str]:
    """The same, in the standalone edition."""
    liquid, scale, ref_temp, glass, output, unit, branch = map(book.value, _MADE_FOR)
    read, at = book.readings.read, (certificate.TRUE_READING, "{temp}")
    corrected = read(tables.corrected(liquid, scale, ref_temp, output, glass, branch), *at)
    if not _has_strength(book):
        return corrected, '""', '""'
    strength = read(tables.strength(liquid, scale, ref_temp, glass, branch, unit), *at)
    return corrected, strength, read(tables.concentration(liquid, unit), "{strength}") if unit else '""'


def _has_strength(book: Book) -> bool:
    return tables.number("SOLUTION_CONVERT", book.value(LIQUID), 0.0, "%mass", "fraction") is not None


def _results(book: Book) -> list[Result]:
    corrected, strength, concentration = _from_tables(book) if book.standalone else _calls()
    corrected = f'IF({{problem:raw}}="",{corrected},"")'
    # A finished wine or beer may be lighter than water. It has a corrected reading, but no strength.
    strength = f'IFERROR({strength},IF({{ferments:raw}},"",#NUM!))'
    strength = f'IF({{corrected:raw}}="","",IF({{has_strength:raw}},{strength},""))'
    concentration = f'IF(OR(ISTEXT({{strength:raw}}),{{concentration_unit:raw}}=""),"",{concentration})'
    results = [
        Result("corrected", "Corrected reading", corrected, unit="{corrected_unit}", main=True, width=21),
        Result("strength", "Strength", strength, unit="% by mass", format="0.00", main=True),
        Result("concentration", "Concentration", concentration, unit="{second_unit}", format="0.00"),
    ]
    # Excel's add-in refuses a reading such as "40%", but Calc's cannot see it. CELL in these formulas would make Excel
    # recalculate the whole log at every keystroke, so the number is only hidden.
    results = [replace(result, formats=[(_AS_PERCENTAGE, '"#VALUE!"')]) for result in results]
    return [liquids.in_scale(results[0], "corrected_scale", book.value(OUTPUT) or book.value(SCALE)), *results[1:]]


def _verdict() -> Result:
    value = "CHOOSE({watched:raw},{corrected:raw},{strength:raw},{concentration:raw})"
    verdict = f'IF({value}<{{least:raw}},"LOW",IF({value}>{{most:raw}},"HIGH",{{passed:raw}}))'
    formula = f'IF(AND(ISNUMBER({value}),{{limits_problem:raw}}=""),{verdict},"")'
    return Result(
        "check", "Limits", formula, kind="text", alert='OR({check}="LOW",{check}="HIGH")', good='{check}="OK"'
    )


def _log(book: Book) -> None:
    about = "{liquid}, read in {scale}, with {corrected_by}. Type in the yellow cells here and in Settings."
    sheet = book.sheet("Log", "Hydrometer log", about, landscape=True)
    sheet.notices.append('IF(limits_problem="","",limits_problem&" ")')
    checks = [('{problem}<>""', "={problem}"), *[(certificate.OUTSIDE, certificate.OUTSIDE_REASON)] * book.standalone]
    why = Why(checks=checks, ignores=["check"], percentages=["reading"])
    reading = liquids.in_scale(READING, "scale", book.value(SCALE))
    columns = (DATE, SAMPLE, reading, TEMP, *_results(book), _verdict(), NOTES, why)
    example = ExampleRows(_EXAMPLE, ["reading"])
    sheet.table("log", columns, example=example, data=True, spare=spare_rows(book), freeze=True)
    sheet.foot(liquids.sources(book), *["The example's readings and limits are invented."] * book.is_example)


def _settings(book: Book) -> None:
    sheet = book.sheet("Settings", "Settings", "These apply to every row of the log.")
    sheet.heading("Liquid and instrument")
    sheet.settings(LIQUID, SCALE, REF_TEMP, TEMP_UNIT, GLASS, CORRECTION)
    sheet.heading("Results")
    sheet.settings(OUTPUT, CONCENTRATION, BRANCH)
    sheet.heading("Limits")
    sheet.settings(WATCH, LOW, HIGH)
    sheet.note('=TRIM({problem}&" "&{limits_problem})', WARNING)
    sheet.heading("Certificate")
    sheet.note("The correction is true minus read, and is interpolated between the marks. Leave it empty for none.")
    marks = [Input("mark", "Mark", unit="{scale}"), Input("error", "Correction", unit="{scale}")]
    scale = book.value(SCALE)
    sheet.table("certificate", [liquids.in_scale(m, "scale", scale) for m in marks], spare=_MARKS)


def _trend(book: Book) -> None:
    sheet = book.sheet("Trend", "Trend", "{watched_name} ({watched_unit}) of {liquid}.", landscape=True)

    sheet.notices.append('IF(mixed,"There is no trend while rows of the example stand among yours in the log. ","")')

    def figure(key: str, label: str, function: str, least: int) -> Result:
        formula = f'IF(COUNT({{trend.value}})<{least},"",{function}({{trend.value}}))'
        result = Result(key, label, formula, unit="{watched_unit}")
        now = (book.value(OUTPUT) or book.value(SCALE)) if book.value(WATCH) == "corrected" else None
        return liquids.in_scale(result, "watched_scale", now)

    sheet.heading("The whole log")
    sheet.results(
        Result("results", "Rows with a result", "COUNT({log.corrected})", format="0"),
        Result("failures", "Rows to mend", "ROWS({log.why})-COUNTBLANK({log.why})", format="0", alert="{failures}>0"),
        Result(
            "outside",
            "Rows outside the limits",
            'COUNTIF({log.check},"LOW")+COUNTIF({log.check},"HIGH")',
            format="0",
            alert="{outside}>0",
        ),
    )
    sheet.heading("The rows in the chart")
    sheet.results(
        figure("mean", "Mean", "AVERAGE", 1),
        figure("deviation", "Standard deviation", "STDEV", 2),
        figure("lowest", "Lowest", "MIN", 1),
        figure("highest", "Highest", "MAX", 1),
    )
    series = [Series("Result", "trend.line", "trend.value", "both")]
    series += [Series("", "trend.line", limit, "dashed", look.ALERT) for limit in ("low", "high")]
    chart = Chart(f"The last {_TREND_ROWS} rows, and the limits", "Row of the log", "", series, x_format="0")
    sheet.beside().chart(chart, rows=24, width=90)


def _derived(book: Book) -> None:
    """What follows from the settings, worked out once rather than in every row."""
    sheet = book.sheet("Derived", "Derived from the settings", hidden=True)
    limits = "COUNT({low:raw},{high:raw})"
    problem = first_that_applies(
        *((f'{{{needed.key}:raw}}=""', f'The setting "{needed.label}" is blank.') for needed in (LIQUID, SCALE, GLASS)),
        liquids.lacks_its_unit(REF_TEMP),
        (
            "AND({certificate_points:raw}>0,N({correction:raw})<>0)",
            "Give a constant correction or a certificate, not both.",
        ),
        ("ISTEXT({correction:raw})", "The constant correction must be a number."),
        ("COUNTA({certificate.mark:error})>COUNT({certificate.mark:error})", "The certificate must hold only numbers."),
        *certificate.PROBLEMS * book.standalone,
    )
    # Apart from the other problems, since the example's limits follow the log, and each row's calls must not.
    limits_problem = first_that_applies(
        (f"SIGN(LEN({{low:raw}}))+SIGN(LEN({{high:raw}}))>{limits}", "The limits must be numbers."),
        (f"AND({limits}=2,{{low:raw}}>{{high:raw}})", "The lower limit is above the upper."),
    )
    is_plain = liquids.one_of("{corrected_scale:raw}", liquids.PLAIN_DENSITIES)
    plain_scale = liquids.one_of("{scale:raw}", liquids.PLAIN_DENSITIES)
    own_temperature = f'IF({plain_scale}," at 20 °C"," at the temperature of "&{{scale:raw}})'
    stated = f'IF({{stem_temp:raw}}="",{own_temperature}," at "&{{stem_temp:raw}})'
    named = f'OR({is_plain},AND({{output:raw}}="",{{stem_temp:raw}}<>""))'
    has_strength = f'ISNUMBER(SOLUTION_CONVERT({{liquid:raw}},0,{_BY_MASS},"fraction"))'
    formulas = {
        "problem": problem,
        "limits_problem": limits_problem,
        "mixed": "AND({log_example_rows:raw}>0,NOT({example_holds:raw}))" if book.is_example else "FALSE",
        "stem_temp": liquids.with_its_unit(REF_TEMP),
        "certificate_points": "COUNT({certificate.mark:error})",
        "has_strength": str(_has_strength(book)).upper() if book.standalone else has_strength,
        "ferments": liquids.one_of("{liquid:raw}", ("wort", "must")),
        "corrected_by": first_that_applies(
            ("{certificate_points:raw}>0", "the certificate's corrections"),
            ("N({correction:raw})<>0", "a constant correction"),
            ("TRUE", "no correction from a certificate"),
        ),
        "corrected_scale": 'IF({output:raw}="",{scale:raw},{output:raw})&""',
        "corrected_unit": f'{{corrected_scale:raw}}&IF({named},{stated},"")',
        "second_unit": 'IF({concentration_unit:raw}="","none",{concentration_unit:raw})',
        "watched": 'IF({limits_on:raw}="strength",2,IF({limits_on:raw}="concentration",3,1))',
        "watched_name": 'CHOOSE({watched:raw},"Corrected reading","Strength","Concentration")',
        "watched_scale": 'CHOOSE({watched:raw},{corrected_scale:raw},"%mass",{second_unit:raw})',
        "watched_unit": 'CHOOSE({watched:raw},{corrected_scale:raw},"% by mass",{second_unit:raw})',
        # The slack keeps a result that is on a limit from being flagged for a rounding error.
        "least": "IF(ISNUMBER({low:raw}),{low:raw}-1E-9,-1E+99)",
        "most": "IF(ISNUMBER({high:raw}),{high:raw}+1E-9,1E+99)",
        "passed": f'IF({limits}>0,"OK","")',
        "first_line": "ROW(INDEX({log.reading},1))",
        "last_line": "MAX({first_line:raw}-1,SUMPRODUCT(MAX((LEN({log.reading})>0)*ROW({log.reading}))))",
        "skipped": f"MAX(0,{{last_line:raw}}-{{first_line:raw}}+1-{_TREND_ROWS})",
    }
    sheet.results(*(Result(key, key, formula) for key, formula in formulas.items()))
    line = "{first_line}+{skipped}+{row}-1"
    value = "INDEX({log.corrected:concentration},{skipped:raw}+{row},{watched:raw})"
    columns = [
        Result("line", "Row of the log", f'IF(OR({{mixed}},{line}>{{last_line}}),"",{line})'),
        Result("value", "Result", f'IF(LEN({{line:raw}})=0,"",IF(ISNUMBER({value}),{value},""))'),
    ]
    sheet.table("trend", columns, spare=_TREND_ROWS)
    if book.standalone:
        certificate.put_in_order(sheet, _MARKS + len(book.filling.tables.get("certificate", ())))


def build(book: Book) -> None:
    low, high = book.value(LOW), book.value(HIGH)
    if isinstance(low, float) and isinstance(high, float) and low > high:
        raise UserError(f"The lower limit {low:g} is above the upper limit {high:g}.")
    _log(book)
    _settings(book)
    _trend(book)
    _derived(book)


TEMPLATE = Template(
    "hydrometer-log",
    "Hydrometer readings to corrected reading and strength, with a certificate, limits and a trend chart.",
    build,
    options=[
        *(LIQUID, SCALE, REF_TEMP, TEMP_UNIT, GLASS, CORRECTION),
        *(OUTPUT, CONCENTRATION, BRANCH, WATCH, LOW, HIGH, SPARE_ROWS),
    ],
    columns=[DATE, replace(SAMPLE, optional=True), READING, TEMP, NOTES],
    made_for=_MADE_FOR,
)
