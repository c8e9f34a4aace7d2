"""A firm's table holds figures as a handbook prints them: rounded, and in groups of three."""

import csv
import io
from pathlib import Path

import pytest

from hoistwright.catalog.own import read_tables, table_text
from hoistwright.inputs.errors import DesignError, Place
from hoistwright.inputs.own_tables import TableRequest

I_HEAD = (
    "designation,series,h_mm,b_mm,tw_mm,tf_mm,r_mm,area_cm2,mass_kg_m,"
    "iy_cm4,wel_y_cm3,iz_cm4,wel_z_cm3,it_cm4,iw_cm6"
)
IPE_100 = "IPE100,IPE,100,55,4.1,5.7,7,10.3,8.1,171,34,15.9,6,1.16,350"
ROPES = "construction;d_mm;grade_mpa;breaking_force_kn;mass_kg_m;core;rotation_resistant"


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def read(name, *lines):
    (path := Path("own.csv")).write_text("\n".join(lines), encoding="utf-8")
    return read_tables([TableRequest(name=name, path=path, shown="own.csv", place=Place(""))])[0]


def test_a_modulus_that_was_rounded_up_is_not_believed():
    table = read("i_sections", I_HEAD, IPE_100)
    # Tables with more digits give 5.79 and 34.2: the one was rounded up, the other down.
    assert table.rows[0].wel_z_cm3 == pytest.approx(5.785, abs=0.005)
    assert table.rows[0].wel_y_cm3 == 34
    assert "on the safe side: row 2 wel_z_cm3 5.782 for 6" in table.use.notes[0]


def test_a_flange_that_was_rounded_up_is_that_of_its_name():
    assert read("i_sections", I_HEAD, IPE_100.replace("5.7", "6")).rows[0].tf_mm == 5.7


def test_a_standard_section_gains_nothing_from_a_table_that_rounds_to_tens():
    printed = "IPE180,IPE,180,91,5.3,8,9,23.9,18.8,1320,150,101,22.2,4.7,7430"
    assert read("i_sections", I_HEAD, printed).rows[0].wel_y_cm3 == pytest.approx(146.3, abs=0.05)


@pytest.mark.parametrize("name", ["CHS 219.1x8 S355", "MSH 219.1x8", "219.1/8", "CHS 219.1x12.2"])
def test_a_wall_is_held_to_its_name_however_that_is_written(name):
    head = "designation,outer_d_mm,t_mm,area_cm2,mass_kg_m,i_cm4,wel_cm3"
    with pytest.raises(DesignError, match=r"t_mm: 12.6 is more than"):
        read("tubes", head, f"{name},219.1,12.6,81.7,64.2,4373,399")


@pytest.mark.parametrize("figure", ["7", "6.4", "6.01", "60", "4"])
def test_what_no_rounding_explains_is_refused(figure):
    with pytest.raises(DesignError, match=f"wel_z_cm3: {figure} does not fit"):
        read("i_sections", I_HEAD, IPE_100.replace(",6,", f",{figure},"))


@pytest.mark.parametrize("name", ["i_sections", "channels", "hollow_sections", "tubes"])
def test_whole_moduli_never_give_more_than_the_true_ones(name):
    true = list(csv.DictReader(io.StringIO(table_text(name))))
    moduli = [column for column in true[0] if column.startswith(("wel", "wt"))]
    true = [row for row in true if all(float(row[column]) >= 1 for column in moduli)]
    printed = [row | {it: f"{float(row[it]):.0f}" for it in moduli} for row in true]
    rows = read(name, ",".join(true[0]), *(",".join(row.values()) for row in printed)).rows
    gains = [
        getattr(row, column) / float(cells[column])
        for row, cells in zip(rows, true, strict=True)
        for column in moduli
    ]
    assert max(gains) < 1.006


@pytest.mark.parametrize("name", ["i_sections", "channels", "hollow_sections", "tubes"])
def test_our_own_figures_count_as_they_stand(name):
    assert read(name, table_text(name)).use.notes == ()


@pytest.mark.parametrize("force", ["1 116,416", "1,116.416", "1.116,416", "1'116.416"])
def test_a_figure_in_groups_is_one_number(force):
    (rope,) = read("ropes", ROPES, f"6x36WS-IWRC;40;1 960;{force};6,5440;steel;no").rows
    assert (rope.grade_mpa, rope.breaking_force_kn) == (1960, 1116.416)
