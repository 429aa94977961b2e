"""The table under a figure and the figure's CSV file hold the same rows."""

import csv
import io
import json

from shikisa.text import catalogue
from shikisa.views import answer


def series(kind, label, x, y, **more):
    return {"kind": kind, "label": label, "x": x, "y": y, "shown": True} | more


def table_and_file(*all_series, language="en", ticks=None):
    axes = {"x": {"label": "a*", "names": ticks}, "y": {"label": "b*", "names": None}}
    params = {"figure": json.dumps({"title": "T", "series": all_series} | axes)}
    table = json.loads(answer("figure_table", json.dumps(params)))["result"]
    params |= {"format": "csv", "language": language}
    file = answer("figure_file", json.dumps(params)).decode("utf-8-sig")
    header = [h if isinstance(h, str) else catalogue(language)[h["code"]] for h in table["header"]]
    return [header, *table["rows"]], list(csv.reader(io.StringIO(file)))


def test_curves_that_share_x_get_a_column_each():
    table, file = table_and_file(
        series("line", "one", [400, 410], [0.1234567, None]),
        series("line", "", [400, 410], [-0.0, 123456]),
        series("line", "hidden", [1], [1], shown=False),
    )
    assert table == [["a*", "one", "b*"], ["400", "0.12346", "0"], ["410", "–", "123460"]]
    assert file[0] == table[0]
    assert (file[1][1], file[2]) == ("0.1234567", ["410", "", "123456"])


def test_named_points_get_a_row_each():
    dots = series("dots", "Lots", [1, None], [2, 3], names=["A", "B"])
    table, file = table_and_file(dots, language="ja")
    assert table == file == [["系列", "名前", "a*", "b*"], ["Lots", "A", "1", "2"]]


def test_tiles_leave_out_their_lines_and_the_screen_leaves_out_blank_columns():
    tiles = series("tiles", "", [2], [7], names=["5YR 7/2"], fills=["#c0aa99"])
    table, file = table_and_file(tiles, series("line", "", [0, 9], [0, 9]))
    assert table == [["name", "a*", "b*"], ["5YR 7/2", "2", "7"]]
    assert [row[1:] for row in file] == table


def test_bars_are_named_by_their_ticks():
    table, _ = table_and_file(series("bars", "Count", [0, 1], [5, 6]), ticks=["R", "Y"])
    assert table[1:] == [["Count", "R", "5"], ["Count", "Y", "6"]]
