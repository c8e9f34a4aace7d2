"""Turns arithmetic on Values into a rule, so that it is checked and printed like any other."""

from __future__ import annotations

import ast
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from types import CodeType
from typing import Any, TypeAlias

from hoistwright.calc.dimensions import PURE, Exponents, exponents_of, usual_symbol, usual_unit
from hoistwright.calc.rule import Rule
from hoistwright.calc.units import Unit, unit
from hoistwright.calc.value import Expression, Operand, Term, Value, applied

STATICS = "Statics"
# A tree in which a Value is its place among the operands, and a whole number is alone in a tuple.
Shape: TypeAlias = int | tuple[Any, ...]
_OPERATORS = {"+": ast.Add, "-": ast.Sub, "*": ast.Mult, "/": ast.Div, "**": ast.Pow}
_FUNCTIONS = {it.__name__: it for it in (max, min, abs, math.sqrt, math.sin, math.cos, math.tan)}


def greatest(*terms: Operand) -> Term:
    return applied("max", max(terms), *terms)


def least(*terms: Operand) -> Term:
    return applied("min", min(terms), *terms)


def sqrt(term: Term) -> Term:
    return applied("sqrt", math.sqrt(term), term)


def sin(angle: Term) -> Term:
    return applied("sin", math.sin(angle), angle)


def cos(angle: Term) -> Term:
    return applied("cos", math.cos(angle), angle)


def tan(angle: Term) -> Term:
    return applied("tan", math.tan(angle), angle)


@dataclass(frozen=True, eq=False)
class Formula(Rule[...]):
    """`names` are its operands' symbols, in the order in which they first appear."""

    names: tuple[str, ...]
    shape: Shape
    recipe: tuple[Any, ...]

    @property
    def tree(self) -> ast.expr:
        return _tree(self.shape, self.names)

    def __reduce__(self) -> tuple[object, tuple[Any, ...]]:
        return formula, self.recipe


def shape_of(term: Any, operands: list[Value]) -> Shape:
    """Adds the Values that it meets to `operands`, each once."""
    kind = type(term)
    if kind is Expression:
        tree = term.tree
        if len(tree) == 3:
            return tree[0], shape_of(tree[1], operands), shape_of(tree[2], operands)
        return tree[0], *[shape_of(branch, operands) for branch in tree[1:]]
    if kind is Value:
        place = 0
        for known in operands:
            if known is term:
                return place
            place += 1
        operands.append(term)
        return place
    if kind is int:
        return (term,)
    raise TypeError("a bare number has no origin")


@lru_cache(maxsize=8192)
def formula(
    shape: Shape, symbol: str, title: str, shown_in: str | None, source: str, *operands: Any
) -> Formula:
    """Each operand is an id, a symbol and a unit in turn. Unlike dimensions raise TypeError."""
    ids, symbols, units = operands[::3], operands[1::3], operands[2::3]
    result = _result_unit(shape, units, shown_in)
    names = _distinct([s or usual_symbol(*it) for s, *it in zip(symbols, ids, units, strict=True)])

    def function(**figures: float) -> Any:
        """Only a report calls it, to see that its rounded figures still give the result."""
        return eval(_compiled(shape, names), dict(_FUNCTIONS), figures)

    function.__doc__ = title
    recipe = (shape, symbol, title, shown_in, source, *operands)
    made = Formula(function, symbol, source, names, shape, recipe)
    vars(made)["units"] = dict(zip((*names, "return"), (*units, result), strict=True))
    return made


@lru_cache(maxsize=4096)
def _compiled(shape: Shape, names: tuple[str, ...]) -> CodeType:
    return compile(ast.fix_missing_locations(ast.Expression(_tree(shape, names))), "", "eval")


@lru_cache(maxsize=4096)
def _result_unit(shape: Shape, units: tuple[Unit, ...], shown_in: str | None) -> Unit:
    if any(its.zero_si for its in units):
        raise TypeError("the dimension of temperature has no true zero; write a rule")
    exponents = _dimension(shape, [exponents_of(its) for its in units])
    result = usual_unit(exponents) if shown_in is None else unit(shown_in)
    if exponents_of(result) != exponents:
        raise TypeError(f"it is no {result.dimension}")
    return result


def _dimension(shape: Shape, operands: Sequence[Exponents]) -> Exponents:
    if isinstance(shape, int):
        return operands[shape]
    operator, *branches = shape
    found = [_dimension(branch, operands) for branch in branches]
    match operator:
        case int():
            return PURE
        case "*" | "/":
            sign = 1 if operator == "*" else -1
            return tuple(a + sign * b for a, b in zip(*found, strict=True))
        case "**" if isinstance(power := branches[1], tuple) and len(power) == 1:
            return tuple(power[0] * each for each in found[0])
        case "sqrt":
            return tuple(each / 2 for each in found[0])
        case "sin" | "cos" | "tan" if found[0] == exponents_of(unit("deg")):
            return PURE
        case "+" | "-" | "max" | "min" | "abs" | "neg":
            # Zero is the same in any dimension.
            alike = {its for its, branch in zip(found, branches, strict=True) if branch != (0,)}
            if len(alike) == 1:
                return alike.pop()
    raise TypeError(f"the dimensions do not suit {operator}")


def _distinct(symbols: Sequence[str]) -> tuple[str, ...]:
    """Numbers those that would print alike."""
    taken, names = set(symbols), []
    for symbol in symbols:
        name, n = symbol, 0
        while symbols.count(symbol) > 1 and name in taken:
            name = f"{symbol}_{(n := n + 1)}"
        taken.add(name)
        names.append(name)
    return tuple(names)


def _tree(shape: Shape, names: Sequence[str]) -> ast.expr:
    if isinstance(shape, int):
        return ast.Name(names[shape], ast.Load())
    operator, *branches = shape
    if isinstance(operator, int):
        number = ast.Constant(abs(operator))
        return ast.UnaryOp(ast.USub(), number) if operator < 0 else number
    trees = [_tree(branch, names) for branch in branches]
    if operator == "+" and branches[0] == (0,):  # as `sum` begins
        return trees[1]
    if operator in _OPERATORS:
        return ast.BinOp(trees[0], _OPERATORS[operator](), trees[1])
    if operator == "neg":
        return ast.UnaryOp(ast.USub(), trees[0])
    return ast.Call(ast.Name(operator, ast.Load()), trees, [])
