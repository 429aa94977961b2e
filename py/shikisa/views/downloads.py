"""The numbers and files under every figure and table. The page sends each as it is shown."""

import json

import shikisa.figures.figure_table
from shikisa.figures.table import Table
from shikisa.views.request import Request, reads


@reads("figure")
def figure_table(r: Request) -> Table:
    return shikisa.figures.figure_table.figure_table(json.loads(r["figure"]))


@reads("figure", "format", "language")
def figure_file(r: Request) -> bytes:
    from shikisa.figures.saving import write_figure  # not part of start-up

    return write_figure(json.loads(r["figure"]), r["format"], r["language"])


@reads("table")
def table_file(r: Request) -> bytes:
    from shikisa.figures.saving import write_shown_table  # not part of start-up

    header, *rows = json.loads(r["table"])
    return write_shown_table(header, rows)
