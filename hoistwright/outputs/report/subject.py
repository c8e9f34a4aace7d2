"""All that a report is written from, but for the model's tree."""

from __future__ import annotations

from dataclasses import dataclass
from hashlib import sha256
from math import dist
from types import FunctionType

from hoistwright.calc import Check, Rule, Selection, Sizing, Step, Value
from hoistwright.calc.arithmetic import Formula
from hoistwright.generators.rope import Bend, Rope
from hoistwright.inputs.schema import Design, Schema
from hoistwright.model.model import Model, Solution
from hoistwright.model.motion import Reshape


@dataclass(frozen=True)
class KeyNote:
    """What a key means, and how its default reads."""

    meaning: str = ""
    default: str = ""


@dataclass(frozen=True)
class Subject:
    """`keys` is by section and name, as in "factors.sheave.efficiency".

    `travelling` tells for each piece of a rope's path whether it moves as the machine does.
    """

    design: Design
    sizing: Sizing
    keys: dict[str, KeyNote]
    not_supplied: tuple[str, ...]
    misfit: str
    travelling: tuple[bool, ...]

    def digest(self) -> str:
        """In a few milliseconds, since a build that changes nothing needs it too."""
        design, sizing = self.design, self.sizing
        rules = dict.fromkeys(e.rule for e in sizing.entries if isinstance(e, Step) and e.rule)
        content = (
            (design, self.keys, self.not_supplied, self.misfit, self.travelling),
            [
                _plain(v)
                for its in (design.duty, design.fixed, design.factors)
                for v in its.values()
            ],
            (sizing.basis, sizing.not_checked, sizing.diagrams, _code(sizing.figures)),
            [(rule.symbol, rule.source, _working(rule)) for rule in rules],
            [_entry(entry) for entry in sizing.entries],
        )
        return sha256(ascii(content).encode()).hexdigest()


def subject_of(solution: Solution, schema: Schema | None) -> Subject:
    keys = {
        f"{section}.{key.name}": KeyNote(key.meaning, _default(key.default))
        for section in ("duty", "fixed", "factors")
        for key in (getattr(schema, section) if schema else ())
    }
    model = solution.model
    return Subject(
        solution.design, solution.sizing, keys, model.not_supplied, model.misfit, _travelling(model)
    )


def _travelling(model: Model) -> tuple[bool, ...]:
    moves = (move for motion in model.motions for move in motion.moves)
    for move in (move for move in moves if isinstance(move, Reshape)):
        shaping = move.shaping(model.motions)
        one, other = (
            move.recipe_at(**{motion.name: share * motion.travel for motion in shaping})
            for share in (0.4, 0.6)
        )
        if isinstance(one, Rope) and isinstance(other, Rope):
            return tuple(
                isinstance(a, Bend)
                and isinstance(b, Bend)
                and dist(a.axes.origin, b.axes.origin) > 1
                for a, b in zip(one.path, other.path, strict=False)
            )
    return ()


def _default(default: object) -> str:
    return f"{default:g}" if isinstance(default, int | float) else getattr(default, "text", "")


def _plain(value: Value | str) -> object:
    if isinstance(value, str):
        return value
    return value.id, value.hex(), value.unit.symbol, sorted(value.unconfirmed)


def _entry(entry: Step | Check | Selection) -> object:
    if isinstance(entry, Step):
        inputs = [(name, _plain(value)) for name, value in entry.inputs.items()]
        return _plain(entry.result), entry.rule and entry.rule.title, inputs, entry.method
    if isinstance(entry, Check):
        return entry, _plain(entry.demand), _plain(entry.capacity)
    return entry, [*map(_plain, entry.sizes.values())], entry.rejected and _entry(entry.rejected[1])


def _working(rule: Rule[...]) -> object:
    return rule.shape if isinstance(rule, Formula) else _code(rule.function)


def _code(function: object) -> object:
    """A plug-in's rule may be reworded and still give the same figures."""
    if not isinstance(function, FunctionType):
        return None
    code = function.__code__
    constants = [each for each in code.co_consts if isinstance(each, int | float | str)]
    return function.__qualname__, function.__doc__, code.co_code, code.co_names, constants
