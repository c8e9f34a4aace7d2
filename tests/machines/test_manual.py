"""The manual's tables are those of today's product, and its links lead somewhere."""

import re

import pytest

import reference_pages
from duties import solve
from hoistwright.calc.rule import RULES
from hoistwright.checks import sources
from hoistwright.machines import MACHINES
from places import CHECKOUT

DOCS = CHECKOUT / "docs"
ELEMENTS = ("sheave", "rope-drum", "winch", "shaft")  # these have no hand design


@pytest.mark.parametrize("machine", MACHINES)
def test_each_has_a_page_that_the_readme_names(machine):
    assert (DOCS / f"{machine}.md").is_file()
    assert f"(docs/{machine}.md)" in (DOCS.parent / "README.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("machine", [name for name in MACHINES if name not in ELEMENTS])
def test_the_comparison_with_the_hand_design_is_current(machine):
    page = (DOCS / f"{machine}.md").read_text(encoding="utf-8")
    table = page.partition("## Beside a hand design")[2]
    stated = dict(re.findall(r"^\| `(\S+)` \| [^|]+ \| ([^|]+) \|", table, flags=re.MULTILINE))
    sizing = solve(machine, {}).sizing
    found = {id: value.text for id, value in sizing.values.items()}
    found |= {selection.id: selection.label for selection in sizing.selections}
    assert len(stated) > 10
    assert stated == {id: found[id].replace("*", "·") for id in stated}


@pytest.mark.parametrize("machine", MACHINES)
def test_its_keys_and_checks_are_current(machine):
    page = (reference_pages.FOLDER / f"{machine}.md").read_text(encoding="utf-8")
    assert page == reference_pages.page(machine), "Run: python tests/support/reference_pages.py"


def test_every_standard_that_a_rule_cites_has_its_edition():
    assert len(dict(MACHINES)) > 1 and len(RULES) > 400
    cited = " ".join(map(str, (*vars(sources).values(), *(r.source for r in RULES.values()))))
    standards = set(re.findall(r"(?:DIN|EN|ISO|FEM|ČSN \d+) \d[\d.-]*\d", cited))
    listed = re.findall(r"^\| ([^|]+) \| \d{4}", (DOCS / "rules.md").read_text("utf-8"), re.M)
    assert len(standards) > 20 and standards - set(listed) == set()


@pytest.mark.parametrize(
    "page", [DOCS.parent / "README.md", *sorted(DOCS.rglob("*.md"))], ids=lambda p: p.stem
)
def test_every_link_leads_to_a_file_and_its_heading(page):
    for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / file if file else page
        assert target.exists(), file
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8").lower(), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", it).replace(" ", "-") for it in headings]
