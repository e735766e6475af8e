"""Reads a CSV table by the names of its columns."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Final

from burza.files.text import read_text
from burza.model.errors import InputError
from burza.model.names import shortened

MAX_TABLE_BYTES: Final = 1 << 30
MAX_TITLE_LINES: Final = 20
_DELIMITERS: Final = ",;\t|"
_COULD_BE_THOUSANDS: Final = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")


class Table:
    """Finds the header below any title, and with it the delimiter and the order of the columns."""

    def __init__(self, path: Path, columns: Sequence[str]) -> None:
        self.line = 1
        self._path = path
        self._lines = io.StringIO(read_text(path, MAX_TABLE_BYTES), newline=None)
        self._delimiter, self._header = self._find_header(columns)
        self._indexes = [self._header.index(column) for column in columns]
        self._decimal_mark = ""

    def error(self, cause: str) -> InputError:
        """An error in the row at hand."""
        return InputError(f"{self._path}:{self.line}: {cause}")

    def rows(self) -> Iterator[list[str]]:
        """Yield the wanted cells of each row that is not empty, without the space around them."""
        header_line = self.line
        width = len(self._header)
        reader = csv.reader(
            self._lines, delimiter=self._delimiter, skipinitialspace=True, strict=True
        )
        try:
            self.line += 1
            for cells in reader:
                if "".join(cells).strip():
                    if len(cells) < width or "".join(cells[width:]).strip():
                        raise self.error(f"{len(cells)} fields, but the header has {width}")
                    yield [cells[index].strip() for index in self._indexes]
                self.line = header_line + reader.line_num + 1
        except csv.Error as error:
            raise self.error(f"not valid CSV: {error}") from None

    def decimal(self, column: str, text: str) -> str:
        """Spell a number with a decimal point, where it is clear which mark the file uses."""
        mark = "," if "," in text else "." if "." in text else ""
        if mark == "," and "." in text:
            raise self.error(f"{column} {shortened(text)} has a thousands separator; leave it out")
        if mark and mark != self._decimal_mark:
            if self._decimal_mark:
                earlier = f"earlier rows use {self._decimal_mark!r}"
                raise self.error(f"{column} {shortened(text)}: {earlier}")
            if self._delimiter != ";" and _COULD_BE_THOUSANDS.fullmatch(text):
                raise self.error(f"{column} {text!r}: is the comma a decimal mark? Use a point")
            self._decimal_mark = mark
        return text.replace(",", ".") if mark == "," else text

    def _find_header(self, columns: Sequence[str]) -> tuple[str, list[str]]:
        closest, closest_line = list(columns), 1
        for line, text in enumerate(islice(self._lines, MAX_TITLE_LINES + 1), 1):
            self.line = line
            for delimiter in _DELIMITERS:
                names = _names(text, delimiter)
                missing = [column for column in columns if column not in names]
                if not missing:
                    return delimiter, self._checked(names, columns)
                if len(missing) < len(closest):
                    closest, closest_line = missing, line
        self.line = closest_line
        raise self.error(
            f"expected a header with {', '.join(columns)}; missing {', '.join(closest)}"
        )

    def _checked(self, names: list[str], columns: Sequence[str]) -> list[str]:
        for column in columns:
            if names.count(column) > 1:
                raise self.error(f"the header has the column {column} twice")
        while not names[-1]:
            names.pop()
        return names


def _names(line: str, delimiter: str) -> list[str]:
    try:
        cells = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
    except csv.Error:
        return []
    return [cell.strip().lower() for cell in cells]
