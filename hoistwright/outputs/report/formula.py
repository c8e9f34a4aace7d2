"""A rule's own expression as Typst maths, in symbols or with its numbers put in."""

from __future__ import annotations

import ast
import inspect
import math
import re
import textwrap
from collections.abc import Mapping
from enum import IntEnum
from functools import cache
from typing import NamedTuple

from hoistwright.calc import Rule
from hoistwright.calc.arithmetic import Formula
from hoistwright.outputs.report.numbers import number_text

LINE = 78  # characters, about; a wider expression is set in pieces that a line may break between
_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta kappa lam mu nu xi pi rho sigma tau phi chi psi "
    "omega Delta Phi Omega"
)
GREEK = dict(zip(_NAMES.split(), "αβγδεζηθκλμνξπρστφχψωΔΦΩ", strict=True))
FUNCTIONS = {name: name for name in ("min", "max", "exp", "sin", "cos", "tan", "sinh", "cosh")} | {
    "tanh": "tanh",
    "log": "ln",
    "log10": "lg",
    "asin": "arcsin",
    "acos": "arccos",
    "atan": "arctan",
}
_NO_ARTICLE = {"a": r"a(?=$|[,;.]| (?:from|beyond|apart)\b)", "A": r"(?<=[a-z] )A"}


class NoFormulaError(ValueError):
    """A plug-in's rule that is more than one expression of arithmetic."""


class Binding(IntEnum):
    SIGNED, SUM, PRODUCT, FRACTION, ATOM = range(5)


class Term(NamedTuple):
    """`pieces` say the same as `maths`, in lengths that fit a line. `width` is in characters."""

    maths: str
    width: float
    binding: Binding
    pieces: tuple[str, ...]


def quoted(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


@cache
def symbol(name: str) -> Term:
    """From a name such as `sigma_al`, "Δσ_Rd", "T_1/T_2" or "e^fα"."""

    def letters(word: str) -> str:
        word = GREEK.get(word, word)
        if len(word) > 1 and word.isascii() and word.rstrip("'")[1:]:
            return quoted(word)
        return " ".join(c if c.isalnum() or c == "'" else quoted(c) for c in word).replace(
            " '", "'"
        )

    def scripted(part: str) -> str:
        base, mark, script = [*re.split("([_^])", part, maxsplit=1), "", ""][:3]
        return letters(base) + (f"{mark}({letters(script.replace('_', ','))})" if script else "")

    return _whole(r" \/ ".join(map(scripted, name.split("/"))), 1 + len(name) / 3, Binding.ATOM)


def prose(text: str, rule: Rule[...]) -> list[str]:
    """Text and maths in turn."""
    names = [_NO_ARTICLE.get(n, re.escape(n)) for n in rule.units if n not in ("return", "play")]
    if isinstance(rule, Formula):  # its title was written without knowing its operands' symbols
        return [text]
    parts = re.split(rf"(?<![\w'-])({'|'.join(names)})(?![\w'-])", text) if names else [text]
    return [symbol(part).maths if n % 2 else part for n, part in enumerate(parts)]


def figure(text: str) -> Term:
    """A printed number, with its unit if it has one."""
    bare = re.fullmatch(r"[\d.\u202f]+", text)
    binding = Binding.SIGNED if text[0] == "−" else Binding.ATOM if bare else Binding.PRODUCT
    return _whole(quoted(text), len(text), binding)


@cache
def expression(rule: Rule[...]) -> ast.expr:
    if isinstance(rule, Formula):
        return rule.tree
    try:
        function = ast.parse(textwrap.dedent(inspect.getsource(rule.function))).body[0]
    except (OSError, SyntaxError) as error:
        raise NoFormulaError("its source can't be read") from error
    match function:
        case ast.FunctionDef(body=[ast.Expr(), ast.Return(value=ast.expr() as returned)]):
            return returned
    raise NoFormulaError("it is not a docstring and one return")


@cache
def in_symbols(rule: Rule[...]) -> Term:
    return with_terms(rule, {name: symbol(name) for name in rule.units})


def with_terms(rule: Rule[...], terms: Mapping[str, Term]) -> Term:
    """With a term in place of each parameter."""

    def term(node: ast.expr) -> Term:
        match node:
            case ast.Name(id=name) if name in terms:
                return terms[name]
            case ast.Constant(value=int() | float() as number):
                return figure(number_text(number))
            case ast.Name(id="pi") | ast.Attribute(attr="pi"):
                return symbol("pi")
            case ast.Name(id=name) if type(rule.function.__globals__.get(name)) in (int, float):
                constant = rule.function.__globals__[name]
                return symbol("2π") if constant == math.tau else figure(number_text(constant))
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return _joined(Binding.SIGNED, "-", _tight(term(operand), Binding.PRODUCT))
            case ast.BinOp(left, ast.Pow(), ast.BinOp(ast.Constant(1), ast.Div(), ast.Constant(3))):
                return _root(term(left), 3)
            case ast.BinOp(above, ast.Div(), ast.Call(ast.Name("log"), [ast.Constant(10)])) if (
                decadic := _to_base_10(above)
            ):
                return term(decadic)
            case ast.BinOp(left, operator, right):
                return _operation(term(left), operator, term(right))
            case ast.Call(ast.Name(id=name) | ast.Attribute(attr=name), arguments, []):
                return _call(name, [term(argument) for argument in arguments])
        raise NoFormulaError(f"{ast.unparse(node)} can't be typeset")

    return term(expression(rule))


def _to_base_10(node: ast.expr) -> ast.expr | None:
    """What k·ln(x) becomes when it is divided by ln(10)."""
    match node:
        case ast.Call(ast.Name("log"), [argument]):
            return ast.Call(ast.Name("log10"), [argument], [])
        case ast.BinOp(left, ast.Mult(), right) if decadic := _to_base_10(right):
            return ast.BinOp(left, ast.Mult(), decadic)
    return None


def _operation(left: Term, operator: ast.operator, right: Term) -> Term:
    match operator:
        case ast.Add():
            return _joined(Binding.SUM, left, "+", _tight(right, Binding.SUM))
        case ast.Sub():
            return _joined(Binding.SUM, left, "-", _tight(right, Binding.PRODUCT))
        case ast.Mult():
            right = _tight(right, Binding.PRODUCT)
            if left.binding == Binding.SIGNED:
                return _joined(Binding.SIGNED, left, "dot", right)
            return _joined(Binding.PRODUCT, _tight(left, Binding.PRODUCT), "dot", right)
        case ast.Div():
            if (width := max(left.width, right.width) + 1) > LINE:
                left, right = _tight(left, Binding.ATOM), _tight(right, Binding.ATOM)
                return _joined(Binding.PRODUCT, left, r"\/", right)
            above, below = (_full_size(each.maths) for each in (left, right))
            return _whole(f"frac({above}, {below})", width, Binding.FRACTION)
        case ast.Pow():
            return _raised(_tight(left, Binding.ATOM), right.maths, right.width)
    raise NoFormulaError(f"{type(operator).__name__} can't be typeset")


def _call(name: str, arguments: list[Term]) -> Term:
    match name, arguments:
        case "sqrt", [inside]:
            return _root(inside, 2)
        case "abs", [inside] if inside.width < LINE:
            return _whole(f"abs({inside.maths})", inside.width + 1, Binding.ATOM)
        case (("min" | "max"), [_, _, *_]) | (_, [_]) if name in FUNCTIONS:
            listed = [part for argument in arguments for part in (argument, r"\, thin")][:-1]
            inside = _bracketed(_joined(Binding.SUM, *listed))
            return _joined(Binding.FRACTION, FUNCTIONS[name], inside)
    raise NoFormulaError(f"{name} can't be typeset")


def _full_size(maths: str) -> str:
    """A fraction within a fraction would be set too small to read its units."""
    return f"display({maths})" if "frac(" in maths else maths


def _whole(maths: str, width: float, binding: Binding) -> Term:
    return Term(maths, width, binding, (maths,))


def _joined(binding: Binding, *parts: Term | str) -> Term:
    """A sign goes to the start of the next piece, as at the start of a line; a comma stays."""
    maths = " ".join(part if isinstance(part, str) else part.maths for part in parts)
    width = sum(2.5 if isinstance(part, str) else part.width for part in parts)
    if width <= LINE:
        return _whole(maths, width, binding)
    pieces, sign = list[str](), ""
    for part in parts:
        if isinstance(part, Term) and not pieces and part.width < 5 and part is not parts[-1]:
            sign += f"{part.maths} "  # too short to be left alone at the end of a line
        elif isinstance(part, Term):
            pieces += [sign + part.pieces[0], *part.pieces[1:]]
            sign = ""
        elif pieces and part.startswith(r"\,"):
            pieces[-1] += f" {part}"
        else:
            sign = f"{part} thick " if pieces else f"{sign}{part} "
    return Term(maths, width, binding, tuple(pieces))


def _tight(term: Term, least: Binding) -> Term:
    return term if term.binding >= least else _bracketed(term)


def _bracketed(term: Term) -> Term:
    maths = f"({term.maths})"
    if len(term.pieces) == 1:
        return _whole(maths, term.width + 2, Binding.ATOM)
    first, *middle, last = term.pieces
    pieces = (rf"lr(\[, size: #2em) {first}", *middle, rf"{last} lr(\], size: #2em)")
    return Term(maths, term.width + 2, Binding.ATOM, pieces)


def _raised(base: Term, power: str, width: float) -> Term:
    pieces = (*base.pieces[:-1], f"{base.pieces[-1]}^({power})")
    return Term(f"{base.maths}^({power})", base.width + 0.7 * width, Binding.FRACTION, pieces)


def _root(inside: Term, degree: int) -> Term:
    if len(inside.pieces) > 1:
        return _raised(_bracketed(inside), rf'"1" \/ "{degree}"', 3)
    maths = f"sqrt({inside.maths})" if degree == 2 else f'root("{degree}", {inside.maths})'
    return _whole(maths, inside.width + 2, Binding.FRACTION)
