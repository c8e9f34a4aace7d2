"""A firm's own tables: how they are read, what is refused, and what machines make of them."""

import csv
import datetime
import io
import random

import pytest
from openpyxl import Workbook
from openpyxl.utils import get_column_letter

from command_line import run
from hoistwright.catalog import standard_catalog
from hoistwright.catalog.own import catalog_with, read_tables, table_text
from hoistwright.inputs.errors import DesignError
from hoistwright.inputs.own_tables import TABLE_NAMES
from hoistwright.inputs.reading import SETTING
from hoistwright.pipeline.solving import read_machine, solve
from solutions import failed_ids, item_of

PLATFORM = "lifting-platform"
MACHINES = (PLATFORM, "jib-crane", "screw-jack", "traction-lift", "critical-speed-rig")
OURS = [name for name in TABLE_NAMES if name != "gear_motors"]
HEAD = "designation,series,type,bore_mm,outer_d_mm,width_mm,c_kn,c0_kn,mass_kg"
ROW = "3208,32,double_row_angular_ball,40,80,30.2,47.5,34,0.58"
PLAIN = f"{HEAD}\n{ROW}\n"
GERMAN = PLAIN.replace(",", ";").replace(".", ",")
ROPES = (
    "construction,d_mm,grade_mpa,breaking_force_kn,mass_kg_m,core,rotation_resistant,fill_factor"
)


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def written(name, content):
    with open(f"{name}.csv", "wb") as file:
        file.write(content if isinstance(content, bytes) else content.encode())
    return {f"catalog.{name}": f"{name}.csv"}


def tables(settings):
    return read_tables(read_machine(PLATFORM, settings, SETTING).tables)


def figures(content):
    (row,) = tables(written("bearings", content))[0].rows
    return row.designation, row.series, row.width_mm, row.c_kn, row.mass_kg


def workbook(*rows, head=HEAD, formats=(), merged=()):
    book = Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet("Stock")
    for row in (head.split(","), *rows):
        sheet.append(row)
    for cell, number_format in dict(formats).items():
        sheet[cell].number_format = number_format
    for cells in merged:
        sheet.merge_cells(cells)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


CELLS = [3208, 32.0, "double_row_angular_ball", 40, "80", "30,2", 47.5, 34, 0.58]
MESSY = {
    "semicolons and decimal commas": GERMAN,
    "byte-order mark": PLAIN.encode("utf-8-sig"),
    "unicode text": PLAIN.replace(",", "\t").encode("utf-16"),
    "windows": f"{HEAD},Größe\r\n{ROW},Ø40\r\n".encode("cp1252"),
    "titles and blanks": f"sep=;\nOur bearings\n;;\n{GERMAN};;;\n\n",
    "headings": PLAIN.replace("bore_mm", "Bore (mm)").replace("c_kn", " C [kN]"),
    "spaces": PLAIN.replace(",", " , ").replace("\n", "\u00a0\n"),
    "other order": "\n".join(",".join(line.split(",")[::-1]) for line in (HEAD, ROW)),
    "name as a number": PLAIN.replace("3208", "3208.0"),
    "name in thousands": PLAIN.replace("3208", "3 208"),
    "units and totals": f"{HEAD}\n,,,mm,mm,[mm],kN,kN,kg\n{ROW}\nTotal,,,,,,,,0.58\n",
    "unit in the cell": PLAIN.replace("47.5", "47.5 kN"),
    "a note of several lines": f'{HEAD},note\n{ROW},"sealed, greased, C3,\nbay 2, shelf 4"\n',
    "three decimals": GERMAN.replace("47,5", "47,500"),
    "workbook": workbook([], CELLS),
    "headings merged down beside the units": workbook(
        [None, None, None, "mm", "mm", "mm", "kN", "kN", "kg"], CELLS, merged=["A1:A2", "B1:B2"]
    ),
}


@pytest.mark.parametrize("form", MESSY)
def test_a_messy_table_gives_the_same_figures(form):
    assert figures(MESSY[form]) == ("3208", "32", 30.2, 47.5, 0.58)


REFUSED = [
    (PLAIN.replace("47.5", "47500"), "row 2: column c_kn: 47500 does not fit"),
    (PLAIN.replace("47.5", "47500 N"), "row 2: column c_kn: .* not a plain number"),
    (PLAIN.replace("47.5", ""), "row 2: column c_kn: is empty"),
    (PLAIN.replace("47.5", "nan"), "row 2: column c_kn"),
    (PLAIN.replace("47.5", "47,5"), "row 2: has 10 cells under 9"),
    (GERMAN.replace("30,2", "30.2").replace("47,5", "47,500"), "could be two numbers"),
    (PLAIN.replace(",40,", ",90,"), "row 2: column bore_mm: 90 must be less"),
    (PLAIN.replace("3208", "3.21E+03"), "column designation: .* a spreadsheet made"),
    (PLAIN.replace("3208", "#N/A"), "column designation: .* a spreadsheet's error"),
    (PLAIN.replace("bore_mm", "bore_in"), "row 1: column bore_mm: is missing"),
    (PLAIN.replace("mass_kg", "C (kN)"), "column c_kn: is there twice"),
    (PLAIN + ROW, "row 3: column designation: is the same part as row 2"),
    (f'{HEAD},note\n{ROW},"open\n{ROW},x\n', "row 2 is not CSV"),
    (f'{HEAD},note\n{ROW},"\n{ROW},"\n', "row 2 is not CSV"),
    (workbook([*CELLS[:6], "=40+7.5", *CELLS[7:]]), "row 2: column c_kn: is a formula"),
    (workbook([*CELLS[:5], datetime.date(2026, 3, 2), *CELLS[6:]]), "width_mm: is a date"),
    (workbook(CELLS, formats={"G2": "0.0 lbf"}), 'c_kn: "47.5 lbf" is not a plain number'),
    (PLAIN.replace("47.5", "47.5%"), 'c_kn: "47.5%" is not a plain number'),
    (workbook(CELLS)[:300], "not an xlsx workbook"),
    ("designation,d,B,C\n3208,40,30.2,47.5", "no column of figures, such as bore_mm"),
    (HEAD, "has no rows"),
    ("", "has no row that names the columns"),
]


@pytest.mark.parametrize(("content", "cause"), REFUSED, ids=[cause for _, cause in REFUSED])
def test_what_could_be_misread_is_refused(content, cause):
    with pytest.raises(DesignError, match=f"bearings.csv.*{cause}"):
        figures(content)


@pytest.mark.parametrize("form", ["semicolons and decimal commas", "units and totals"])
def test_no_damage_gives_anything_but_rows_or_a_refusal(form):
    chance, read = random.Random(4), 0
    signs = [*"0123456789.,;' -+e%#\"\n\0²٣", "1e999", "nan", ""]
    for _ in range(200):
        text = list(MESSY[form])
        for _ in range(chance.randint(1, 3)):
            text[chance.randrange(len(HEAD) - 10, len(text))] = chance.choice(signs)
        try:
            read += bool(tables(written("bearings", "".join(text))))
        except DesignError as error:
            assert "bearings.csv" in str(error)
    assert 0 < read < 200


def test_a_table_may_lie_on_a_path_with_spaces_and_accents(tmp_path):
    (tmp_path / "Náš sklad").mkdir()
    (tmp_path / "Náš sklad/ložiska č. 2.csv").write_text(PLAIN)
    (table,) = tables({"catalog.bearings": "Náš sklad\\ložiska č. 2.csv"})
    assert (table.use.file, table.rows[0].c_kn) == ("Náš sklad/ložiska č. 2.csv", 47.5)


def our_rows(name):
    return list(csv.DictReader(io.StringIO(table_text(name))))


def as_csv(rows):
    return "\n".join(",".join(map(str, line)) for line in (rows[0], *(r.values() for r in rows)))


@pytest.mark.parametrize("name", OURS)
def test_any_figure_that_is_ten_times_too_large_is_refused(name):
    rows = our_rows(name)
    row = rows[len(rows) // 2]
    free = {"series", "designation", "size_to_mm", "r2_mm", "r1_mm"}
    free |= {"base_width_mm", "inner_ring_width_mm"}  # these are drawn as given
    for column in (c for c in row if row[c].replace(".", "").isdigit() and c not in free):
        with pytest.raises(DesignError, match="row 2"):
            tables(written(name, as_csv([row | {column: 10 * float(row[column])}])))
            pytest.fail(f"{column} was taken")


@pytest.mark.parametrize(
    ("name", "column", "percent", "figure"),
    [("channels", "flange_slope_pct", 8, 8), ("ropes", "fill_factor", 47, 0.47)],
)
def test_a_percentage_is_read_as_it_is_shown(name, column, percent, figure):
    row = our_rows(name)[0]
    cell = f"{get_column_letter(list(row).index(column) + 1)}2"
    cells = list((row | {column: percent / 100}).values())
    book = workbook(cells, head=",".join(row), formats={cell: "0%"})
    for content in (book, as_csv([row | {column: f"{percent}%"}])):
        (read,) = tables(written(name, content))[0].rows
        assert getattr(read, column) == figure


def test_a_yield_above_the_tensile_strength_is_refused():
    row = next(r for r in our_rows("materials") if r["material"] == "S355") | {"yield_mpa": 475}
    with pytest.raises(DesignError, match="yield_mpa: 475 must be less than the tensile"):
        tables(written("materials", as_csv([row])))


@pytest.mark.parametrize("machine", MACHINES)
def test_our_own_tables_in_place_of_ours_select_the_same_parts(machine):
    # A listed rope is always tried, and one of 7 mm that we pass over would do for the platform.
    names = [name for name in OURS if (name, machine) != ("ropes", PLATFORM)]
    settings = {"catalog.replace": ", ".join(names)}
    for name in names:
        settings |= written(name, table_text(name))
    own, ours = (solve(machine, s).solution.sizing for s in (settings, {}))
    assert own.verified
    assert [s.label for s in own.selections] == [s.label for s in ours.selections]


@pytest.mark.parametrize("machine", MACHINES)
@pytest.mark.parametrize("name", OURS)
def test_an_empty_stock_gives_a_clear_error_where_it_is_needed(machine, name):
    nothing = as_csv([our_rows(name)[0] | {"in_stock": "no"}])
    try:
        solution = solve(machine, written(name, nothing) | {"catalog.stock_only": "yes"}).solution
    except DesignError as error:
        assert str(error).startswith(f"--set: catalog.{name}: {name}.csv has no row")
    else:
        assert name != "materials"
        assert solution.sizing.verified


def test_a_stock_list_needs_no_figures():
    stock = written("bearings", "Designation;In stock\n3210;0\n3212;12\n3216;yes\n")
    solution = solve(PLATFORM, stock | {"catalog.stock_only": "true"}).solution
    used = {i.number for i in solution.model.root.items() if i.role == "ball-bearing"}
    assert used == {"3212-2RS"}


def test_a_row_takes_the_place_of_ours_of_that_name_and_leaves_the_rest():
    bearings = catalog_with(tables(written("bearings", PLAIN.replace("47.5", "30")))).bearings
    assert [b.c_kn for b in bearings if b.designation == "3208"] == [30]
    assert len(bearings) == len(standard_catalog().bearings)


def rope_of(settings):
    solution = solve(PLATFORM, settings).solution
    return solution.sizing, item_of(solution, "wire-rope")


def test_a_firms_rope_is_verified_and_ordered_by_its_own_breaking_force():
    table = written("ropes", f"{ROPES}\n8xK26WS-IWRC,7.5,1960,49.3,0.26,steel,no,0.66")
    sizing, rope = rope_of(table)
    assert sizing.verified
    assert sizing.values["rope.breaking_force"] == pytest.approx(49_300)
    assert "Ø7.5 8xK26WS-IWRC" in rope.specification
    assert "49.3 kN" in rope.specification


def test_a_firms_weaker_figure_for_one_of_our_ropes_counts():
    table = written("ropes", f"{ROPES}\n6x36ws-iwrc,8,1960,28,0.26,steel,no,")
    assert "Ø8 6x36WS" not in rope_of(table)[1].specification


def test_a_certified_breaking_force_is_verified_and_ordered():
    pins = {"fixed.rope.diameter": "8 mm", "fixed.rope.breaking_force": "52.35 kN"}
    sizing, rope = rope_of(pins)
    assert sizing.values["rope.safety"] == pytest.approx(52_350 / sizing.values["rope.force"])
    assert "52.35 kN" in rope.specification
    weak, _ = rope_of(pins | {"fixed.rope.breaking_force": "15 kN"})
    assert "rope.strength" in failed_ids(weak)
    with pytest.raises(DesignError, match="no rope of 8 mm"):
        rope_of(pins | {"fixed.rope.breaking_force": "523 kN"})
    with pytest.raises(DesignError, match="diameter too"):
        rope_of({"fixed.rope.breaking_force": "52 kN"})


@pytest.mark.parametrize("machine", ["winch", "rope-drum", "jib-crane"])
def test_a_certified_breaking_force_is_in_the_ropes_number(machine):
    pins = {"fixed.rope.diameter": "11 mm", "fixed.rope.breaking_force": "99 kN"}
    items = solve(machine, pins).solution.model.root.items()
    assert [item.number[-5:] for item in items if item.role == "wire-rope"] == ["-99kN"]


def test_a_firms_steel_is_used_and_never_eked_out_with_ours():
    rows = [row for row in our_rows("materials") if row["material"] == "S355"]
    with pytest.raises(DesignError, match=r"has no row for S355 at \d+ mm"):
        solve(PLATFORM, written("materials", as_csv(rows[:1])))
    strong = written("materials", as_csv([row | {"yield_mpa": 380} for row in rows]))
    assert "S355 delivered" in solve(PLATFORM, strong).solution.sizing.not_checked[-1]


def test_the_command_writes_a_table_and_reads_it_beside_the_design_file(tmp_path):
    (folder := tmp_path / "job").mkdir()
    (folder / "b.csv").write_text(run("list", "--catalog", "bearings").stdout)
    design = f'format = 1\nmachine = "{PLATFORM}"\n[duty]\nrated_load = "1 t"\n[catalog]\n'
    (folder / "a.toml").write_text(f'{design}bearings = "b.csv"\nreplace = ["bearings"]\n')
    done = run("check", "job/a.toml")
    assert "b.csv  222 rows in place of ours" in done.stdout
    done = run("check", "job/a.toml", "--set", "catalog.bearings=b.csv")
    assert done.returncode == 2
    assert done.stderr.startswith("--set: catalog.bearings: b.csv is not a file")
