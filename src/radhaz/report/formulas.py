"""A formula, written once in Python's notation, shown in symbols and with its numbers put in.

The same tree is evaluated, so the working that is printed cannot drift from the result.
"""

import ast
import math
import operator
import re
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any, NamedTuple

from radhaz import numbers

_TOLERANCE = 0.001  # half of what a reader is promised
_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_GREEK = ("alpha", "eta", "lambda", "pi", "theta")
_OPERATORS: dict[type, Callable[[float, float], float]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
}
_FUNCTIONS: dict[str, Callable[[float], float]] = {
    "sqrt": math.sqrt,
    "log10": math.log10,
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
}


@cache
def _parse(expression: str) -> ast.expr:
    return ast.parse(expression.replace("lambda", "lambda_").strip(), mode="eval").body


def _value(node: ast.expr, values: Mapping[str, float]) -> float:
    match node:
        case ast.Constant(int() | float() as number):
            return number
        case ast.Name(name) if (name := name.rstrip("_")) in values or name == "pi":
            return values.get(name, math.pi)
        case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
            return _OPERATORS[type(op)](_value(left, values), _value(right, values))
        case ast.Call(ast.Name(name), [argument]) if name in _FUNCTIONS:
            return _FUNCTIONS[name](_value(argument, values))
    raise ValueError(f"the formula cannot work out {ast.unparse(node).rstrip('_')}")


def numbers_for(expression: str, values: Mapping[str, float], result: float) -> dict[str, str]:
    """Each value with the fewest figures, from four up, that reproduce the result."""
    used = values.keys() & re.findall(r"\w+", expression)
    for figures in range(numbers.FIGURES, numbers.ALL_FIGURES + 1):
        shown = {name: _shown(values[name], figures) for name in used}
        worked = _value(_parse(expression), {name: float(text) for name, text in shown.items()})
        if math.isclose(worked, result, rel_tol=_TOLERANCE, abs_tol=1e-12 * (abs(result) < 1e-12)):
            return shown
    raise ValueError(f"the formula {expression} gives {worked:.6g}, not {result:.6g}")


def _shown(value: float, figures: int) -> str:
    return numbers.given(value) if figures == numbers.FIGURES else numbers.short(value, figures)


def _word(word: str) -> str:
    return f"\\{word}" if word in _GREEK else f"\\mathrm{{{word}}}"


class Notation(NamedTuple):
    """How formulas are spelled: in TeX, or else in ASCII."""

    tex: bool
    stacked: bool = True  # a fraction within a line of text would be too small to read

    def symbol(self, name: str) -> str:
        base, _, subscript = name.rstrip("_").partition("_")
        if not self.tex:
            return name.rstrip("_")
        base = base if len(base) == 1 else _word(base)
        return f"{base}_{{{_word(subscript)}}}" if subscript else base

    def quantity(self, number: str, unit: str = "") -> str:
        if not self.tex:
            return f"{number} {unit}".strip()
        digits, _, exponent = number.partition("e")
        number = f"{digits} \\times 10^{{{int(exponent)}}}" if exponent else number
        base, _, power = unit.replace("²", "^2").partition("^")
        return f"{number}\\ \\mathrm{{{base}}}{power and '^' + power}" if unit else number

    def expression(self, expression: str, shown: Mapping[str, str] | None = None) -> str:
        """In symbols or, given `shown`, in numbers."""
        return self._spell(_parse(expression), shown, _SUM)

    def _spell(self, node: ast.expr, shown: Mapping[str, str] | None, least: int) -> str:
        text, binding = self._parts(node, shown)
        if binding >= least:
            return text
        return f"\\left({text}\\right)" if self.tex and self.stacked else f"({text})"

    def _parts(self, node: ast.expr, shown: Mapping[str, str] | None) -> tuple[str, int]:
        """A node's text, and how tightly it binds."""

        def spell(inner: Any, least: int = _SUM) -> str:
            return self._spell(inner, shown, least)

        def unstacked(inner: ast.expr) -> str:
            """An exponent is too small to stack. And in a browser without a math font a root sign
            does not stretch, so it would seem to cover only a numerator."""
            if isinstance(inner, ast.BinOp) and isinstance(inner.op, ast.Div):
                return f"{spell(inner.left, _PRODUCT)}/{spell(inner.right, _ATOM)}"
            return spell(inner)

        match node:
            case ast.Name(name) if shown and (number := shown.get(name.rstrip("_"))):
                return self.quantity(number), _SUM if "-" in number or "e" in number else _ATOM
            case ast.Name(name):
                return self.symbol(name), _ATOM
            case ast.BinOp(left, ast.Div(), right) if self.tex and self.stacked:
                return f"\\frac{{{spell(left)}}}{{{spell(right)}}}", _POWER
            case ast.BinOp(left, ast.Div(), right):
                slash = "/" if self.tex else " / "
                return f"{spell(left, _PRODUCT)}{slash}{spell(right, _POWER)}", _PRODUCT
            case ast.BinOp(left, ast.Mult(), right):
                after = spell(right, _POWER)
                times = " \\times " if self.tex else " x "
                between = times if shown or after[0].isdigit() else " "
                return f"{spell(left, _PRODUCT)}{between}{after}", _PRODUCT
            case ast.BinOp(left, ast.Pow(), right):
                power = f"{{{unstacked(right)}}}" if self.tex else spell(right, _ATOM)
                return f"{spell(left, _ATOM)}^{power}", _POWER
            case ast.BinOp(left, op, right):
                sign = "+" if isinstance(op, ast.Add) else "-"
                return f"{spell(left)} {sign} {spell(right, _PRODUCT)}", _SUM
            case ast.Call(ast.Name("sqrt"), [argument]) if self.tex:
                return f"\\sqrt{{{unstacked(argument)}}}", _POWER
            case ast.Call(ast.Name("sin" | "tan" as name), [argument]):
                unit = ("^{\\circ}" if self.tex else " deg") if shown else ""
                angle = spell(argument, _ATOM) + unit
                return f"\\{name} {angle}" if self.tex else f"{name}({angle})", _POWER
            case ast.Call(ast.Name(name), [argument]):
                name = "\\log_{10}" if self.tex else name
                return name + spell(argument, _ATOM + 1), _POWER
        return ast.unparse(node), _ATOM
