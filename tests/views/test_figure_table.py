"""The table under a figure and the figure's CSV file hold the same rows."""

import csv
import io
import json

import pytest

from shikisa.text import catalogue
from shikisa.views import answer
from support.figures import figures, translated
from support.requests import ask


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


def rows_of(figure):
    params = {"figure": json.dumps(translated(figure, "en")), "format": "csv", "language": "en"}
    file = answer("figure_file", json.dumps(params)).decode("utf-8-sig")
    return list(csv.reader(io.StringIO(file)))


def test_the_wheel_is_listed_by_notation():
    header, *rows = rows_of(ask("atlas", colour="6.3YR 7.2/4.5")["result"]["wheel"])
    assert header == ["Series", "Munsell", "Hue", "Value", "Chroma"]
    assert ["", "5YR 7/4", "5YR", "7", "4"] in rows
    assert ["", "N 7", "N", "7", "0"] in rows
    assert rows[-1][1:] == ["6.3YR 7.2/4.5", "6.3YR", "7.2", "4.5"]


@pytest.mark.parametrize("colour", ["5YR 7/4", "5B 5/3.3", "7.5PB 3/30.5"])
def test_the_hue_page_has_ticks_on_the_chips_chromas(colour):
    ticks = ask("atlas", colour=colour)["result"]["page"]["x"]["ticks"]
    assert ticks[0] == 0 and 4 < len(ticks) < 14
    assert all(tick % 2 == 0 for tick in ticks)


def test_each_observers_curves_carry_their_number():
    header, *rows = rows_of(figures()["real-functions"])
    assert header[2:] == ["x̄", "ȳ", "z̄"]
    assert len({row[0] for row in rows}) == 49
    assert len({(row[0], row[1]) for row in rows}) == len(rows) == 49 * 35
    assert all(all(row) for row in rows)


def test_a_tables_text_stays_text_and_its_numbers_numbers():
    table = [["名前", "ΔL*", "ΔE"], ["=1+1", "+0.25", "–"], ["a, b", "-1.50", "2"]]
    file = answer("table_file", json.dumps({"table": json.dumps(table)}))
    assert file.decode() == '\ufeff名前,ΔL*,ΔE\n\'=1+1,+0.25,\n"a, b",-1.50,2\n'
