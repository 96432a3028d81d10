"""Files as people save them, and short ways to read them."""

import io
from datetime import date
from textwrap import dedent

import openpyxl
import xlwt
from odf import opendocument, table, text

from airportops.tables import ReadOptions, Source
from engine.clock import Clock
from flights.reading import read_flights

DAY = date(2026, 3, 2)


def source(content, name="file.csv"):
    return Source(
        name, dedent(content).lstrip("\n").encode() if isinstance(content, str) else content
    )


def read(content, reader=read_flights, name="file.csv", **options):
    return reader(source(content, name), ReadOptions(**options))


def records(content, reader=read_flights, **options):
    reading = read(content, reader, **options)
    assert faults(reading) == ""
    return reading.records


def flights(content, **options):
    return [record.flight for record in records(content, **options)]


def stays(content, **options):
    """Each as "A1/A2 03-02 08:05 03-02 09:20", in local time."""
    clock = Clock(options.get("timezone"))
    found = flights(content, **options)
    parts = [(f.label, clock.local(f.on_block), clock.local(f.off_block)) for f in found]
    return [f"{label} {on:%m-%d %H:%M} {off:%m-%d %H:%M}".strip() for label, on, off in parts]


def faults(reading):
    return "\n".join(str(fault.message) for fault in reading.faults)


def warnings(reading):
    return "\n".join(map(str, reading.warnings))


def asked(reading):
    return [question.option for question in reading.questions]


def xlsx(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return _saved(book)


def xls(**sheets):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for number, row in enumerate(rows):
            for column, value in enumerate(row):
                form = "yyyy-mm-dd hh:mm" if isinstance(value, date) else "General"
                sheet.write(number, column, value, xlwt.easyxf(num_format_str=form))
    return _saved(book)


def ods(**sheets):
    book = opendocument.OpenDocumentSpreadsheet()
    for name, rows in sheets.items():
        sheet = table.Table(name=name)
        for row in rows:
            line = table.TableRow()
            for value in row:
                line.addElement(_ods_cell(value))
            sheet.addElement(line)
        book.spreadsheet.addElement(sheet)
    return _saved(book)


def _ods_cell(value):
    if isinstance(value, date):
        return table.TableCell(valuetype="date", datevalue=value.isoformat())
    if isinstance(value, int | float):
        return table.TableCell(valuetype="float", value=value)
    cell = table.TableCell(valuetype="string")
    cell.addElement(text.P(text=value))
    return cell


def _saved(book):
    output = io.BytesIO()
    book.save(output)
    return output.getvalue()
