import re

import pytest

from burza.files.table import Table
from burza.model.errors import InputError


@pytest.fixture
def read(tmp_path):
    """Each row's line, name and price."""

    def read(text):
        (tmp_path / "t.csv").write_bytes(text.encode())
        table = Table(tmp_path / "t.csv", ["name", "price"])
        return [(table.line, name, table.decimal("price", price)) for name, price in table.rows()]

    return read


@pytest.mark.parametrize(
    "text",
    [
        "name,price\na,1.5\nb,2\n",
        "name,price\r\na,1.5\r\nb,2",
        "name,price\ra,1.5\rb,2\r",
        "name;price\na;1,5\nb;2\n",
        "name\tprice\na\t1,5\nb\t2\n",
        'name,price\na,"1,5"\nb,2\n',
        '"Price" , "NAME"\n 1.5 , "a"\n2,b\n',
        "name,price,,\na,1.5,,\nb,2\n,,,\n\n",
        '"note, if any",name,price\n"x, y",a,1.5\n,b,2\n',
    ],
)
def test_a_table_is_the_same_however_it_was_saved(read, text):
    assert read(text) == [(2, "a", "1.5"), (3, "b", "2")]


def test_lines_are_counted_through_titles_blanks_and_quoted_line_breaks(read):
    text = 'sep=,\n"Prices, June\n\nname,price\n\n"a\nb",1\nc,2\n'
    assert read(text) == [(6, "a\nb", "1"), (8, "c", "2")]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "1: expected a header with name, price; missing name, price"),
        ("title\nname,cost\n", "2: expected a header with name, price; missing price"),
        ("x" * 200_000, "1: expected a header"),
        ("name,price,Name\n", "1: the header has the column name twice"),
        ("name,price\na,1\nb\n", "3: 1 fields, but the header has 2"),
        ("name,price\na,1,5\n", "2: 3 fields, but the header has 2"),
        ('name,price\na,1\n"b,2\nc,3\n', "3: not valid CSV"),
        ('name,price\na,"1,500"\n', "2: price '1,500': is the comma a decimal mark?"),
        ("name;price\na;1.500,25\n", "2: price '1.500,25' has a thousands separator"),
        ("name;price\na;1,5\nb;1.500\n", "3: price '1.500': earlier rows use ','"),
    ],
    ids=lambda value: value[:40],
)
def test_a_bad_table_is_refused_with_its_line(read, text, message):
    with pytest.raises(InputError, match=re.escape(f"t.csv:{message}")):
        read(text)
