"""Whatever table a firm gives, and however it spells its names, what is ordered was checked."""

import csv
import io
import re
from functools import cache

import pytest

from hoistwright.catalog.own import table_text
from hoistwright.inputs.errors import DesignError
from hoistwright.pipeline.solving import solve
from solutions import item_of

BEARINGS = "designation,series,type,bore_mm,outer_d_mm,width_mm,c_kn,c0_kn,in_stock"
MODES = {
    "extends": lambda name: {},
    "replaces": lambda name: {"catalog.replace": name},
    "in stock": lambda name: {"catalog.stock_only": "yes"},
}
# For each table: a machine that uses it, the column that the firm's rows have less of, and the
# ways in which firms spell our names.
TABLES = {
    "bearings": ("sheave", "c0_kn", ("{}-2RS", "{} A-2RS1", "SKF {}.2RSR", "{}2Z")),
    "pillow_blocks": ("winch", "c0_kn", ("{} D1", "NTN {}")),
    "i_sections": (
        "lifting-platform",
        "wel_y_cm3",
        (lambda n: re.sub(r"HE(.)(.*)", r"HE \2 \1", n),),
    ),
    "channels": ("traction-lift", "wel_y_cm3", (lambda n: n.replace("UPN", "U "),)),
    "hollow_sections": (
        "winch",
        "wel_y_cm3",
        (lambda n: n[3:].replace("x", " × ") + ".0" * ("." not in n[-3:]),),
    ),
    "tubes": ("screw-jack", "wel_cm3", (lambda n: n.replace("CHS", "Ø").replace(".", ","),)),
}
SPELT = [(name, n) for name, (_, _, forms) in TABLES.items() for n in range(len(forms))]


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@cache
def our_rows(name):
    return list(csv.DictReader(io.StringIO(table_text(name))))


def written(name, rows):
    with open(f"{name}.csv", "w", encoding="utf-8", newline="") as file:
        if isinstance(rows, str):
            file.write(rows)
        else:
            writer = csv.DictWriter(file, rows[0])
            writer.writeheader()
            writer.writerows(row | {"in_stock": "yes"} for row in rows)
    return {f"catalog.{name}": f"{name}.csv"}


def bearings(*rows):
    lines = (f"{name},32,double_row_angular_ball,85,150,49.2,{rest}" for name, rest in rows)
    return written("bearings", "\n".join((BEARINGS, *lines)))


def sheaves_bearing(settings):
    solution = solve("sheave", settings).solution
    rating = solution.sizing.values["sheave_bearing.dynamic_rating"].shown
    return solution.sizing.verified, rating, item_of(solution, "ball-bearing")


def test_a_firms_weaker_sealed_bearing_is_not_passed_over_and_then_ordered():
    _, _, bearing = sheaves_bearing(bearings(("3217-2RS", "98,90,yes")))
    assert bearing.number == "3218-2RS"
    assert sheaves_bearing({})[2].number == "3217-2RS"


@pytest.mark.parametrize("pin", ["3217", "3217-2RS", "3217 2rs"])
@pytest.mark.parametrize("mode", MODES)
def test_of_an_open_and_a_sealed_bearing_the_sealed_one_is_checked(mode, pin):
    table = bearings(("3217", "125,110,yes"), ("3217-2RS", "98,90,yes"))
    pinned = {"fixed.sheave_bearing.designation": pin}
    verified, rating, bearing = sheaves_bearing(table | MODES[mode]("bearings") | pinned)
    assert (verified, rating, bearing.number) == (False, 98, "3217-2RS")


def test_a_pin_of_a_bearing_that_no_table_has_is_not_taken_for_ours():
    with pytest.raises(DesignError, match="W3217"):
        solve("sheave", {"fixed.sheave_bearing.designation": "W3217"})


@pytest.mark.parametrize("name", ["3217-2Z", "3217 A", "ACME 77"])
def test_a_firms_bearing_is_ordered_by_its_own_name(name):
    table = bearings((name, "125,110,yes")) | {"catalog.replace": "bearings"}
    verified, rating, bearing = sheaves_bearing(table)
    assert (verified, rating, bearing.number) == (True, 125, name)
    assert "C 125 kN" in bearing.specification and "sealing washer" in bearing.specification


def ordered(solution, name):
    """The name under which each part of this table's kind is ordered, with its row."""
    kind = {"bearings": "Bearing", "pillow_blocks": "PillowUnit", "i_sections": "ISection"}
    kind |= {"channels": "Channel", "hollow_sections": "HollowSection", "tubes": "Tube"}
    for item in solution.model.root.items():
        for row in vars(item.recipe).values() if item.recipe else ():
            if type(row).__name__ == kind[name]:
                yield item.number if item.kind == "bought" else item.recipe.stock.name, row


@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize(("name", "form"), SPELT)
def test_a_firms_weaker_row_counts_however_its_name_is_spelt(name, form, mode):
    machine, column, forms = TABLES[name]
    spelt = forms[form].format if isinstance(forms[form], str) else forms[form]
    rows = [
        row | {"designation": spelt(row["designation"]), column: 0.95 * float(row[column])}
        for row in our_rows(name)
        if row.get("process") != "cold_formed"
    ]
    theirs = {row["designation"]: row[column] for row in rows}
    solution = solve(machine, written(name, rows) | MODES[mode](name)).solution
    parts = list(ordered(solution, name))
    assert parts and solution.sizing.verified
    for number, row in parts:
        assert getattr(row, column) == pytest.approx(theirs[number])
    # Our own rows would be the second choice, so the pins must find none of them either.
    sizes = {
        f"fixed.{key}": size
        for key, size in solve(machine, {}).solution.sizing.sizes.items()
        if any(size == row["designation"] for row in our_rows(name))
    }
    pinned = solve(machine, written(name, rows) | MODES[mode](name) | sizes).solution
    assert sizes and all(number in theirs for number, _ in ordered(pinned, name))


@pytest.mark.parametrize(
    ("name", "listed", "machine", "number"),
    [
        ("bearings", "3217-2RS", "sheave", "3217-2RS"),
        ("bearings", "3217-2RS1/C3", "sheave", "3217-2RS"),
        ("i_sections", "HE 200 A", "lifting-platform", "HEA200"),
        ("hollow_sections", "SHS 60x60x4.0", "winch", "SHS60x60x4"),
    ],
)
def test_a_stock_list_may_name_a_part_as_it_is_ordered(name, listed, machine, number):
    stock = written(name, f"designation,in_stock\n{listed},yes\n") | {"catalog.stock_only": "yes"}
    assert {its for its, _ in ordered(solve(machine, stock).solution, name)} == {number}


@pytest.mark.parametrize(
    ("name", "listed"),
    [
        *(("bearings", it) for it in ("W3217", "3217 A-2RS1", "NSK 3217", "22208-2RS")),
        *(("i_sections", it) for it in ("HE 200 AA", "IPBv 200", "IPE 200 O")),
        *(("hollow_sections", it) for it in ("CFSHS 60x60x4", "RHS 60x4")),
    ],
)
def test_a_stock_list_does_not_lend_our_figures_to_another_part(name, listed):
    with pytest.raises(DesignError, match="; give its figures"):
        solve("sheave", written(name, f"designation,in_stock\n{listed},yes\n"))


@pytest.mark.parametrize("name", ["3217", "3217 C3"])
def test_an_open_bearing_in_stock_does_not_stand_for_a_sealed_one_that_is_not(name):
    stock = written("bearings", f"designation,in_stock\n{name},yes\n3217-2RS,no\n3218,yes\n")
    assert sheaves_bearing(stock | {"catalog.stock_only": "yes"})[2].number == "3218-2RS"


@pytest.mark.parametrize("name", TABLES)
def test_a_row_with_the_figures_of_a_larger_part_than_it_names_is_refused(name):
    rows = our_rows(name)
    small, large = rows[len(rows) // 2], rows[-1]
    with pytest.raises(DesignError, match=r"row 2: column \w+: [\d.]+ is more than the"):
        solve("sheave", written(name, [large | {"designation": small["designation"]}]))


def test_a_tube_that_we_do_not_list_must_have_the_wall_of_its_name():
    row = next(row for row in our_rows("tubes") if row["designation"] == "CHS60.3x5")
    with pytest.raises(DesignError, match=r"t_mm: 5 is more than the 4\.1 "):
        solve("sheave", written("tubes", [row | {"designation": "CHS 60.3 x 4.1"}]))


def ropes(factor, spelt=str):
    return [
        row
        | {"construction": spelt(row["construction"])}
        | {"breaking_force_kn": factor * float(row["breaking_force_kn"])}
        for row in our_rows("ropes")
    ]


@pytest.mark.parametrize("machine", ["winch", "rope-drum", "traction-lift"])
@pytest.mark.parametrize("mode", MODES)
@pytest.mark.parametrize("factor", [0.85, 1.08])
def test_a_firms_rope_is_checked_and_ordered_at_its_own_strength(machine, mode, factor):
    rows = ropes(factor, lambda name: name.replace("-", " + "))
    solution = solve(machine, written("ropes", rows) | MODES[mode]("ropes")).solution
    rope = item_of(solution, "wire-rope")
    d, name, grade = re.match(r"ROPE-(\d+)-(\w+-\w+)-(\d+)", rope.number).groups()
    (kn,) = (
        row["breaking_force_kn"]
        for row in ropes(factor)
        if (row["d_mm"], row["construction"], row["grade_mpa"]) == (d, name, grade)
    )
    assert solution.sizing.values["rope.breaking_force"] == pytest.approx(1000 * kn)
    assert f"{kn:.1f} kN" in rope.specification
    assert rope.number.endswith(f"-{kn:.1f}kN") == (factor > 1)


@pytest.mark.parametrize("machine", ["lifting-platform", "screw-jack", "critical-speed-rig"])
@pytest.mark.parametrize("mode", MODES)
def test_no_check_takes_our_strength_for_a_firms_weaker_steel(machine, mode):
    rows = [row | {"yield_mpa": float(row["yield_mpa"]) - 0.5} for row in our_rows("materials")]
    sizing = solve(machine, written("materials", rows) | MODES[mode]("materials")).solution.sizing
    names = {f"{row['material']}.yield" for row in rows}
    inputs = (value for entry in sizing.entries for value in getattr(entry, "inputs", {}).values())
    taken = {value.shown for value in inputs if value.id in names}
    assert taken and {round(mpa % 1, 6) for mpa in taken} == {0.5}


def test_a_steel_that_is_stiffer_than_its_grade_is_ordered_with_a_certificate():
    rows = [row | {"e_mpa": 218_000} for row in our_rows("materials")]
    shaft = item_of(solve("shaft", written("materials", rows)).solution, "shaft")
    assert any("with E 218000" in note for note in shaft.notes)
