"""What a template module is written with.

Imports run one way: template -> book -> form, lookup_sheet -> table, charts -> grid, reasons -> draft -> readings ->
formulas -> fields.
"""

from .book import Book
from .charts import Chart, Series
from .draft import Filling, Inputs
from .examples import ExampleRows
from .fields import TEMP_UNIT, Array, Field, Fixed, Input, Result, Setting, Value, Why, spelt
from .form import Form, FormPanel
from .formulas import chosen_by, first_that_applies, in_switch, is_percent_formatted, nested_ifs, unless_it_fails
from .readings import STEP
from .styles import BODY, NOTE, STRONG, TITLE, WARNING, Style
from .table import FIT_ROOM, LOG_ROOM, FormTable
from .template import Template

__all__ = [
    "BODY",
    "FIT_ROOM",
    "LOG_ROOM",
    "NOTE",
    "STEP",
    "STRONG",
    "TEMP_UNIT",
    "TITLE",
    "WARNING",
    "Array",
    "Book",
    "Chart",
    "ExampleRows",
    "Field",
    "Filling",
    "Fixed",
    "Form",
    "FormPanel",
    "FormTable",
    "Input",
    "Inputs",
    "Result",
    "Series",
    "Setting",
    "Style",
    "Template",
    "Value",
    "Why",
    "chosen_by",
    "first_that_applies",
    "in_switch",
    "is_percent_formatted",
    "nested_ifs",
    "spelt",
    "unless_it_fails",
]
