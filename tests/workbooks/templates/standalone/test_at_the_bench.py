"""What a user meets in a ready-made copy, in a Calc with no add-in."""

import openpyxl
import pytest
from pypdf import PdfReader

from areometry import CellError, evaluate, hydrometer_corr

from ..rebuild import STANDALONE, standalone_copy

ACID = standalone_copy("sulphuric-acid")[0]


def answers(book, *rows, key="strength"):
    """Each row's result and reason."""
    book.fill("log", [dict(zip(("reading", "temp"), row, strict=True)) for row in rows])
    return list(zip(*(book.column("log", each, len(rows)) for each in (key, "why")), strict=True))


def test_a_blank_stays_blank_and_a_failing_row_says_why(in_calc):
    said = {
        (None, None): None,
        (1.25, None): "Temperature is blank.",
        ("1,25", 20): "Reading must be a plain number",
        (1.25, "77 F"): "Temperature must be a plain number",
        (1250, 20): "Reading is outside 0.98",
        (1.25, 80): "Temperature is outside -30 to 75 °C",
        (1.833, 20): "two strengths",
        (1.05, -20): "outside the range",
    }
    for (row, words), (result, reason) in zip(said.items(), answers(in_calc(ACID), *said), strict=True):
        assert result is None if None in row else isinstance(result, CellError), row
        assert words in reason if words else reason is None, row


@pytest.mark.parametrize(
    ("stem", "reading", "temp"), [("sulphuric-acid", 0.9982, 20), ("seawater", 1, 25), ("caustic-soda", 1.5253, 20)]
)
def test_water_and_the_strongest_that_is_sold_are_inside_the_table(in_calc, stem, reading, temp):
    settings = {"scale": "g/cm3"} | STANDALONE[stem][1]
    strength = hydrometer_corr(reading, temp, settings["liquid"], settings["scale"], output="%mass")
    [(result, reason)] = answers(in_calc(standalone_copy(stem)[0]), (reading, temp))
    assert (result, reason) == (pytest.approx(strength, abs=0.02), None)


def test_the_limits_are_live(in_calc):
    book = in_calc(ACID)
    book.set(limits_on="strength", low=30, high=35)
    assert answers(book, (1.2, 20), (1.25, 20), (1.3, 20), key="check") == [("LOW", None), ("OK", None), ("HIGH", None)]


def test_what_it_was_made_for_is_locked_and_the_rest_is_open():
    workbook = openpyxl.load_workbook(ACID)
    places = {key: next(workbook.defined_names[key].destinations) for key in ("liquid", "scale", "temp_unit", "low")}
    locked = {key for key, (sheet, cell) in places.items() if workbook[sheet][cell].protection.locked}
    assert (workbook["Settings"].protection.sheet, workbook["Log"].protection.sheet) == (True, False)
    assert locked == {"liquid", "scale"}


@pytest.mark.parametrize(("cell", "value", "remedy"), [("B5", "NaOH", "Type H2SO4 again"), ("B7", "60 °F", "Clear it")])
def test_typing_over_it_all_the_same_gives_no_result(in_calc, tmp_path, cell, value, remedy):
    workbook = openpyxl.load_workbook(ACID)
    workbook["Settings"][cell] = value
    workbook.save(tmp_path / "changed.xlsx")
    [(result, reason)] = answers(in_calc(tmp_path / "changed.xlsx"), (1.25, 20))
    assert isinstance(result, CellError)
    assert remedy in reason


def test_a_certificate_is_refused_where_the_add_in_refuses_it(in_calc):
    book = in_calc(ACID)
    certificates = [
        [(1.3, -0.002), (1.2, 0.001), (1.2, 0.001)],
        [(1.25, 0.003)],
        [(1.2, 0.001), (1.3, None)],
        [(1.2, 0.001), (1.2, 0.002), (1.3, 0)],
        [(1.2, 1.201), (1.3, 1.299)],
        [(1.2, 0), (1.21, -0.02), (1.3, 0)],
        [(1.26, 0), (1.3, 0)],
    ]
    for marks in certificates:
        book.fill("certificate", [{"mark": m, "error": e} for m, e in [*marks, (None, None), (None, None)]])
        expected = evaluate("HYDROMETER_CORR", 1.25, 30, "H2SO4", "", "", "", [list(mark) for mark in marks])
        [(result, reason)] = answers(book, (1.25, 30), key="corrected")
        if isinstance(expected, CellError):
            assert not isinstance(result, float), marks
            assert "certificate" in reason
        else:
            assert result == pytest.approx(expected, abs=5e-5)


def test_a_strength_that_is_formatted_as_a_percentage_shows_no_result(in_calc, tmp_path):
    """Only a printed page has the conditional number formats applied."""
    workbook = openpyxl.load_workbook(standalone_copy("seawater")[0])
    sheet = workbook["Log"]
    sheet["C5"], sheet["D5"], sheet["C6"], sheet["D6"] = 1.02, 25, 1.025, 25
    sheet["C5"].number_format, sheet.print_area = "0%", sheet.print_area.partition("!")[2].replace("$1004", "$6")
    workbook.save(tmp_path / "typed.xlsx")
    page = PdfReader(in_calc(tmp_path / "typed.xlsx").book.save(tmp_path / "typed.pdf")).pages[0].extract_text()
    assert (page.count("#VALUE!"), page.count("formatted as a percentage"), page.count("1.0250")) == (3, 1, 2)


def test_forty_typed_as_a_percentage_stays_out_of_a_gauges_totals(in_calc):
    book = in_calc(standalone_copy("spirits-percent-vol")[0])
    typed = [(40, None), (0.4, None), (60, 0.4)]
    book.fill("log", [{"reading": reading, "temp": 20, "volume": 1000, "target": aim} for reading, aim in typed])
    assert [reason and "not 40%" in reason for reason in book.column("log", "why", 3)] == [None, True, True]
    assert float(book["all_alcohol"]) == pytest.approx(400, abs=0.2)


def test_a_temperature_on_a_tables_first_or_last_line_is_read_in_fahrenheit_too(in_calc):
    book = in_calc(standalone_copy("beer-and-wine")[0])
    book.set(temp_unit="°F")
    temps = (32, 212, 68, 31.99, 212.01)
    book.fill("log", [{"sample": f"No. {temp}", "reading": 1.05, "temp": temp} for temp in temps])
    *read, colder, hotter = book.column("log", "gravity", len(temps))
    assert read == pytest.approx([hydrometer_corr(1.05, temp, "wort", "SG") for temp in (0, 100, 20)], abs=5e-5)
    assert (colder, hotter) == (None, None)
    assert all("outside 32 to 212 °F" in reason for reason in book.column("log", "why", len(temps))[3:])


def test_the_regulations_own_examples_come_out_to_the_last_digit(in_calc):
    book = in_calc(standalone_copy("spirits-proof")[0])
    rows = [
        {"reading": 192.82, "temp": 72.15, "weight": 81000},  # 27 CFR 30.23 and 30.64
        {"reading": 193, "temp": 75},  # 30.61
    ]
    book.fill("log", rows)
    assert book.column("log", "strength", 2) == [190.0, 189.5]
    assert book.column("log", "proof_gallons", 2) == [22650.8, None]


def test_a_battery_banks_page_finds_the_weak_cell_of_the_last_visit(in_calc):
    book = in_calc(standalone_copy("battery-bank-celsius")[0])
    visits = {45000: (1.27, 1.27, 1.27), 45100: (1.26, 1.21, 1.262)}
    rows = [
        {"date": day, "battery": "Truck", "sample": f"No. {i}", "reading": reading, "temp": 25}
        for day, readings in visits.items()
        for i, reading in enumerate(readings, 1)
    ]
    book.fill("log", rows)
    assert (book["verdict"], book["spread"]) == ("1 of 3 cells is weak.", pytest.approx(0.052, abs=1e-4))
