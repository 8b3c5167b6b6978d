"""Each standalone workbook against the add-in's edition, recalculated in a real Calc with 1,000 rows filled."""

import random
import tempfile
from collections.abc import Iterator
from pathlib import Path

from areometry_addin.calc.office import find
from areometry_workbooks import templates
from tests.addin.calc.headless import Calc
from tests.workbooks.templates.standalone.cases import CASES, Case

from .measure import Row, best_times, duration

ROWS = 1000
JOBS = (
    *("sulphuric-acid", "sulphuric-acid-strength", "bath", "battery-bank-celsius"),
    *("beer-and-wine", "spirits-proof", "barometer"),
)


def rows() -> Iterator[Row]:
    office = find()
    if office is None:
        raise RuntimeError("This benchmark needs LibreOffice Calc.")
    with tempfile.TemporaryDirectory() as folder, Calc(office, folder) as calc:
        for case in (CASES[job] for job in JOBS):
            paths = [_filled(case, Path(folder), standalone) for standalone in (True, False)]
            with calc.open(paths[0]) as standalone, calc.open(paths[1]) as with_add_in:
                ours, peer = best_times(standalone.recalculate, with_add_in.recalculate, repeat=9)
            job = f"Standalone {case.template} in Calc, {ROWS:,} rows, {paths[0].stat().st_size / 1e6:.2f} MB"
            yield Row(job, duration(ours), f"the add-in's, {duration(peer)}", peer / ours, "times as fast", at_least=1)


def _filled(case: Case, folder: Path, standalone: bool) -> Path:
    """A fermentation log takes 200 batches, so their rows are repeated."""
    draw, path = random.Random(1904), folder / f"{case.template}-{standalone}.xlsx"
    tables = {case.table: [case.row(draw, i % 600) for i in range(ROWS)]}
    templates.write(case.template, path, filling=templates.Filling(case.made_for, [], tables, standalone=standalone))
    return path
