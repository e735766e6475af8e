"""Makes Excel workbooks."""

import io

import openpyxl


def workbook(*sheets):
    """Each sheet is given as its rows."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()
