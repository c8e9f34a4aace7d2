"""The PDF as a checker reads it."""

import io
import math
import os
import pickle
import sys
from dataclasses import replace

import pytest
from PIL import Image
from pypdf import PdfReader

import tiny_machine
from command_line import run
from hoistwright.calc import RULES, Calc, Selection, given, rule, settle
from hoistwright.calc.units import Length
from hoistwright.checks.sources import FIT
from hoistwright.generators.hood import POLYCARBONATE
from hoistwright.generators.plate import Plate, rectangle
from hoistwright.generators.solids import GeometryError
from hoistwright.inputs.schema import Holding, TableUse
from hoistwright.model.item import Instance, Item
from hoistwright.model.placement import at
from hoistwright.outputs.report.content import content, report_pdf
from hoistwright.outputs.report.formula import prose
from hoistwright.outputs.report.picture import picture_png
from hoistwright.outputs.report.selections import reason
from hoistwright.pipeline.building import Plan, build
from hoistwright.pipeline.work.fingerprint import Fingerprints
from hoistwright.pipeline.work.report_job import report_jobs
from reports import data_of, pages_of, pdf_of, solved, squeezed, steps_of

pytestmark = pytest.mark.slow

MARKUP = '= *A* _b_ #panic("x") $y$ <c> @d `e` \\ "f\' [g] // h --- ~'
SHEAVE = ("sheave", "rope_force=17.3 kN")
FAILING = (*SHEAVE, "fixed.rope.diameter=6 mm", "factors.axle.safety=3.3")


def with_calc(calc):
    stand = tiny_machine.solved()
    return replace(stand, sizing=replace(stand.sizing, entries=tuple(calc.entries)))


def test_a_report_runs_from_the_verdict_to_what_is_not_checked():
    solution = solved(*SHEAVE)
    pdf = pdf_of(solution)
    pages = pages_of(pdf)
    assert "Verified" in pages[0] and "Signature" in pages[0]
    assert "NOTVERIFIED" not in "".join(pages)
    ending = "".join(pages).rpartition("Limitsofthisreport")[2]
    doubts = {what for check in solution.sizing.checks for what in check.unconfirmed}
    for line in (*solution.sizing.not_checked, *solution.model.not_supplied, *doubts):
        assert squeezed(line) in ending

    def bookmarks(outline):
        for entry in outline:
            yield from bookmarks(entry) if isinstance(entry, list) else [entry]

    marked = {mark.title: pdf.get_destination_page_number(mark) for mark in bookmarks(pdf.outline)}
    for check in solution.sizing.checks:
        assert check.id in pages[marked[check.id]]
    table = pdf.pages[marked["2 Checks by utilisation"]]
    assert sum(link.get_object()["/Subtype"] == "/Link" for link in table["/Annots"]) > 2


def test_a_failing_report_leads_with_what_fails_and_is_marked_on_every_page():
    solution = solved(*FAILING)
    pages = pages_of(pdf_of(solution))
    assert all("NOTVERIFIED" in page for page in pages)
    assert solution.sizing.failures
    for check in solution.sizing.failures:
        assert check.id in pages[0] and squeezed(check.remedy) in pages[0]
    text = "".join(pages)
    assert text.count("FAILS") == len(solution.sizing.failures)
    assert "6mmpinned" in text and "3.3overridden;default3" in text
    marks = {row["key"]: row["mark"] for row in data_of(solution)["duty"]}
    assert (marks["rope_force"], marks["wrap_angle"]) == ("", "default")


def test_a_users_text_stays_text():
    calc, size = Calc({"part": MARKUP}), given("size", 2, "mm")

    def verify(calc, row):
        calc.check("part.size", demand=size, capacity=given(MARKUP, 1, "mm"), source=MARKUP)

    calc.select("part", [MARKUP], verify, sizes=lambda row: {"part": row})
    stand = with_calc(calc)
    table = TableUse(table="ropes", file=MARKUP, sha256="ab" * 32, mode="extends", rows=3)
    design = replace(
        stand.design,
        title=replace(stand.design.title, project=MARKUP),
        fixed={"part": MARKUP},
        own_tables=(table,),
        holding=Holding(release=2, items=("ST-01-00",), keys=("height",), remarks=(MARKUP,)),
    )
    pdf = pdf_of(replace(stand, design=design, model=replace(stand.model, misfit=MARKUP)))
    text, markup = "".join(pages_of(pdf)), squeezed(MARKUP)
    assert pdf.metadata.title.endswith(MARKUP)
    assert all(markup in page for page in pages_of(pdf))
    for context in (
        "Ithasnomodel:{}.",
        "part{}pinned",
        "ropes{}extends3abab",
        "ST-01-00.Held:height.•{}",
        "Selectedpart:{}.",
        "capacity{}given",
    ):
        assert context.format(markup) in text
    assert "200mmasinrelease2" in text


@rule("l", source="A plug-in")
def _doubled(*, l: Length) -> Length:
    """Twice a length"""
    return 2 * math.sqrt(l * l)


@rule("l", source="A plug-in")
def _in_two_statements(*, l: Length) -> Length:
    """Half a length"""
    half = l / 2
    return half


for _name in ("_doubled", "_in_two_statements"):
    RULES.pop((__name__, _name))


def test_an_id_that_is_recorded_twice_keeps_both_figures():
    calc = Calc()
    for size in (3, 7):
        twice = calc.let("rod.length", _doubled, l=given("rod.half", size, "mm"))
        calc.check("rod.room", demand=twice, capacity=given("room", 10, "mm"), source="")
    text = "".join(pages_of(pdf_of(with_calc(calc))))
    assert "6mm≤10mmutilisation0.600holdsrod.room:demand(1)" in text
    assert "14mm>10mmutilisation1.400FAILSrod.room:demand(2)" in text


def test_what_has_no_formula_says_how_it_was_found():
    calc, l = Calc(), given("rod.length", 8, "mm")
    half = calc.let("rod.half", _in_two_statements, l=l)
    for id in ("rod.sag", "rod.bow"):
        calc.found(id, 0.002, "mm", method="Shooting", inputs={"l": half})
    assert [step["number"] for step in steps_of(data_of(with_calc(calc)))] == [1, 2, 3]
    text = "".join(pages_of(pdf_of(with_calc(calc))))
    assert "Computedby_in_two_statements" in text and "rod.half=4mm" in text
    assert (
        "Foundnumerically:Shooting" in text
        and "rod.bow=2mm,bythemethodandfromtheinputsof(2)" in text
    )


def why(needed, pins=None, **options):
    calc = Calc(pins)

    def verify(calc, size):
        calc.check("rod.strength", demand=given("d", needed, "mm"), capacity=size, source="")

    sizes = [pins["rod"]] if pins else [given("rod", size, "mm") for size in (4, 6, 8)]
    calc.select("rod", sizes, verify, sizes=lambda size: {"rod": size}, **options)
    design = replace(tiny_machine.solved().design, fixed=pins or {})
    return reason(calc.entries[0], design).replace("\u00a0", " ")


def test_each_selection_says_truthfully_why():
    assert "6 mm, fails rod.strength: demand 7.5 mm, capacity 6 mm, utilisation 1.250" in why(7.5)
    assert "first candidate" in why(3)
    assert "No candidate passes" in why(9)
    assert "not tried" in why(3, start=1)
    assert why(3, {"rod": given("rod", 8, "mm")}) == "The design pins rod."
    assert why(9, {"rod": given("rod", 8, "mm")}) == "The design pins rod. It fails a check."


def test_a_size_that_is_kept_to_end_a_cycle_is_told_from_one_that_is_needed():
    def one_pass(calc, before):
        def select(id, needed):
            def verify(calc, size):
                calc.check(f"{id}.size", demand=given("d", needed), capacity=size, source="")

            return calc.select_size(id, (4, 6, 8), "", verify)

        select("pin", 5)
        return float(select("rod", 5 if before == 8 else 7))

    calc, _ = settle(one_pass, 0, pins={}, factors={})
    design = tiny_machine.solved().design
    pin, rod = (reason(e, design) for e in calc.entries if isinstance(e, Selection))
    assert "4, fails pin.size" in pin
    assert "6, passes with the final masses" in rod and "kept from an earlier pass" in rod


def test_a_worker_writes_the_same_report():
    (job,) = report_jobs(solved("critical-speed-rig"))
    sent = pickle.loads(pickle.dumps(job))
    assert content(sent.subject, sent.item) == content(job.subject, job.item)


def test_the_key_follows_all_that_is_printed():
    def key(solution):
        return Fingerprints().key(*report_jobs(solution))

    stand = tiny_machine.solved()
    first, *others = stand.sizing.entries
    changed = [
        replace(stand, design=replace(stand.design, defaulted=("height",))),
        replace(stand, sizing=replace(stand.sizing, not_checked=("Rust",))),
        replace(stand, sizing=replace(stand.sizing, entries=(*others, first))),
        replace(stand, model=replace(stand.model, not_supplied=("Oil",))),
        tiny_machine.solved({"rated_load": "1301 kg"}),
    ]
    assert key(stand) == key(tiny_machine.solved())
    assert len({key(each) for each in (stand, *changed)}) == 1 + len(changed)


def test_a_build_has_a_report_with_a_picture_and_the_same_bytes_each_time(tmp_path):
    stand = tiny_machine.solved()
    build(stand, tmp_path, Plan(only=("report",)))
    written = (tmp_path / "report.pdf").read_bytes()
    assert len(PdfReader(io.BytesIO(written)).pages[0].images) == 1
    (job,) = report_jobs(stand)
    assert report_pdf(job.subject, job.item, picture_png(job.item, lambda r: r.solid())) == written


def test_a_failing_design_whose_solids_fail_still_gets_its_report(
    tmp_path, empty_cache, monkeypatch
):
    def no_solid(recipe, name):
        raise GeometryError(name)

    monkeypatch.setattr("hoistwright.pipeline.work.solids.checked_solid", no_solid)
    build(solved(*FAILING), tmp_path, Plan())
    assert "Thereisnopicture" in pages_of(PdfReader(tmp_path / "report.pdf"))[0]


def test_a_failing_design_gets_its_report_where_the_kernel_cannot_be_loaded(tmp_path, empty_cache):
    (tmp_path / "cadquery.py").write_text('raise ImportError("libGL.so.1: cannot open it")')
    settings = (f"--set={setting}" for setting in FAILING[1:])
    path = os.pathsep.join([str(tmp_path), *sys.path])
    done = run("build", "sheave", *settings, "-o", "out", cwd=tmp_path, PYTHONPATH=path)
    assert done.returncode == 1, done.stderr
    first = pages_of(PdfReader(tmp_path / "out" / "report.pdf"))[0]
    assert "Whatfails" in first and "Thereisnopicture" in first


def test_the_picture_comes_once_the_missing_library_is_there(tmp_path, empty_cache, monkeypatch):
    def pictures():
        build(solved(*FAILING), tmp_path, Plan())
        return len(PdfReader(tmp_path / "report.pdf").pages[0].images)

    with monkeypatch.context() as lacking:
        lacking.setitem(sys.modules, "hoistwright.outputs.report.picture", None)
        lacking.setattr("hoistwright.pipeline.work.report_job.KERNEL_NEEDS", ("libGL-absent.so.1",))
        assert pictures() == 0
    assert pictures() == 1


def test_a_given_figure_that_copies_a_result_leads_to_its_equation():
    calc, room = Calc(), given("room", 10, "mm")
    odd = calc.let("rod.length", _doubled, l=given("rod.half", math.pi, "mm"))
    calc.let("pin.length", _doubled, l=given("pin.half", 5, "mm"))
    calc.check("rod.room", demand=given("copy", odd.shown, "mm"), capacity=room, source="")
    text = "".join(pages_of(pdf_of(with_calc(calc))))
    assert "demandcopygiven,equalto(1),capacityroomgiven" in text
    assert text.count("equalto") == 1  # that two round figures agree means nothing


def test_the_verdict_looks_past_a_part_that_just_fills_its_room():
    calc, room = Calc(), given("room", 10, "mm")
    calc.check("rod.room", demand=room, capacity=room, source=FIT)
    calc.check("rod.sag", demand=given("sag", 7, "mm"), capacity=room, source="")
    assert "apartfromthoseitis0.700,inrod.sag" in pages_of(pdf_of(with_calc(calc)))[0]


def test_a_selection_names_each_of_its_sizes_and_a_doubtful_factor_is_marked():
    data = data_of(solved("winch"))
    chosen = {s["id"]: s for element in data["elements"] for s in element["selections"]}
    assert dict(chosen["drum"]["sizes"])["drum.layers"] == "1"
    assert "drive_shaft.key_length" in dict(chosen["drive_shaft"]["sizes"])
    marks = {r["key"]: r["unconfirmed"] for r in data_of(solved("critical-speed-rig"))["factors"]}
    assert marks["rotor.damping"] and not marks["shaft.safety"]


def test_a_title_tells_the_length_a_from_the_article():
    its = next(each for each in RULES.values() if "on a beam, at a from the end" in each.title)
    assert prose(its.title, its)[1:] == ["a", " from the end of its span"]


@pytest.mark.parametrize(
    ("on_top", "material", "seen"),
    [(0, tiny_machine.STEEL, 0), (2, tiny_machine.STEEL, 2), (2, POLYCARBONATE, 0)],
)
def test_in_the_picture_a_nearer_part_hides_a_further_one_unless_it_is_clear(
    on_top, material, seen
):
    def plate(channel, z):
        its = material if z else tiny_machine.STEEL
        recipe = Plate(outline=rectangle(100, 100), thickness_mm=2, material=its)
        colour = tuple(float(n == channel) for n in range(3))
        item = Item(number=str(z), role="", name="", kind="made", recipe=recipe, colour=colour)
        return Instance(str(z), item, at(z=z))

    plates = (plate(0, 5 * (on_top == 0)), plate(2, 5 * (on_top == 2)))
    root = Item(number="0", role="", name="", kind="assembly", children=plates)
    image = Image.open(io.BytesIO(picture_png(root, lambda recipe: recipe.solid())))
    middle = image.getpixel((image.width // 2, image.height // 2))
    assert middle[seen] > (1.5 if material == POLYCARBONATE else 3) * middle[2 - seen]
    assert image.getpixel((0, 0)) == (255, 255, 255)
