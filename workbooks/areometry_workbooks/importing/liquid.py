"""Which liquid the readings are of. A default or an older workbook's liquid is not taken against a file's word."""

from collections.abc import Sequence

from areometry.doors.text import quoted

from ..errors import UserError
from ..templates.kit import Setting, Template, spelt
from . import hints
from .hints import Hint, alike, liquids, made_for
from .options import read_option, scale_setting
from .parts import ForeignTable, Report, Settled
from .scales import unit_in_force

KEYS = ("liquid", "acid", "substance")
"""What templates call the setting."""


def settle_liquid(template: Template, tables: Sequence[ForeignTable], settings: Settled, report: Report) -> bool:
    """Set the liquid where the files tell it, and return whether it may be a beer or a wine, which is never hot."""
    setting = next((setting for setting in template.options if setting.key in KEYS and setting.choices), None)
    units = [unit_in_force(c, template, settings)[1] for c in template.columns if scale_setting(c, template)]
    scale = next((unit for unit in units if made_for(unit) is not None), "")
    if setting is None:
        for table in tables if template.liquid else ():
            _check_only_liquid(table, template, scale, report)
        return hints.ferments(template.liquid)
    key = setting.key
    told = None if key in settings.values else _take_from_files(setting, tables, scale, settings)
    value = settings.values.get(key, setting.default)
    liquid = liquids().find(str(value)) or str(value)
    for table in tables:
        _check_scale(table, liquid, scale, settings)
        _check_words(table, key, liquid, settings, report)
    reason = settings.reasons.get(key, f"the default. For another, add --set {key}=")
    report.assumptions.insert(0, f"{key.capitalize()}: {spelt(value)}, {reason}.")
    if told and not told.is_name:
        return hints.is_like_a_ferment(liquid)
    word = told.word if told else settings.typed.get(key, str(value))
    return hints.ferments(liquid) and (not hints.may_be_hot(word) or any(map(hints.speaks_of_fermenting, tables)))


def _take_from_files(setting: Setting, tables: Sequence[ForeignTable], scale: str, settings: Settled) -> Hint | None:
    """A file may state its liquid. Otherwise a trade's own scale tells it, where the default does not fit that."""
    usual = made_for(scale)
    if stated := [(table, hint) for table in tables for hint in hints.stated(table)]:
        table, told = stated[0]
        reason = f"as {table.name} says"
    elif not scale or (usual and alike(usual, liquids().find(str(setting.default)) or "")):
        return None
    elif usual:
        found = (hint for table in tables for hint in (*hints.in_samples(table), *hints.in_texts(table.context)))
        told = Hint(next((hint.liquid for hint in found if alike(hint.liquid, usual)), usual), scale, False)
        reason = f"as the readings are in {scale}. For another, add --set {setting.key}="
    else:
        raise UserError(f"Readings in {scale} are not of {setting.default}. Name the liquid: --set {setting.key}=.")
    try:
        settings.take(setting.key, read_option(setting, told.liquid), reason)
    except UserError:
        raise UserError(
            f"The liquid seems to be {told.liquid}, which this template does not take. Use hydrometer-log, or name the "
            f"{setting.key} with --set {setting.key}=."
        ) from None
    return told


def _check_only_liquid(table: ForeignTable, template: Template, scale: str, report: Report) -> None:
    liquid = template.liquid
    others = [f"is of {hint.word}" for hint in hints.stated(table) if not alike(hint.liquid, liquid)]
    if (usual := made_for(scale)) is not None and not alike(usual, liquid):
        others.append(f"is in {scale}")
    if others:
        raise UserError(f"{table.name} {others[0]}, but {template.name} is for {liquid}. Use hydrometer-log.")
    found = [*hints.in_samples(table), *hints.in_texts(table.found.titles)]
    if found and not any(alike(hint.liquid, liquid) for hint in found):
        report.warnings.append(f"{table.name} names {quoted(found[0].word)}, but {template.name} is for {liquid}.")
    report.assumptions.insert(0, f"Liquid: {liquid}, which {template.name} is for.")


def _check_scale(table: ForeignTable, liquid: str, scale: str, settings: Settled) -> None:
    """A beer's column "ABV" is a result, and no reading of an alcohol hydrometer."""
    if made_for(scale) == made_for("proof") and hints.is_like_a_ferment(liquid) and "scale" not in settings.typed:
        raise UserError(
            f"{table.name} gives the readings in {scale}, which a hydrometer shows only for spirits. "
            f"Pick the gravity with --column reading=, or add --set scale={scale}."
        )


def _check_words(table: ForeignTable, key: str, liquid: str, settings: Settled, report: Report) -> None:
    """Refuse a file that names another liquid, unless the user has said which it is. A footnote only gets a warning."""
    stated, samples = hints.stated(table), hints.in_samples(table)
    others = [header for header, _ in table.found.others]
    asides = [*table.found.remarks, *others]
    heading, aside = hints.in_texts(text for text in table.context if text not in asides), hints.in_texts(asides)
    agreeing = [hint for hint in (*stated, *samples, *heading, *hints.in_texts(others)) if alike(hint.liquid, liquid)]

    def against(found: Sequence[Hint], outweighing: Sequence[Hint] = ()) -> list[Hint]:
        """A trade's word speaks only against the default, and yields to a name: a "KOH battery" holds KOH."""
        return [
            hint
            for hint in found
            if not alike(hint.liquid, liquid)
            and (hint.is_name or key not in settings.values)
            and all(hint.is_name > other.is_name for other in outweighing)
        ]

    in_rows = against([hint for hint in (*stated, *samples) if hint.is_name])
    if key not in settings.typed and (named := in_rows or against([*samples, *heading], agreeing)):
        reason = settings.reasons.get(key, "the default").partition(". ")[0]
        raise UserError(
            f"{table.name} names {quoted(named[0].word)}, but would be read as {liquid}, {reason}. A workbook is for "
            f"one liquid. Say which, with --set {key}=, and keep any other in a file or sheet of its own."
        )
    if named := in_rows or ([] if agreeing or key in settings.typed else against(aside)):
        report.warnings.append(f"{table.name} names {quoted(named[0].word)}, but all its rows are read as {liquid}.")
