"""The command line, run in this process."""

import csv
import io
import json
from contextlib import redirect_stderr, redirect_stdout
from typing import NamedTuple

import numpy as np

from shikisa.cli import main


class Run(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        assert self.status == 0, self.err
        return json.loads(self.out)

    @property
    def rows(self):
        assert self.status != 2, self.err
        return list(csv.DictReader(io.StringIO(self.out, newline="")))

    def column(self, name):
        return [row[name] for row in self.rows]

    def numbers(self, *names):
        cells = [[float(row[name] or "nan") for name in names] for row in self.rows]
        return np.array(cells)[:, 0] if len(names) == 1 else np.array(cells)

    @property
    def lab(self):
        return self.numbers("L", "a", "b")


def shikisa(*arguments):
    with redirect_stdout(io.StringIO()) as out, redirect_stderr(io.StringIO()) as err:
        status = main([str(argument) for argument in arguments])
    return Run(status, out.getvalue(), err.getvalue())
