"""A thousands mark is never read as a decimal one, nor a decimal one as a thousands mark."""

from pathlib import Path

import pytest

import hoistwright
from hoistwright.catalog.own import read_tables
from hoistwright.inputs.errors import DesignError, RefusedError
from hoistwright.inputs.quantities import read_quantity
from hoistwright.inputs.reading import SETTING
from hoistwright.inputs.schema import Key
from hoistwright.machines import MACHINES
from hoistwright.pipeline.solving import read, read_machine
from stand import command

EITHER = 'is ambiguous; write "300000 kg" or "300 kg"'
LOADS = [(name, key) for name, its in MACHINES.items() for key in its.schema.duty if key.load]


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def saved(duty):
    Path("it.toml").write_text(f'format = 1\nmachine = "winch"\n[duty]\n{duty}\n')
    return "it.toml"


@pytest.mark.parametrize("typed", ["300,000 kg", "300.000 kg"])
def test_three_hundred_tonnes_are_not_verified_as_three_hundred_kilograms(typed):
    assert EITHER in command("check", "winch", "--set", f"rated_load={typed}", exits=2)
    assert EITHER in command("check", saved(f'rated_load = "{typed}"'), exits=2)
    assert EITHER in command("sweep", "winch", "--vary", f"rated_load=1 t;{typed}", exits=2)
    with pytest.raises(hoistwright.DesignError, match=EITHER):
        hoistwright.design("winch", rated_load=typed)
    Path("range.csv").write_text(f"name;rated_load [kg]\nA;{typed[:-3]}\n")
    assert "ambiguous" in command("family", "winch", "range.csv", exits=2)


@pytest.mark.parametrize(("machine", "key"), LOADS, ids=lambda it: getattr(it, "name", it))
def test_no_load_in_a_small_unit_has_three_decimals(machine, key):
    for unit in ("kg", "lb", "N", "daN", "kgf", "lbf"):
        for digits in ("1,300", "1.300", "25,000", "250.500", "999,999"):
            with pytest.raises(RefusedError, match="ambiguous"):
                read_quantity(key, f"{digits} {unit}")


@pytest.mark.parametrize(
    ("unit", "typed"),
    [("kN", "90,000 N"), ("N*m", "15.000 Nm"), ("mm", "90,000 mm"), ("rpm", "30.000 rpm")],
)
def test_five_figures_in_a_small_unit_are_refused_whatever_the_range(unit, typed):
    with pytest.raises(RefusedError, match="ambiguous"):
        read_quantity(Key(name="size", meaning="", unit=unit, limits=(0.01, 100)), typed)


@pytest.mark.parametrize(
    ("machine", "key", "typed", "si"),
    [
        ("winch", "rated_load", "1,250 t", 1250),
        ("winch", "rated_load", "0,750 t", 750),
        ("winch", "rated_load", "19.620 kN", 2000),
        ("winch", "rated_load", "300,5 kg", 300.5),
        ("winch", "rated_load", "300.0000 kg", 300),
        ("winch", "lift_height", "12.500 m", 12.5),
        ("winch", "fixed.web.thickness", "12.700 mm", 0.0127),
        ("winch", "fixed.gearbox.ratio", "3.125", 3.125),
        ("winch", "factors.bearing.static_safety", "2.500", 2.5),
    ],
)
def test_a_likely_decimal_stays_one(machine, key, typed, si):
    design = read(machine, {key: typed}).design
    section, _, name = key.partition(".")
    assert (getattr(design, section)[name] if name else design.duty[key]) == pytest.approx(si)


def test_a_small_mass_may_be_stated_to_the_gram():
    design = read("critical-speed-rig", {"disc_masses": "2.500 kg; 4,125 kg"}).design
    assert design.duty["disc_masses"].entries == (2.5, 4.125)


def test_a_count_with_a_point_before_its_thousands_is_refused():
    with pytest.raises(RefusedError, match=r'write "1200" or "1\.2"'):
        read_quantity(Key(name="lifts", meaning="", unit="", limits=(1, 5000)), "1.200")
    with pytest.raises(DesignError, match=r'write "2500" or "2\.5"'):
        read(saved('rated_load = "1 t"\nworking_days = 2.500'))


@pytest.mark.parametrize(
    ("force", "mass"),
    [
        *((force, "6,544") for force in ("1 116,416", "1.116,416", "1'116,416", "1,116416E+03")),
        *((force, "6.544") for force in ("1 116.416", "1,116.416", "1116.416")),
    ],
)
def test_a_tables_figure_may_have_both_a_thousands_mark_and_three_decimals(force, mass):
    head = "construction;d_mm;grade_mpa;breaking_force_kn;mass_kg_m;core;rotation_resistant"
    row = f"6x36WS-IWRC;40;1 960;{force};{mass}0;steel;no"
    Path("ropes.csv").write_text(f"{head}\n{row}\n")
    (table,) = read_tables(read_machine("winch", {"catalog.ropes": "ropes.csv"}, SETTING).tables)
    assert (table.rows[0].grade_mpa, table.rows[0].breaking_force_kn) == (1960, 1116.416)
