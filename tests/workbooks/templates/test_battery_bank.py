from datetime import date

import pytest

from areometry import battery_charge

from .support import Sheet, address, built, loaded

TWO_BATTERIES = """Date,Battery,Cell,SG,Temp (F)
2024-05-01 08:00,Truck*,1,1265,80
2024-05-01 08:05,Truck*,2,1240,80
2024-05-01 08:10,Truck*,3,1239,80
2024-03-01 09:00,Truck*,1,1290,80
2024-05-01 09:00,Truck 7,1,1200,80
2024-05-01 09:00,Truck 7,2,1195,80
2024-03-01 09:00,Truck*,2,1285,80
"""


def test_the_trades_rule_of_four_points_in_ten_degrees(new):
    log = Sheet(new("battery-bank", "Cell,SG 80/60F,Temp (F)\n1,1.250,80\n2,1.250,40\n3,1.150,60\n"), "Readings")
    assert log.column("Corrected gravity") == pytest.approx([1.25, 1.234, 1.144], abs=0.001)
    assert log.column("Charge")[0] == pytest.approx(battery_charge(1.25))
    assert log.column("Freezes at")[2] == pytest.approx(5, abs=2.7)  # US Army TM 5-1185, for 1.150 at 60 F


def test_a_cell_is_compared_with_its_own_battery_on_its_own_day(new):
    log = Sheet(new("battery-bank", TWO_BATTERIES, spare_rows=5), "Readings")
    assert log.column("State") == ["OK", "OK", "WEAK", "OK", "OK", "OK", "OK"]
    assert (log.named("shown_battery"), log.named("read"), log.named("weak")) == ("Truck*", 3, 1)
    assert log.named("spread") == pytest.approx(0.026)


@pytest.mark.parametrize(("headers", "names"), [("Truck", ("A", "B")), ("Truck,Battery", ("T1,A", "T1,B"))])
def test_two_trucks_do_not_become_one_battery(new, headers, names):
    rows = f"{headers},Cell,SG,Temp (F)\n{names[0]},1,1.265,80\n{names[1]},1,1.2,80\n"
    log = Sheet(new("battery-bank", rows, spare_rows=5), "Readings")
    assert (log.column("Battery"), log.column("State")) == (["A", "B"], ["OK", "OK"])


@pytest.mark.parametrize("name", ["battery-bank", "fermentation-log", "spirit-gauge"])
def test_a_trades_log_refuses_a_file_of_another_liquid(command, tmp_path, name):
    (tmp_path / "lye.csv").write_text("Product,Reading,Temp (C)\nNaOH,1.25,20\n", encoding="utf-8")
    run = command("new", name, "--data", tmp_path / "lye.csv", "-o", tmp_path / "out.xlsx")
    assert run.status == 1
    assert "is of NaOH" in run.err


def test_a_cell_with_no_charge_is_not_left_out_silently(new):
    log = Sheet(new("battery-bank", "Cell,SG,Temp (C)\n1,1.265,25\n2,1.020,25\n3,1.26,\n", spare_rows=5), "Readings")
    assert "far below empty" in log.column("Why there is no result")[1]
    assert log.named("verdict") == "1 of 2 cells is weak. Rows to mend in Readings: 2."
    assert log.named("lowest") in ("", None)


def test_a_misreading_far_above_full_makes_no_other_cell_weak(new):
    log = Sheet(new("battery-bank", "Cell,SG,Temp (C)\n1,1.265,25\n2,1.526,25\n3,1.26,25\n", spare_rows=5), "Readings")
    assert [state or "" for state in log.column("State")] == ["OK", "", "OK"]
    assert log.named("verdict") == "None of the 2 cells is weak. Rows to mend in Readings: 1."
    assert log.named("spread") == pytest.approx(0.005, abs=1e-4)


def test_choosing_a_visit_and_adding_one_in_calc(opened):
    assert Sheet(built("battery-bank"), "Readings").named("verdict") == "1 of 6 cells is weak."
    names = loaded("battery-bank", "own")
    with opened("battery-bank", "own") as book:
        book["show_day"] = (date(2025, 1, 6) - date(1899, 12, 30)).days
        assert (book["weak"], book["spread"]) == (0, pytest.approx(0.01, abs=2e-4))
        book["show_day"] = None
        book[address(names, "log__battery", 18)] = [["Spare", "A", 1.2, 20], ["Spare", "B", 1.26, 20]]
        assert (book["shown_battery"], book["verdict"]) == ("Spare", "1 of 2 cells is weak.")
        book["show_battery"] = "Nobody's"
        assert book["verdict"] == "There are no readings to show."
