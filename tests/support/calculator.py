"""A checker's calculator. It reads maths as Typst has parsed it, and units as pint knows them.

It shares no code with the report's typesetter.
"""

import json
import math
import re
from functools import cache

import numpy as np
import pint
import typst

UNITS = pint.UnitRegistry()
BASE = ("[length]", "[mass]", "[time]", "[temperature]")
LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−", "0123456789--")
FIGURE = re.compile(r"(−?[\d.\u202f]+)(?:×10([⁻⁰¹²³⁴-⁹]+))?\u00a0?(.*)")
FUNCTIONS = {name: getattr(math, name) for name in ("exp", "sin", "cos", "tan", "sinh", "tanh")}
FUNCTIONS |= {"ln": math.log, "lg": math.log10, "arctan": math.atan}
NONE = np.zeros(len(BASE))


def parsed(sources):
    program = b'#metadata(json(bytes(sys.inputs.all)).map(s => eval(s, mode: "math"))) <all>'
    inputs = {"all": json.dumps(sources)}
    found = typst.query(
        program, "<all>", field="value", one=True, sys_inputs=inputs, ignore_system_fonts=True
    )
    return [equation["body"] for equation in json.loads(found)]


@cache
def unit(sign):
    one = UNITS.Quantity(1.0, {"°": "degree", "h": "hour"}.get(sign, sign)).to_base_units()
    return one.magnitude, np.array([one.dimensionality[name] for name in BASE], dtype=float)


def read(text):
    """A figure in SI, its dimensions, and what its last significant digit is worth."""
    digits, power, sign = FIGURE.fullmatch(text).groups()
    digits = digits.translate(LOWERED).replace("\u202f", "")
    size, dimensions = unit(sign)
    number = float(digits) * 10.0 ** int((power or "0").translate(LOWERED))
    significant = max(len(re.sub(r"\D", "", digits).strip("0")), 4)
    last = 10.0 ** (math.floor(math.log10(abs(number))) + 1 - significant) if number else 2e-9
    return number * size, dimensions, last * size


def tokens(node):
    """Signs and names as text. A fraction, a root or a power is spelt out with brackets."""
    match node["func"]:
        case "space" | "h":
            return []
        case "sequence":
            return [token for child in node["children"] for token in tokens(child)]
        case "styled":
            return tokens(node["child"])
        case "lr":
            inside = tokens(node["body"])
            return ["abs", "(", *inside[1:-1], ")"] if inside[0] == "|" else inside
        case "op":
            return tokens(node["text"])
        case "frac":
            return ["(", "(", *tokens(node["num"]), ")", "/", "(", *tokens(node["denom"]), ")", ")"]
        case "root":
            index = tokens(node["index"]) if node.get("index") else ["2"]
            return ["(", "(", *tokens(node["radicand"]), ")", "^", "(", "1", "/", *index, ")", ")"]
        case "attach":
            base = tokens(node["base"])
            if node.get("b"):
                base[-1] += "_" + "".join(tokens(node["b"]))
            if node.get("t"):
                # Raising "5 mm" would be read as raising the unit alone.
                assert not re.search("[\u00a0°×−]", base[-1]), base
                base += ["^", "(", *tokens(node["t"]), ")"]
            return base
    return [{"[": "(", "]": ")"}.get(node["text"], node["text"])]


def calculate(node, symbols=None):
    """Gives a number in SI and its dimensions. Adding unlike dimensions is an error."""
    ahead = [*tokens(node), "end"][::-1]

    def alike(one, other):
        assert abs(one - other).max() < 1e-9, "unlike dimensions"

    def expect(token):
        assert ahead.pop() == token

    def total():
        sign = -1 if ahead[-1] == "−" and ahead.pop() else 1
        number, dimensions = product()
        number *= sign
        while ahead[-1] in ("+", "−"):
            sign = 1 if ahead.pop() == "+" else -1
            term, its = product()
            alike(dimensions, its)
            number += sign * term
        return number, dimensions

    def product():
        number, dimensions = power()
        while ahead[-1] in ("⋅", "/"):
            sign = 1 if ahead.pop() == "⋅" else -1
            factor, its = power()
            number, dimensions = number * factor**sign, dimensions + sign * its
        return number, dimensions

    def power():
        number, dimensions = atom()
        if ahead[-1] == "^" and ahead.pop():
            exponent, its = atom()
            alike(its, NONE)
            return math.pow(number, exponent), dimensions * exponent
        return number, dimensions

    def atom():
        token = ahead.pop()
        if token == "(":
            inside = total()
            expect(")")
            return inside
        if token in ("min", "max"):
            expect("(")
            numbers = [total()]
            while ahead.pop() == ",":
                numbers.append(total())
                if numbers[-1][0] or numbers[-1][1].any():  # a bare zero suits any dimension
                    alike(numbers[0][1], numbers[-1][1])
            return (min if token == "min" else max)(numbers, key=lambda each: each[0])
        if token == "abs":
            number, dimensions = atom()
            return abs(number), dimensions
        if token in FUNCTIONS:
            number, dimensions = atom()
            alike(dimensions, NONE)
            return FUNCTIONS[token](number), NONE
        if token == "π":
            return math.pi, NONE
        return symbols[token] if token in (symbols or {}) else read(token)[:2]

    found = total()
    expect("end")
    return found
