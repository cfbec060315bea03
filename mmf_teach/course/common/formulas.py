"""An answer that is a formula: a Python function, or text such as "⌊g/ε⌋ + 1".

Text is read as arithmetic, and is never run as code.
"""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping, Sequence
from inspect import signature
from typing import Any

from ...errors import InputError
from ...text import listing
from ...typed_numbers import ordinary, read_number

LONGEST_TEXT = 200
SIGNS = {"×": "*", "·": "*", "÷": "/", "^": "**", "²": "**2", "³": "**3"}
BRACKETS = {"⌊": " floor(", "⌋": ")", "⌈": " ceil(", "⌉": ")"}
OPERATIONS: dict[type, Callable[..., Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.FloorDiv: operator.floordiv,
    ast.Mod: operator.mod,
    ast.Pow: math.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}
FUNCTIONS: dict[str, Callable[..., Any]] = {
    "floor": math.floor,
    "ceil": math.ceil,
    **{function.__name__: function for function in (int, round, abs, min, max)},
}


def formula_in(answer: Any, *variables: Sequence[str]) -> Callable[..., float]:
    """The formula as a function. Each variable is given by its spellings, with Python's first."""
    names = [spellings[0] for spellings in variables]
    example = f"as in lambda {', '.join(names)}: {' + '.join(names)}"
    function = _from_text(answer, variables) if isinstance(answer, str) else answer
    if not callable(function):
        raise InputError(f"give a formula, {example}.")
    try:
        signature(function).bind(*names)
    except (TypeError, ValueError):
        raise InputError(f"your function must take {len(names)} arguments, {example}.") from None

    def formula(*values: float) -> float:
        at = " and ".join(f"{name} = {value:g}" for name, value in zip(names, values, strict=True))
        try:
            return read_number(function(*values), f"With {at}, what your formula gives")
        except ZeroDivisionError:
            raise InputError(f"with {at}, your formula divides by 0.") from None

    return formula


def _from_text(text: str, variables: Sequence[Sequence[str]]) -> Callable[..., float]:
    if len(text) > LONGEST_TEXT:
        raise InputError("this formula is too long.")
    plain = ordinary("".join((SIGNS | BRACKETS).get(sign, sign) for sign in text))
    plain = re.sub(r"\b(?:math|np|numpy)\.", "", re.split(r"[=≥]", plain)[-1])
    if heading := re.match(r"\s*lambda\b(.*?):", plain):
        own_names = [[name] for name in re.findall(r"\w+", heading[1])]
        variables = own_names if len(own_names) == len(variables) else variables
        plain = plain[heading.end() :]
    places = {ordinary(name): i for i, spellings in enumerate(variables) for name in spellings}
    names = listing(spellings[0] for spellings in variables)
    known = f"Use numbers, {names}, the signs + - * / ^, and floor(…) or ceil(…)."
    unreadable = InputError(f"{text!r} cannot be read as a formula. {known}")
    try:
        tree = ast.parse(_in_python(plain, places), mode="eval").body
    except (SyntaxError, ValueError):
        raise unreadable from None

    def value_of(node: ast.expr, values: Sequence[float]) -> float:
        match node:
            case ast.Constant(int() | float() as constant):
                return float(constant)
            case ast.Subscript(ast.Name("_"), ast.Constant(int() as i)) if i < len(values):
                return float(values[i])
            case ast.UnaryOp(sign, part) if type(sign) in OPERATIONS:
                return float(OPERATIONS[type(sign)](value_of(part, values)))
            case ast.BinOp(left, sign, right) if type(sign) in OPERATIONS:
                sides = value_of(left, values), value_of(right, values)
                return float(OPERATIONS[type(sign)](*sides))
            case ast.Call(ast.Name(name), parts, []) if name in FUNCTIONS:
                return float(FUNCTIONS[name](*(value_of(part, values) for part in parts)))
        raise unreadable

    return lambda *values: value_of(tree, values)


def _in_python(plain: str, places: Mapping[str, int]) -> str:
    """Each variable becomes _[place], and a product such as 2j(k - j) gets its signs."""
    words = "|".join(map(re.escape, sorted([*places, *FUNCTIONS], key=len, reverse=True)))
    named = re.sub(words, lambda w: f"_[{places[w[0]]}]" if w[0] in places else w[0], plain)
    return re.sub(rf"(?<=[\d)\]])\s*(?=[(_]|{'|'.join(FUNCTIONS)})", "*", named).strip()
