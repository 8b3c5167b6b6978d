"""What the logs share: their common columns, and telling which rows belong together."""

from .kit import LOG_ROOM, Book, Input, Setting

DATE = Input("date", "Date", kind="date", optional=True, aliases=("time", "date time", "timestamp", "datum"))
NOTES = Input(
    "notes", "Notes", kind="text", optional=True, width=18, aliases=("note", "comment", "comments", "remarks")
)
SPARE_ROWS = Setting("spare_rows", "Empty rows after the data", default=LOG_ROOM, limits=(1, 10_000))

HAS_READING = 'IFERROR({reading:raw}<>"",TRUE)'
"""A row whose reading is an error still belongs to its batch or visit, and must not spoil the others."""


def spare_rows(book: Book) -> int:
    spare = book.value(SPARE_ROWS)
    assert isinstance(spare, float | int)
    return int(spare)


def as_key(name: str) -> str:
    """A formula for a name as MATCH and COUNTIFS can look for it: as text, with no wildcard and no leading "<"."""
    return f'"#"&SUBSTITUTE(SUBSTITUTE(SUBSTITUTE(TRIM({name}),"~","≈"),"*","×"),"?","¿")'
