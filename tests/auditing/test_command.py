"""`radhaz audit`, and `radhaz convert` on documents."""

import csv
import html
import io
import json
import re
import zipfile
from pathlib import Path

import docx
import pypdf
import pytest
import typst
from driving import EXAMPLES, computed, run, workbook, write
from markdown_it import MarkdownIt

import radhaz

OLD = EXAMPLES / "exhibits/old-exhibit.txt"
TEXT = OLD.read_text(encoding="utf-8")
PLANTED = {"regions.transition.uncontrolled", "far_field_start_m", "regions.surface.mw_cm2"}
INPUTS = [re.split(r"  +", line) for line in TEXT.splitlines()[4:12]]
RESULTS = [
    [line[a:b].strip() for a, b in ((0, 22), (22, 36), (36, 55), (55, 68), (68, 99))]
    for line in TEXT.splitlines()[13:]
]


def pdf(*tables, columns="auto"):
    cells = (
        f"#table(columns: ({columns},) * {len(rows[0])}, align: horizon, "
        f"{', '.join(json.dumps(c) for r in rows for c in r)})"
        for rows in tables
    )
    return typst.compile("\n\n".join(cells).encode())


def word(*tables):
    document, data = docx.Document(), io.BytesIO()
    for rows in tables:
        table = document.add_table(len(rows), len(rows[0]))
        for cell, text in zip(table._cells, (c for row in rows for c in row), strict=True):
            cell.text = text
        document.add_paragraph()
    document.save(data)
    return data.getvalue()


def page(*tables):
    rows = ("".join(f"<tr><td>{'<td>'.join(row)}" for row in rows) for rows in tables)
    return "<script>Power = 9 W</script>" + "".join(f"<table>{each}</table>" for each in rows)


def sheet():
    rows = [
        [float(c) if re.fullmatch(r"[\d.]+", c) else c for c in row]
        for row in (*INPUTS, [], *RESULTS)
    ]
    return workbook("a.xlsx", {"Study": rows})


KINDS = {
    "text": lambda: OLD,
    "pdf": lambda: write("a.pdf", pdf(INPUTS, RESULTS)),
    "wrapped pdf": lambda: write("a.pdf", pdf(INPUTS, RESULTS, columns="2.7cm")),
    "word": lambda: write("a.docx", word(INPUTS, RESULTS)),
    "html": lambda: write("a.html", page(INPUTS, RESULTS)),
    "workbook": sheet,
}


@pytest.mark.parametrize("kind", KINDS)
def test_the_planted_errors_are_found_and_the_inputs_are_kept(kind):
    path = KINDS[kind]()
    done = run("audit", path, "-f", "json")
    (file,) = json.loads(done.stdout)["files"]
    (antenna,) = file["antennas"]
    assert (done.exit_code, file["status"]) == (1, "errors")
    assert {check["figure"] for check in antenna["checks"] if check["status"] == "wrong"} == PLANTED
    assert "unchecked" not in [check["status"] for check in antenna["checks"]]
    assert run("convert", path, "-o", "a.yaml").exit_code == 0
    (renewed,) = computed("a.yaml")["antennas"]
    assert renewed["regions"]["feed"]["mw_cm2"] == pytest.approx(875.2, rel=1e-4)


def test_a_data_sheet_leaves_the_power_to_fill_in():
    rows = [["Electrical", "Receive", "Transmit"], ["Antenna Size", "1.2 m", ""]]
    rows += [
        ["Frequency (GHz)", "10.7 - 12.75", "13.75 - 14.5"],
        ["Midband Gain", "41.8 dBi", "43.3 dBi"],
    ]
    done = run("convert", write("a.pdf", pdf([*rows, ["Power Handling", "", "500 W"]])))
    values = [line.partition("  #")[0].strip() for line in done.stdout.splitlines()[2:6]]
    assert values == [
        "diameter: 1.2 m",
        "frequency: 13.75 - 14.5 GHz",
        "gain: 43.3 dBi",
        "power: FILL IN",
    ]
    assert (done.exit_code, "page 1" in done.stdout) == (1, True)


def test_the_summary_leads_with_what_understates():
    first, rest = run("audit", OLD).stdout.split("Other errors")
    assert first.startswith("Errors that understate the hazard")
    assert ("2P/A" in first, "doubled" in rest) == (True, True)


def test_a_folder_gets_a_row_for_each_check_and_a_bad_file_stops_nothing():
    write("in/old.txt", TEXT)
    write("in/menu.txt", "Soup of the day, 4.50")
    for _ in range(2):  # the second run neither reads nor refuses the first one's report
        assert (
            run("audit", "in", "-o", "in/all.csv").exit_code
            == run("audit", "in", "-o", "in/all.md").exit_code
            == 2
        )
    rows = list(csv.DictReader(Path("in/all.csv").open(encoding="utf-8-sig", newline="")))  # noqa: SIM115
    assert [row["file_status"] for row in rows] == ["unreadable"] + ["errors"] * (len(rows) - 1)
    assert {row["figure"] for row in rows if row["status"] == "wrong"} == PLANTED
    assert "does not overwrite" in run("audit", "in", "-o", "in/old.txt").stderr
    assert Path("in/old.txt").read_text(encoding="utf-8") == TEXT


def test_a_documents_text_stays_text():
    name = "=1+1 <img src=x> [l](u) {{7*7}} \x1b[31m"
    rows = [
        "Name\tD (m)\tF (GHz)\tG (dBi)\tP (W)\tSnf (mW/cm2)\tRnf (m)",
        f"{name}\t1.2\t14.25\t43.2\t8\t1.844\t17.1",
    ]
    path, shown = write("a.txt", "\n".join(rows)), name.replace("\x1b", "?")
    rendered = MarkdownIt().enable("table").render(run("audit", path, "-f", "markdown").stdout)
    assert html.escape(shown) in rendered
    assert f",'{shown}," in run("audit", path, "-f", "csv").stdout
    assert radhaz.load(write("a.yaml", run("convert", path).stdout)).antennas[0].name == shown


def rewritten(change):
    writer, data = pypdf.PdfWriter(), io.BytesIO()
    change(writer)
    writer.write(data)
    return data.getvalue()


def bomb():
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("word/document.xml", " " * 21_000_000)
    return data.getvalue()


@pytest.mark.parametrize(
    ("name", "content", "says"),
    [
        ("a.pdf", lambda: pdf(INPUTS)[:900], "damaged"),
        ("a.pdf", lambda: "Not found", "damaged"),
        ("a.docx", lambda: word(INPUTS)[:900], "damaged"),
        (
            "a.pdf",
            lambda: rewritten(lambda w: (w.add_blank_page(9, 9), w.encrypt("x"))),
            "encrypted",
        ),
        (
            "a.docx",
            lambda: b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"),
            "encrypted",
        ),
        ("a.doc", lambda: b"\xd0\xcf\x11\xe0" + "WordDocument".encode("utf-16-le"), "old format"),
        ("a.pdf", lambda: rewritten(lambda w: w.add_blank_page(9, 9)), "OCRmyPDF"),
        (
            "a.pdf",
            lambda: rewritten(lambda w: [w.add_blank_page(9, 9) for _ in range(301)]),
            "300 pages",
        ),
        ("a.docx", bomb, "past the limit"),
        ("a.txt", lambda: "x\n" * 60_000, "past the limit"),
        (
            "a.txt",
            lambda: "".join(
                f"Diameter {n % 2 + 1} m\nGain 40 dBi\nPower 4 W\n" for n in range(600)
            ),
            "500 studies",
        ),
        ("a.html", lambda: "<p>Minutes of the meeting, 3 May</p>", "none of the inputs"),
    ],
)
def test_each_kind_of_bad_file_has_its_own_message(name, content, says):
    audit = radhaz.audit(write(name, content()))
    assert (audit.status, audit.antennas) == ("unreadable", ())
    assert says in audit.message
    assert run("audit", name).exit_code == run("convert", name).exit_code == 2
