"""`burza register`."""

import re
from datetime import date

from tests.files.support import workbook
from tests.regulatory.support import LEI, opened, save

MEMBERS = (
    "Članovi\r\nČlan;Naziv;LEI;Position accounts;Traders;Settlement accounts\r\n"
    f"M4;Četvrti\xa0brokeri;{LEI};M4-1, M4-2;ŽELJKA;a=77\r\nM1;;;M1-9;;\r\n"
)
INSTRUMENTS = [
    ["Symbol", "Reference price", "Tick", "Kind", "Market makers", "In index", "From date"],
    ["KRKA", 12.3, 0.1, None, "M4", True, None],
    ["RHMF", None, 0.01, "Government bond", None, None, date(2026, 6, 17)],
    ["WRONG", 5, 0.1, None, "M7", "ne", None],
]


async def test_tables_admit_and_list_and_can_be_given_again():
    save("members.csv", MEMBERS.encode("cp1250"))
    save("instruments.xlsx", workbook(INSTRUMENTS))
    line = "register --members members.csv --instruments instruments.xlsx"
    async with opened() as venue:
        result = await venue.run(line)
        *taken, refused = result.stdout.splitlines()
        known = "M1 was admitted already, and is left as it is"
        assert taken == ["M4 is admitted", known, "KRKA is listed", "RHMF is listed"]
        assert refused.startswith("instruments.xlsx:4: WRONG is refused: ")
        assert (result.exit_code, "M7" in refused) == (1, True)
        assert (await venue.run(line)).stdout.count("already") == 4

        [found] = await venue.responses("supervision members")
        new = found["members"][-1]
        assert (new["name"], new["lei"], new["traders"]) == ("Četvrti brokeri", LEI, ["ŽELJKA"])
        assert (new["position_accounts"], new["settlement_accounts"]["A"]) == (
            ["M4-1", "M4-2"],
            "77",
        )
        listed = await venue.table("supervision instruments", "symbol", "kind", "next_change")
        assert listed[2:] == ["KRKA share -", "RHMF government-bond 2026-06-17"]
        await venue.order("M4", "buy", 1, 12.3, instrument="KRKA")


async def test_nothing_is_sent_unless_every_row_can_be_read():
    save("m.csv", "member,position_accounts,lei\nM4,M4-1,\nM4,M4-2,\nM5,,\nM6,M6-1,X\n")
    save("i.csv", "symbol,reference_price,isin\nA,1,HRJDRNRA0004\nB,free,\nTotal,1,\n")
    save("typo.csv", "symbol,reference_price,lot_sise\nA,1,10\n")
    async with opened() as venue:
        result = await venue.run("register --members m.csv --instruments i.csv")
        assert result.exit_code == 2
        assert [re.split(" must be|;", line)[0] for line in result.stderr.splitlines()] == [
            "Error: m.csv:3: member 'M4' is in row 2 already",
            "m.csv:4: position_accounts",
            "m.csv:5: lei 'X' is not a valid LEI",
            "i.csv:2: isin 'HRJDRNRA0004' is not a valid ISIN",
            "i.csv:3: reference_price 'free' is not a decimal number",
            "i.csv:4: symbol 'Total' looks like a row of totals",
        ]
        typo = await venue.run("register --instruments typo.csv")
        assert "typo.csv:1: unknown column 'lot_sise'; is it lot_size?" in typo.stderr
        save("notes.csv", 'symbol,reference_price,remarks,Issued shares\nA,1,new,"3,000,000,000"\n')
        tried = await venue.run("register --instruments notes.csv --dry-run")
        assert tried.stderr == "notes.csv: the column 'remarks' is not used\n"
        assert (
            '"particulars": {"reference_price": "1", "issued_shares": 3000000000}' in tried.stdout
        )
        assert await venue.table("supervision instruments", "symbol") == ["JADRAN", "DRAVA"]
        assert await venue.table("supervision members", "member") == ["M1", "M2", "M3"]
