"""The formula that says why there is no result, in the words and units of the workbook."""

import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from areometry.doors.registry import REGISTRY

from .draft import Draft
from .fields import Field, Input, Result, Setting, Why
from .formulas import IN_FAHRENHEIT, Place, Scope, hidden_if_percentage, holds_a_percentage, joined, literal, nested_ifs
from .readings import CHANGED

_TOKEN = re.compile(r'"[^"]*"|\{[^}]*\}|([A-Z][A-Z0-9_.]*)?\(|[),]')

_PERCENT_FORMAT = "is formatted as a percentage, which stores 30% as 0.3. Give it a number format and type 30."
_BAD_INPUT = "An input is an error or not a number."
_NO_REASON = "An input is an error or not a number, or the add-in is not loaded (run: areometry doctor)."


def reason(book: Draft, scope: Scope, why: Why, results: Sequence[Result], started: Sequence[str] = ()) -> str:
    """The formula that explains the first of ``results`` to fail. It is blank while all of ``started`` are."""
    needed = [place for result in results for place in scope.needed(result.formula or result.explained_by)]
    inputs = {place.reference: place.field for place in needed if isinstance(place.field, Input)}
    cases = [(joined("AND", [f'{cell}=""' for cell in started]), '""')] if started else []
    for reference, field in inputs.items():
        if not field.optional:
            cases.append((f'{reference}=""', scope.message(f"{_named(field)} is blank.")))
    if book.standalone:
        cases += _standalone_cases(scope, inputs)
    if any(field.temperature for field in inputs.values()):
        cases.append((f"ISNA({IN_FAHRENHEIT})", literal("Choose °C or °F.")))
    cases += [(scope.expand(condition, raw=True), scope.message(message)) for condition, message in why.checks]
    failures: dict[str, list[str]] = {}  # results of one call share its explanation
    for result in results:
        formula = result.explained_by or result.formula
        explanation = _unread(book, scope, formula) if book.standalone else explained(scope, formula)
        failures.setdefault(explanation, []).append(f"ISERROR({scope.cells[result.key].reference})")
    unexplained = failures.pop("", None)
    cases += [(joined("OR", failed), explanation) for explanation, failed in failures.items()]
    if unexplained:
        cases.append((joined("OR", unexplained), "NA()"))
    return f"=IFERROR({nested_ifs(cases)},{literal(_BAD_INPUT if book.standalone else _NO_REASON)})"


def masked_reason(why: Why, strengths: Sequence[str]) -> Why:
    """For a standalone workbook, where no formula can tell that one of ``strengths`` is formatted as a percentage."""
    return hidden_if_percentage(why, strengths, f"A number {_PERCENT_FORMAT}")


def checked_reason(scope: Scope, unchecked: str, inputs: Sequence[Place]) -> str:
    """The reason in the cell ``unchecked``, unless one of ``inputs`` is formatted as a percentage."""
    cases = [(holds_a_percentage(p.reference), scope.message(f"{_named(p.field)} {_PERCENT_FORMAT}")) for p in inputs]
    return f"={nested_ifs(cases, unchecked)}"


def explained(scope: Scope, formula: str) -> str:
    """AREO_EXPLAIN of the first call to one of our functions in ``formula``, or "" if it has none.

    A reason opens with an error code and an argument's name. The sheet shows the label of that argument's cell instead.
    """
    name, arguments = next(_calls(formula), ("", []))
    if not name:
        return ""
    changes = {}
    for parameter, argument in zip(REGISTRY[name].parameters, arguments, strict=False):
        if label := _label(scope, argument):
            changes[f"!: {parameter.name} "] = f"!: {label} "
    changes |= {"#NUM!: ": "", "#VALUE!: ": ""}
    if any("_" in parameter.name for parameter in REGISTRY[name].parameters):
        changes["_"] = " "
    text = scope.expand(f'AREO_EXPLAIN("{name}",{",".join(arguments)})', as_typed=True)
    for old, new in changes.items():
        text = f"SUBSTITUTE({text},{literal(old)},{literal(new)})"
    return text


def _standalone_cases(scope: Scope, inputs: Mapping[str, Field]) -> list[tuple[str, str]]:
    """Only the add-in reads text such as "77 F"."""
    changed = scope.cells[CHANGED].reference
    return [(f'{changed}<>""', changed)] + [
        (f'T({reference})<>""', scope.message(f"{_named(field)} must be a plain number, with no unit."))
        for reference, field in inputs.items()
        if isinstance(field, Input) and field.is_number
    ]


def _unread(book: Draft, scope: Scope, formula: str) -> str:
    """What the first table in ``formula`` to give no entry says instead, or "" if it reads none."""
    cases = book.readings.reasons_in(formula)
    return scope.expand(nested_ifs(cases, "NA()")) if cases else ""


def _label(scope: Scope, argument: str) -> str:
    """Of the one number that is typed or shown for an argument."""
    fields = [field for field in scope.named(argument) if field.label not in ("", field.key)]
    numbers = [f for f in fields if (f.is_number if isinstance(f, Input) else f.kind == "number")]
    return numbers[0].label if len(numbers) == 1 and "{" not in numbers[0].label else ""


def _named(field: Field) -> str:
    return f'The setting "{field.label}"' if isinstance(field, Setting) else field.label


def _calls(formula: str) -> Iterator[tuple[str, list[str]]]:
    """The name and the arguments of each outermost call to one of our functions."""
    depth, name, outside, cuts = 0, "", 0, []
    for token in _TOKEN.finditer(formula):
        if token[0].endswith("("):
            if not name and token[1] in REGISTRY:
                name, outside, cuts = token[1], depth, [token.end()]
            depth += 1
        elif token[0] in (",", ")"):
            if name and depth == outside + 1:
                cuts.append(token.end())
            depth -= token[0] == ")"
            if name and depth == outside:
                yield name, [formula[start : end - 1] for start, end in pairwise(cuts)]
                name = ""
