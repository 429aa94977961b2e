"""The formats whose readers load on first use."""

from support.workbooks import TILES, ods, xls


def test_xlrd_is_fetched_only_for_an_xls_file_and_then_works_offline(visit, host):
    host.faults = {"xlrd": "missing", "openpyxl": "missing"}
    visitor = visit().open("batch").kept_on_device()
    visitor.upload("a.ods", ods({"Tiles": TILES}))
    visitor.shows("Plum")
    visitor.upload("b.json", '[{"name": "Fog", "hex": "#c9ccd0"}]')
    visitor.shows("Fog")
    host.faults = {}
    book = xls({"Tiles": [TILES[0], ["Slate", 41.25, -2, -5]]})
    visitor.upload("c.xls", book)
    visitor.shows("Slate")
    host.go_offline()
    visitor.page.reload()
    visitor.open("batch")
    visitor.upload("c.xls", book)
    visitor.shows("Slate")
    visitor.shows("41.25")
