"""A table against the function that it stands for, at points that its own check has not seen."""

import numpy as np
import pytest

from areometry import acid_percent, solution_density
from areometry_workbooks.lookups import Axis, Call, Lookup, Tolerance, explanations, tabulate
from areometry_workbooks.templates.standalone import battery, liquids

LOOKUPS = {
    "two roots": lambda: liquids.percent("H2SO4", "g/cm3"),
    "a falling branch": lambda: liquids.percent("H2SO4", "g/cm3", "high"),
    "a falling scale": lambda: liquids.corrected("NH3", "Be light"),
    "a freezing edge": lambda: liquids.corrected("NaCl", "salometer"),
    "a narrow range": lambda: liquids.strength("CaSO4", "g/cm3", None, 25e-6, None, None),
    "forwards": lambda: liquids.density("HCl", "kg/m3"),
    "kinks and inflections": lambda: battery.freezing_point("SG 80/60F"),
}


@pytest.mark.parametrize("name", LOOKUPS)
def test_it_keeps_its_tolerance_and_never_answers_where_the_function_refuses(name):
    lookup, draw = LOOKUPS[name](), np.random.default_rng(1890)
    grid = tabulate(lookup).grid
    spans = [(nodes[0], nodes[-1]) for nodes in grid.nodes]
    spans[0] = (np.nanmin(grid.entries), np.nanmax(grid.entries)) if lookup.backwards else spans[0]
    points = [draw.uniform(low - (high - low) / 20, high + (high - low) / 20, 30_000) for low, high in spans]
    expected, read = lookup.answers(points), grid.result(points)
    answered = ~np.isnan(read)
    assert answered.sum() > 1000
    assert not np.isnan(expected[answered]).any()
    # Tables are held to 0.6 of what a workbook promises.
    assert (abs(read - expected) <= lookup.tolerance.at(expected) / 0.6)[answered].all()
    assert tabulate(lookup).lost <= 0.02


def test_the_most_ragged_range_is_kept_to_its_coldest_corner():
    """Propylene glycol freezes along one edge, and has two strengths in two wedges along the other."""
    lookup, draw = liquids.corrected("propylene glycol", "g/cm3"), np.random.default_rng(1904)
    points = [draw.uniform(0.95, 1.09, 200_000), draw.uniform(-55, 105, 200_000)]
    expected, read = lookup.answers(points), tabulate(lookup).grid.result(points)
    in_range, answered = ~np.isnan(expected), ~np.isnan(read)
    assert not (answered & ~in_range).any()
    assert abs(read - expected)[answered].max() <= 5e-5
    assert answered[in_range].mean() >= 0.98
    assert answered[in_range & (points[1] < -45)].mean() > 0.9


@pytest.mark.parametrize("salt", ["CuSO4", "Na2CrO4", "MgSO4"])
def test_the_weakest_and_the_strongest_solutions_are_read_at_every_temperature(salt):
    """The steeper a salt's density, the closer the tolerance in strength comes to what the add-in forgives."""
    grid = tabulate(liquids.strength(salt, "g/cm3", None, 0.0, None, None)).grid
    temps = np.arange(10, 40, 0.25)
    for percent in (0.01, grid.nodes[0][-1] - 0.01):
        read = grid.result([solution_density(salt, percent, temps), temps])
        assert read == pytest.approx(percent, abs=0.02)


def test_neat_acid_is_read_as_far_as_the_add_in_forgives_its_density():
    grid = tabulate(LOOKUPS["a falling branch"]()).grid
    temps = np.arange(5, 50, 0.7)
    lighter = solution_density("H2SO4", 100, temps) - 0.0002
    assert acid_percent(lighter, temps, branch="high") == pytest.approx(100)
    assert grid.result([lighter, temps]) == pytest.approx(100, abs=0.001)
    assert np.isnan(grid.result([lighter - 0.0001, temps])).all()


def test_a_jump_costs_only_a_sliver():
    """HMRC's factor steps from 0.129 to 0.130 between 36.0 and 36.1 degrees."""
    fall = Axis("Fall", "", (0.03, 0.04))
    call = lambda fall: Call("FERMENTATION_ABV", [1.01 + fall, 1.01, "SG", "HMRC"])  # noqa: E731
    grid = tabulate(Lookup("", "", "", "", [fall], call, Tolerance(0.01))).grid
    assert grid.result([np.array([0.036, 0.0361])]) == pytest.approx([36 * 0.129, 36.1 * 0.130], abs=0.01)


def test_entries_beyond_the_sources_measurements_are_known_as_such():
    lookup = liquids.density("HCl", "kg/m3")
    grid, explained = tabulate(lookup).grid, explanations(lookup)
    at_20 = dict(zip(grid.nodes[0], explained[:, grid.nodes[1].tolist().index(20)], strict=True))
    assert (at_20[10].extrapolated, at_20[40].extrapolated) == (False, True)
