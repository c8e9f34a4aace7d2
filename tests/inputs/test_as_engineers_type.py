"""What engineers type, read by the keys of real machines. The right values are worked by hand."""

import json
import random
import string
from math import pi
from pathlib import Path

import pytest
from pypdf import PdfReader

import hoistwright
from hoistwright.family.variants import settable_keys
from hoistwright.inputs.errors import DesignError
from hoistwright.inputs.quantities import example
from hoistwright.inputs.reading import make_design
from hoistwright.machines import MACHINES
from hoistwright.outputs.drawings.context import sheet_context
from hoistwright.pipeline.solving import solve
from stand import command

CRANE = "jib-crane"
LOADS = ("3.2 t", "3,2 t", "3200kg", "3 200 kg", "3.2 tonnes", "3200 KG", "31.392 kN", "3139.2 daN")
TURNS = ("rpm", "1/min", "min^-1", "min⁻¹", "U/min", "r/min")
FOOT_POUNDS = ("ft-lb", "lbf ft", "lb·ft", "ft-lbs", "FT LB", "lbf*ft", "ftlb")
COLD = ("-40 °C", "−40 °C", "–40 °C", "-40 C", "-40 degC", "-40 °F", "-40ºC", "-40 ℃")


def read(machine, key, typed):
    design = make_design(MACHINES[machine].schema, {key: typed})
    section, _, name = key.partition(".")
    return getattr(design, section)[name] if name else design.duty[key]


@pytest.mark.parametrize(
    ("machine", "key", "typed", "in_si"),
    [
        *((CRANE, "rated_load", it, 3200) for it in (*LOADS, "3200 kgf", "3200 kp", "3.2 T")),
        (CRANE, "rated_load", "1,250 t", 1250),
        ("lifting-platform", "lift_height", "0,750 m", 0.75),
        *((CRANE, "rated_load", it, 3175.147) for it in ("7000 lb", "7000 lbs")),
        (CRANE, "reach", "8 ft", 2.4384),
        (CRANE, "reach", "12 ft 6 in", 3.81),
        (CRANE, "rated_load", "2 short ton", 1814.369),
        (CRANE, "fixed.rope.diameter", '3/8"', 0.009525),
        # The factors of NIST's Special Publication 811
        *(("shaft", "torque", f"100 {it}", 135.5818) for it in FOOT_POUNDS),
        ("shaft", "torque", "1000 in-lb", 112.9848),
        *((CRANE, "factors.axle.pressure_allowed", it, 55.15806e6) for it in ("8000 psi", "8 ksi")),
        (CRANE, "factors.axle.pressure_allowed", "600 bar", 60e6),
        (CRANE, "fixed.motor.power", "10 hp", 7456.999),
        *(("sheave", "rope_force", it, 17798.96) for it in ("4 kip", "4000 lb", "4000 pounds")),
        ("lifting-platform", "lift_height", "30 in", 0.762),
        *((CRANE, "lift_speed", it, 0.13208) for it in ("26 ft/min", "26 fpm")),
        *((CRANE, "slew_speed", f"0.8 {it}", 0.8 * 2 * pi / 60) for it in TURNS),
        *(("shaft", "speed", it, 50 * pi) for it in ("25 Hz", "25 rev/s", "1500 rpm")),
        *((CRANE, "min_temperature", it, 233.15) for it in COLD),
        (CRANE, "min_temperature", "14 °F", 263.15),
        *(
            (CRANE, "factors.axle.pressure_allowed", f"60 {it}", 60e6)
            for it in ("N/mm2", "N/mm²", "MPa")
        ),
        *(("shaft", "torque", it, 500) for it in ("500 Nm", "500 N·m", "500 N m", "0.5 kNm")),
    ],
)
def test_it_is_read_as_meant(machine, key, typed, in_si):
    assert read(machine, key, typed) == pytest.approx(in_si, rel=1e-6)


@pytest.mark.parametrize("typed", ["1Bm", "1 bm", "M3"])
def test_a_mechanism_group_has_several_names(typed):
    assert read(CRANE, "mechanism_group", typed) == "1Bm"


@pytest.mark.parametrize(
    ("key", "typed", "said"),
    [
        *(("rated_load", it, '"3200 kg" or "3.2 kg"') for it in ("3,200 kg", "3.200 kg")),
        *(("rated_load", it, "short or long") for it in ("3 ton", "3 tons", "3.2 mt", "3.2 MT")),
        *(("rated_load", it, 'such as "3200 kg"') for it in (1300, "3 m", "9**9**9 kg", "nan")),
        *(("rated_load", it, "100 to 12500 kg") for it in ("0 kg", "-1 t", "1e9 t")),
        ("rated_load", "nan kg", "100 to 12500 kg"),
        ("rated_load", "20,000 kg", '"20000 kg" or "20 kg"'),
        ("reach", "3 Nm", "unit of moment"),
        ("slew_speed", "0.1 1/s", "turns or radians"),
        ("fixed.motor.speed", "50 Hz", "supply's or the shaft's"),
        ("factors.clamp.friction", 5, "allowed range, 0.06 to 0.1"),
        ("factors.brake.safety", 1.5, "allowed range, 2 to 4"),
    ],
)
def test_it_is_refused_with_its_cause(key, typed, said):
    with pytest.raises(DesignError, match=said):
        read(CRANE, key, typed)


def test_a_lowered_safety_factor_is_named_wherever_the_design_is_called_verified(tmp_path):
    lowered, said = {"factors.brake.safety": "2"}, "with brake.safety overridden"
    options = ("winch", "--set", "factors.brake.safety=2")
    assert f"hold, {said}" in command("build", *options, "--only", "report", "-o", tmp_path)
    assert json.loads((tmp_path / "results.json").read_text())["overridden"] == ["brake.safety"]
    assert said in " ".join(PdfReader(tmp_path / "report.pdf").pages[0].extract_text().split())
    result = hoistwright.size(hoistwright.design("winch", factors={"brake.safety": 2}))
    assert said in repr(result) and said in result._repr_html_()
    solution = solve("winch", lowered).solution
    basis = sheet_context(solution, solution.model.root).basis
    assert basis[-1] == "Factors overridden: brake.safety = 2."


@pytest.mark.parametrize("machine", MACHINES)
def test_no_text_for_any_key_gives_anything_but_a_design_or_a_refusal(machine):
    schema, chance, refused = MACHINES[machine].schema, random.Random(10), 0
    keys = settable_keys(schema)
    signs = [*string.printable, *"°²−\0\u202f\udcff٣“”", "1e999", "nan", "9**9", "9" * 400]
    for _ in range(250):
        name = chance.choice([*keys, *[key.name for key in schema.duty] * 10])
        text = list(example(keys[name]).strip('"'))
        for _ in range(chance.randint(0, 3)):
            start = chance.randint(0, len(text))
            text[start : start + chance.randint(0, 2)] = chance.choices(
                signs, k=chance.randint(0, 2)
            )
        try:
            make_design(schema, {name: "".join(text)})
        except DesignError as error:
            refused += bool(str(error).encode())
    assert 50 < refused < 240


def test_paths_with_spaces_and_accents_and_any_title_stay_inside_the_folder(tmp_path, monkeypatch):
    (home := tmp_path / "Moje návrhy č. 1").mkdir()
    monkeypatch.chdir(home)
    Path("zdvihák Ø2.toml").write_text(
        'format = 1\nmachine = "stand"\n[duty]\nrated_load = "1 t"\n'
        "[title]\nprefix = 'CON'\nproject = '../../a:b*?<>|\\nul.'\n",
        encoding="utf-8",
    )
    command("release", "zdvihák Ø2.toml")
    files = [path for path in tmp_path.rglob("*") if path.is_file()]
    assert (home / "build/zdvihák Ø2/step/CON-00-00.step") in files
    for file in files:
        assert home in file.parents and not set(file.name) & set('<>:"|?*\\')
        assert (
            file.name.partition(".")[0].upper() not in ("CON", "NUL") and file.name[-1] not in ". "
        )
