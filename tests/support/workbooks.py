"""Small xls and ods workbooks, written without Shikisa."""

import io
import zipfile

import xlwt

TILES = [["name", "L*", "a*", "b*"], ["Plum", 31.5, 22, -6.5], ["梨", 72, -9, 41.25]]
_NAMESPACES = " ".join(
    f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for name in ("office", "style", "table", "text")
)


def xls(sheets, number_format="General", hidden=()):
    book = xlwt.Workbook()
    style = xlwt.easyxf(num_format_str=number_format)
    for title, rows in sheets.items():
        sheet = book.add_sheet(title)
        sheet.visibility = int(title in hidden)
        for row, values in enumerate(rows):
            for column, value in enumerate(values):
                sheet.write(row, column, value, style)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def ods_cell(shown="", attributes=""):
    return f"<table:table-cell {attributes}><text:p>{shown}</text:p></table:table-cell>"


def ods_row(*cells, repeats=1):
    joined = "".join(cells)
    return f'<table:table-row table:number-rows-repeated="{repeats}">{joined}</table:table-row>'


def ods_of(tables, styles="", prologue="", manifest=""):
    content = (
        f"{prologue}<office:document-content {_NAMESPACES}>"
        f"<office:automatic-styles>{styles}</office:automatic-styles><office:body>"
        f"<office:spreadsheet>{tables}</office:spreadsheet></office:body></office:document-content>"
    )
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("content.xml", content, zipfile.ZIP_DEFLATED)
        archive.writestr("META-INF/manifest.xml", f"<manifest>{manifest}</manifest>")
    return file.getvalue()


def ods(sheets, hidden=()):
    def cell(value):
        if isinstance(value, str):
            return ods_cell(value)
        return ods_cell(round(value), f'office:value-type="float" office:value="{value}"')

    tables = (
        f'<table:table table:name="{title}" table:style-name="s{int(title in hidden)}">'
        f"{''.join(ods_row(*map(cell, row)) for row in rows)}</table:table>"
        for title, rows in sheets.items()
    )
    style = '<style:table-properties table:display="false"/>'
    return ods_of("".join(tables), f'<style:style style:name="s1">{style}</style:style>')
