"""Batches of beer, wine or cider as they ferment: gravity, alcohol and attenuation, by any instrument."""

import re
from dataclasses import replace
from datetime import date, timedelta

from areometry.doors.text import Vocabulary

from . import _liquids as liquids
from ._logs import DATE, HAS_READING, NOTES, SPARE_ROWS, as_key, spare_rows
from .kit import (
    TEMP_UNIT,
    Array,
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
from .standalone import brewing

_MOST_BATCHES = 200
_SHOWN = 5  # batches on the page, one for each colour
_POINTS = 60  # on a batch's curve
_ROWS = 100_000  # more than a log has. A row's place in time is its minute times this, plus its number
_DAYS_BEFORE = 10_000  # from which the minutes count, so that every place is above 0, which stands for none
_NOISE = 0.5  # Plato, or 0.002 in gravity, by which a reading may exceed the original and still count as it
_GRAVITY = "0.000"

_INSTRUMENTS = Vocabulary(
    "instrument",
    {
        "hydrometer": ("saccharometer", "spindle"),
        "refractometer": ("refracto",),
        "sensor": ("floating sensor", "Tilt", "iSpindel", "RAPT", "RAPT Pill", "density meter", "EasyDens"),
    },
)

SCALE = Setting(
    "scale",
    "Scale of hydrometer and sensor",
    default="SG 20/20",
    choices=("SG 20/20", "SG 60/60F", "Plato", "Brix", "Oechsle", "points", "Be heavy", "g/cm3"),
    strict=False,
    vocabulary=liquids.vocabulary("HYDROMETER_CORR", "scale"),
    ends_example=True,
    help="As printed on the stem. A refractometer is always read in Brix.",
)
INSTRUMENT = Setting(
    "instrument",
    "Usual instrument",
    choices=_INSTRUMENTS.names,
    vocabulary=_INSTRUMENTS,
    optional=True,
    help="For rows that name none. Blank is a hydrometer, but for the scale Brix it must be stated.",
)
FACTOR = Setting(
    "factor",
    "Refractometer's wort factor",
    default=1.04,
    format="0.00",
    limits=(0.98, 1.1),
    help="Its Brix over a hydrometer's Plato in unfermented wort. For grape must, use 1.",
)
MODEL = Setting(
    "model",
    "Formula for alcohol",
    default="Balling",
    choices=liquids.vocabulary("FERMENTATION_ABV", "model").names,
    help="They agree within about 0.1 %vol for ordinary beer.",
)

DAY = Input("day", "Or day no.", optional=True, aliases=("days", "day no"))
BATCH = Input("sample", "Batch", kind="text", optional=True, width=14, aliases=("lot", "fermenter"))
READ_BY = Input(
    "read_by",
    "Instrument",
    kind="text",
    optional=True,
    choices=_INSTRUMENTS.names,
    vocabulary=_INSTRUMENTS,
    width=15,
    aliases=("method", "device"),
)
READING = Input(
    "reading",
    "Reading",
    unit="{scale}",
    formats=[("{reading}<2", _GRAVITY)],
    aliases=("hydrometer reading", "hydrometer", "refractometer", "density", "gravity", "specific gravity", "SG"),
)
TEMP = Input(
    "temp", "Temperature", temperature=True, format="0.0", optional=True, limits=(-5, 45), aliases=("temperature", "t")
)

# Invented: a day, a reading and a temperature for each.
_BATCHES = {
    ("Pale ale", "hydrometer", date(2025, 3, 1)): (
        *((0, 1.051, 24.0), (2, 1.036, 20.5), (4, 1.020, 21.0), (7, 1.013, 19.5), (11, 1.011, 18.0)),
        (14, 1.011, 18.0),
    ),
    ("Stout", "refractometer", date(2025, 3, 8)): ((0, 16.4), (2, 13.8), (5, 10.4), (9, 9.2), (13, 8.9)),
    ("Lager", "sensor", date(2025, 3, 10)): (
        *((0, 1.046, 11.0), (3, 1.039, 11.5), (6, 1.027, 12.0), (9, 1.018, 12.0), (12, 1.013, 14.0)),
    ),
}
_EXAMPLE = [
    (start + timedelta(day), None, batch, instrument, *measured)
    for (batch, instrument, start), readings in _BATCHES.items()
    for day, *measured in readings
]


def _of_batch(key: str) -> str:
    return f"INDEX({{batches.{key}}},{{batch}})"


def _count(name: str) -> str:
    return f'COUNTIFS({{log.name}},{name},{{log.order}},">0")'


def _line(name: str, from_last: str) -> str:
    """The number of a batch's row, picked by its place in time. It goes through the whole log, so it is slow."""
    return f"MOD(SUMPRODUCT(LARGE(({{log.name}}={name})*{{log.order}},{from_last})),{_ROWS})"


def _hidden_columns(book: Book) -> list[Result]:
    """``own`` is the Plato that a row would have if nothing had fermented, and so what an original is taken from."""
    lacks = first_that_applies(
        ("{untimed:raw}", "Give the date, or the day no., as the other rows do."),
        ('{used:raw}=""', "Say whether this Brix is a hydrometer's or a refractometer's, here or in Settings."),
        (f"NOT({liquids.one_of('{used:raw}', _INSTRUMENTS.names)})", "Choose the instrument from the list."),
        ('AND({used:raw}="hydrometer",{temp:raw}="")', "Temperature is blank, and a hydrometer needs it."),
        ('AND({used:raw}="refractometer",NOT(ISNUMBER({reading:raw})))', "Reading must be a number, in Brix."),
    )
    time = "IF({dated:raw},{date:raw},IF({numbered:raw},{day:raw},0))"
    untimed = "IF({dated:raw},NOT(ISNUMBER({date:raw})),AND({numbered:raw},NOT(ISNUMBER({day:raw}))))"

    def by(instrument: str, formula: str) -> str:
        return f'IF(AND({{lacks:raw}}="",{{used:raw}}="{instrument}"),{formula},"")'

    by_glass = 'HYDROMETER_CORR({reading},{temp},"wort",{scale:raw},"","Plato")'
    by_sensor = 'HYDROMETER_CONVERT({reading},{scale:raw},"Plato")'
    if book.standalone:
        by_glass, by_sensor = brewing.by_glass(book, book.value(SCALE)), brewing.by_sensor(book, book.value(SCALE))
    formulas = {
        "used": 'IF({read_by:raw}="",{usual:raw},{read_by:raw})',
        "untimed": untimed,
        "lacks": f'IF({{problem:raw}}="",{lacks},{{problem:raw}})',
        "name": as_key("{sample:raw}"),
        "opens": 'IF(MATCH({name:raw},{log.name},0)={row},{row},"")',
        "batch": 'IFERROR(MATCH({name:raw},{batches.name},0),"")',
        "time": f'IF({{untimed:raw}},"",{time})',
        "by_glass": by("hydrometer", by_glass),
        "by_sensor": by("sensor", by_sensor),
        "own": 'IF({used:raw}="hydrometer",{by_glass:raw},IF({used:raw}="sensor",{by_sensor:raw},'
        + by("refractometer", "{reading}/{factor:raw}")
        + "))",
    }
    order = f"IF(ISNUMBER({{time:raw}}),ROUND(MAX(0,{{time:raw}}+{_DAYS_BEFORE})*1440,0)*{_ROWS}+{{row}},0)"
    columns = [Result(key, key, f'IF({HAS_READING},{formula},"")', hidden=True) for key, formula in formulas.items()]
    opening = f"INDEX({{log.order}},{_of_batch('opens')})"
    early = f'IF(OR({opening}=0,{{order:raw}}<{opening}),1,"")'
    return [*columns, Result("order", "order", order, hidden=True), Result("early", "early", early, hidden=True)]


def _for_all_rows(call: str, result: Result) -> Result | Array:
    """One call for the whole column. Any edit may change a batch's original, and would else call for every row.

    The columns that it reads must hold no error, since in Calc one error in a range fails the whole call.
    """
    if result.formula:  # the standalone edition reads its tables row by row
        return result
    whole = re.sub(r"\{(\w+)\}", r"{log.\1}", call)
    return Array(whole, [replace(result, explained_by=call)])


def _results(book: Book) -> list[Result | Array]:
    original = _of_batch("original")
    has_fallen = 'IF(COUNT({own:raw},{original:raw})=2,AND({used:raw}="refractometer",{own:raw}<{original:raw}))'
    is_noise = f"AND({{sound}}>{{original}},{{sound}}<{{original}}+{_NOISE})"
    refracted = 'IF(LEN({original:raw})=0,"",IF(LEN({brix:raw})=0,{own},{by_light:raw}))'
    extract = f'IF({{used:raw}}="refractometer",{refracted},{{own}})'
    by_light = gravity = alcohol = ""
    if book.standalone:
        by_light, gravity = brewing.by_light(book), brewing.gravity(book, "{sound}")
        alcohol = brewing.alcohol(book, book.value(MODEL))
    return [
        Result("original", "Original", f'IF(ISNUMBER({original}),{original},"")', hidden=True),
        Result("days", "Days", f"{{time}}-{_of_batch('began')}", format="0.0", width=7),
        Result("brix", "Original Brix", f'IF({has_fallen},{{original:raw}}*{{factor:raw}},"")', hidden=True),
        Result("brix_now", "Reading", 'IF(LEN({brix:raw})=0,"",{reading:raw})', hidden=True),
        _for_all_rows(
            'REFRACTOMETER_CORR({brix},{brix_now},"Plato",{factor:raw})',
            Result("by_light", "by_light", by_light, hidden=True),
        ),
        Result("extract", "Extract", extract, unit="Plato", format="0.0"),
        Result("sound", "Extract", 'IF(ISNUMBER({extract:raw}),{extract:raw},"")', hidden=True),
        _for_all_rows(
            'HYDROMETER_CONVERT({sound},"Plato","SG")',
            Result("gravity", "Gravity", gravity, unit="SG", format=_GRAVITY, main=True),
        ),
        Result("now", "Extract", f"IF({is_noise},{{original}},{{sound}})", hidden=True),
        _for_all_rows(
            'FERMENTATION_ABV({original},{now},"Plato",{model:raw})',
            Result("alcohol", "Alcohol", alcohol, unit="%vol", format="0.0", main=True),
        ),
        Result("attenuation", "Attenuation", "0*{alcohol}+100*(1-{now}/{original})", unit="%, apparent", format="0"),
    ]


def _readings(book: Book) -> None:
    about = "The earliest reading of each batch is its original gravity. A refractometer is read in Brix."
    sheet = book.sheet("Readings", "Fermentation log", about, landscape=True)
    why = Why(
        checks=[
            ('{lacks}<>""', "={lacks}"),
            ('{batch}=""', f"A log takes {_MOST_BATCHES} batches. Begin another."),
            ('AND({original}="",NOT(ISERROR({own})))', "The batch's earliest reading has no result. Mend that first."),
            (
                f"IF(COUNT({{original}},{{own}})=2,{{own}}>={{original}}+{_NOISE},FALSE)",
                "It is above the batch's earliest reading. Delete a false one; after adding sugar, begin a new batch.",
            ),
            *brewing.CHECKS * book.standalone,
        ],
    )
    columns = (DATE, DAY, BATCH, READ_BY, READING, TEMP, NOTES, *_hidden_columns(book), *_results(book), why)
    example = ExampleRows(_EXAMPLE, ["reading"])
    sheet.table("log", columns, example=example, data=True, spare=spare_rows(book), freeze=True)
    sheet.foot(
        "A hydrometer is corrected for temperature as in sucrose, and a refractometer for alcohol by Novotny "
        "(2017). A sensor's reading is taken as it is.",
        f"A reading up to {_NOISE} Plato above the original counts as no alcohol. The result is within 0.4 %vol for "
        "beer; for wine, mead and strong beer allow a tenth of it.",
        *["The example's readings are invented."] * book.is_example,
    )


def _batches(book: Book) -> None:
    about = f"The last {_SHOWN} batches of the sheet Readings, each at its latest reading."
    sheet = book.sheet("Batches", "Fermentation", about, landscape=True)

    def at(end: str, key: str) -> str:
        value = f"INDEX({{log.{key}}},{{{end}}})"
        return f'IFERROR(IF(ISNUMBER({value}),{value},NA()),"")'

    position = f"MAX(0,{{batch_count:raw}}-{_SHOWN})+{{row}}"
    mend = f'COUNTIFS({{log.name}},{_of_batch("name")},{{log.why}},"?*")'
    columns = [
        Result("number", "No.", 'IF({row}>{batch_count:raw},"",{row})', format="0", width=6),
        Result("batch", "batch", f'IF({{row}}>{{batch_count:raw}},"",{position})', hidden=True),
        Result("title", "Batch", f'INDEX({{log.sample}},{_of_batch("opens")})&""', kind="text", width=26),
        Result("began", "Began", at("first", "date"), kind="date"),
        Result("days", "Days", at("last", "days"), format="0.0"),
        Result("was", "Original gravity", at("first", "gravity"), format=_GRAVITY),
        Result("now", "Gravity now", at("last", "gravity"), format=_GRAVITY, main=True),
        Result("extract", "Extract now", at("last", "extract"), unit="Plato", format="0.0"),
        Result("alcohol", "Alcohol", at("last", "alcohol"), unit="%vol", format="0.0", main=True),
        Result("attenuation", "Attenuation", at("last", "attenuation"), unit="%, apparent", format="0"),
        Result("mend", "Rows to mend", mend, format="0", alert="N({mend})>0"),
        Result("first", "first", _of_batch("first"), hidden=True),
        Result("count", "count", _count(_of_batch("name")), hidden=True),
        Result("last", "last", f'IF({{count}}=0,"",{_line(_of_batch("name"), "1")})', hidden=True),
    ]
    sheet.table("shown", columns, spare=_SHOWN)
    series = [Series(f"No. {i}", f"curves.days_{i}", f"curves.gravity_{i}", "line") for i in range(1, _SHOWN + 1)]
    sheet.chart(Chart("Gravity", "Days", "", series, y_format=_GRAVITY, x_limits=(0, None)), rows=24)


def _settings(book: Book) -> None:
    sheet = book.sheet("Settings", "Settings", "These apply to every batch in the log.")
    sheet.settings(SCALE, INSTRUMENT, TEMP_UNIT, FACTOR, MODEL)


def _derived(book: Book) -> None:
    sheet = book.sheet("Derived", "Derived from the log", hidden=True)
    formulas = {
        "problem": first_that_applies(
            *((f'{{{each.key}:raw}}=""', f'The setting "{each.label}" is blank.') for each in (SCALE, MODEL)),
            ("N({factor:raw})<=0", f'The setting "{FACTOR.label}" must be a number, such as 1.04.'),
        ),
        "usual": 'IF({instrument:raw}<>"",{instrument:raw},IF({scale:raw}="Brix","","hydrometer"))',
        "dated": "COUNT({log.date})>0",
        "numbered": "COUNT({log.day})>0",
        # Then each batch's first row is its earliest, and no search is needed.
        "in_order": "COUNT({log.early})=0",
        "batch_count": f"MIN(COUNT({{log.opens}}),{_MOST_BATCHES})",
    }
    sheet.results(*(Result(key, key, formula) for key, formula in formulas.items()))

    count = _count("{name}")
    columns = [
        Result("opens", "opens", 'IF({row}>{batch_count:raw},"",SMALL({log.opens},{row}))'),
        Result("name", "name", "INDEX({log.name},{opens})", kind="text"),
        Result("first", "first", f'IF({{in_order:raw}},{{opens}},IF({count}=0,"",{_line("{name}", count)}))'),
        Result("began", "began", "INDEX({log.time},{first})"),
        Result("original", "original", 'IF(ISNUMBER(INDEX({log.own},{first})),INDEX({log.own},{first}),"")'),
    ]
    sheet.table("batches", columns, spare=_MOST_BATCHES)

    curves = []
    for i in range(1, _SHOWN + 1):
        name, count = f"INDEX({{batches.name}},INDEX({{shown.batch}},{i}))", f"INDEX({{shown.count}},{i})"
        # A sensor's thousands of readings are thinned to evenly spaced ones, with the first and the last among them.
        nth = f"IF({count}>{_POINTS},1+ROUND(({{row}}-1)*({count}-1)/{_POINTS - 1},0),{{row}})"
        formula = f'IF({i}>{{batch_count:raw}},"",IF({{row}}>{count},"",{_line(name, f"{count}+1-{nth}")}))'
        curves.append(Result(f"line_{i}", "line", formula))
        for key in ("days", "gravity"):
            curves.append(Result(f"{key}_{i}", key, f'IFERROR(INDEX({{log.{key}}},{{line_{i}}}),"")'))
    sheet.table("curves", curves, spare=_POINTS)


def build(book: Book) -> None:
    _readings(book)
    _batches(book)
    _settings(book)
    _derived(book)


TEMPLATE = Template(
    "fermentation-log",
    "Batches as they ferment, by hydrometer, refractometer or sensor: gravity, alcohol, attenuation and curves.",
    build,
    options=[SCALE, INSTRUMENT, TEMP_UNIT, FACTOR, MODEL, SPARE_ROWS],
    columns=[DATE, DAY, BATCH, READ_BY, READING, TEMP, NOTES],
    liquid="wort",
    made_for=[SCALE, MODEL],
)
