"""What holds for every standalone workbook: plain formulas, tables in sight, fixed settings, and the way back."""

import io
import itertools
import re
import zipfile
from xml.etree import ElementTree

import openpyxl
import pytest
from openpyxl.utils import coordinate_to_tuple

from areometry_workbooks import templates
from areometry_workbooks.importing import Request, read_filling
from areometry_workbooks.templates import Filling
from tests.workbooks.importing.ours.format_1.typed import SETTINGS
from tests.workbooks.importing.ours.test_way_back import FORMAT_1, assert_whole
from tests.workbooks.importing.support import Imported

from ..rebuild import FOLDER, STANDALONE, first_difference, standalone_copy
from ..support import few_spare_rows, saved

NAMES = ["acid-strength", "battery-bank", "dilution", "fermentation-log", "hydrometer-log", "spirit-gauge"]
NAMES += ["vapour-pressure"]

# Each is in the function lists of Excel 2010, Calc and Google Sheets, and none is volatile.
PLAIN_FUNCTIONS = """
    ABS AND AVERAGE CHOOSE COUNT COUNTA COUNTBLANK COUNTIF COUNTIFS DATE EXP FIND FIXED IF IFERROR INDEX INT ISERROR
    ISNA ISNUMBER ISTEXT LARGE LEFT LEN LN LOG10 MATCH MAX MID MIN MOD N NA NOT OR RIGHT ROUND ROUNDUP ROW ROWS SEARCH
    SIGN SMALL STDEV SUBSTITUTE SUM SUMIF SUMPRODUCT SUMSQ T TRIM
"""


@pytest.fixture(scope="module", params=[*STANDALONE, "dilution", "vapour-pressure"])
def made(request):
    """Each ready-made copy, and the example of each template that has none."""
    if request.param in STANDALONE:
        return io.BytesIO(standalone_copy(request.param)[0].read_bytes())
    return saved(request.param, Filling(standalone=True))


@pytest.mark.parametrize("stem", STANDALONE)
def test_the_ready_made_copy_is_current(stem):
    path, made_of = standalone_copy(stem)
    assert first_difference(path, saved(*made_of)) is None, "Run: python -m tests.workbooks.templates.rebuild"


def test_no_ready_made_copy_is_left_over():
    assert {path.stem for path in (FOLDER / "standalone").glob("[!~]*.xlsx")} == set(STANDALONE)


@pytest.mark.parametrize("name", sorted(set(templates.names()) - set(NAMES)))
def test_a_fit_or_a_calibration_refuses_in_one_line(name, command, tmp_path):
    result = command("new", name, "--standalone", "-o", tmp_path / "book.xlsx")
    assert (result.status, result.err.count("\n"), list(tmp_path.iterdir())) == (1, 1, [])
    assert "no --standalone edition" in result.err


def test_it_is_under_a_megabyte_and_has_only_plain_formulas(made):
    assert len(made.getvalue()) < 1_000_000
    called = set()
    with zipfile.ZipFile(made) as archive:
        assert not [part for part in archive.namelist() if re.search("vba|external", part, re.IGNORECASE)]
        for part in (part for part in archive.namelist() if part.startswith("xl/worksheets/sheet")):
            for formula in ElementTree.fromstring(archive.read(part)).iterfind(".//{*}c/{*}f"):
                assert formula.get("t") != "array", part
                bare = re.sub(r'"[^"]*"', "", formula.text or "")
                assert len(formula.text or "") <= 8192  # Excel's limits
                assert max(itertools.accumulate((c == "(") - (c == ")") for c in bare), default=0) <= 64
                called |= set(re.findall(r"([A-Za-z_][\w.]*)\(", bare))
    assert called - set(PLAIN_FUNCTIONS.split()) == set()


def test_its_tables_are_in_sight_with_their_source_and_their_check(made):
    workbook = openpyxl.load_workbook(made, data_only=True)
    titles = [next(n.destinations)[0] for key, n in workbook.defined_names.items() if re.fullmatch(r"table_\d+", key)]
    assert titles
    for sheet in (workbook[title] for title in titles):
        notes = " ".join(value for row in sheet.iter_rows(max_row=3, values_only=True) for value in row if value)
        assert (sheet.sheet_state, sheet.protection.sheet) == ("visible", True)
        assert sheet.print_area
        in_sight = coordinate_to_tuple(sheet.sheet_view.pane.topLeftCell)[1]
        assert sheet.cell(3, in_sight).value.startswith("Source:")
        assert re.search(r"Source: \w.* the greatest deviation is (none|0\.\d)", notes)
        assert float(re.search(r"and ([\d.]+) % of the add-in's range", notes)[1]) <= 2
    assert not [cell for sheet in workbook for row in sheet.iter_rows() for cell in row if is_error_in_sight(cell)]


def is_error_in_sight(cell):
    return cell.data_type == "e" and cell.parent.sheet_state == "visible"


def test_every_row_is_printed_since_no_add_in_follows_them():
    sheet = openpyxl.load_workbook(standalone_copy("seawater")[0])["Log"]
    assert sheet.print_area.endswith("$1004")


@pytest.mark.parametrize("name", [name for name in SETTINGS if name in NAMES])
def test_a_filled_workbook_goes_to_the_other_edition_and_back_whole(name, tmp_path, bare_calc):
    filling, _ = read_filling(templates.find(name), Request([FORMAT_1 / f"{name}.xlsx"], standalone=True))
    with few_spare_rows():
        templates.write(name, tmp_path / "standalone.xlsx", filling=filling)
    with bare_calc.open(tmp_path / "standalone.xlsx") as book:
        copies = [book.save(tmp_path / f"saved{suffix}") for suffix in (".xlsx", ".ods")]
    for path in (tmp_path / "standalone.xlsx", *copies):
        back = Imported(path, template=name)
        assert_whole(back, name)
        assert "is standalone, but the new workbook needs the add-in" in back.said
        assert "typed over" not in back.said


@pytest.mark.parametrize("stem", ["battery-bank-fahrenheit", "beer-and-wine", "spirits-proof"])
def test_what_is_typed_into_a_ready_made_copy_comes_back(stem, tmp_path, in_calc):
    name, settings = STANDALONE[stem]
    inputs = templates.find(name).inputs()
    rows = [{**row, "date": None, "temp": 61.5, "notes": "mine"} for row in inputs.examples["log"][:3]]
    book = in_calc(standalone_copy(stem)[0])
    book.fill("log", rows)
    back = Imported(book.book.save(tmp_path / "typed.xlsx"), template=name)
    assert [{key: str(back[key][i]) for key in row} for i, row in enumerate(rows)] == [
        {key: str(value) for key, value in row.items()} for row in rows
    ]
    assert {key: back.settings[key] for key in settings} == settings
    assert not back.carried
    assert not back.warnings


def test_settings_that_no_table_fits_are_refused_with_the_add_ins_reason(command, tmp_path):
    result = command("new", "hydrometer-log", "--standalone", "--set", "ref_temp=90 C", "-o", tmp_path / "log.xlsx")
    assert (result.status, list(tmp_path.iterdir())) == (1, [])
    assert re.search(r"No table .* can be made for these settings\. .*90 C", result.err)
