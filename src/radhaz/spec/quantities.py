"""Reading a number with its unit. Whatever is in doubt is an error that says so."""

import math
import re
from collections.abc import Iterator
from typing import Any

from radhaz.errors import listed
from radhaz.spec import numerals
from radhaz.spec.numerals import NUMBER
from radhaz.spec.units import Unit, Units
from radhaz.spec.values import Reader, is_none

_SINGLE = re.compile(rf"({NUMBER}) ?(\D*)")
_RANGE = re.compile(rf"({NUMBER}) ?(\D*?) ?(?:-|to|~) ?({NUMBER}) ?(\D*)", re.IGNORECASE)
_DENSITY = re.compile(r"(?:/|per)\s*[\d.]*\s*[kmg]?hz", re.IGNORECASE)
_LONGEST = 100


class UnknownFormat(float):
    """A workbook's number whose cell may or may not be formatted as a percentage."""


class Quantity(Reader):
    """A number between `low` and `high`, in the first of its units.

    The bounds are far outside real use. They keep every formula finite, and they tell `1,200 m`
    from `1,200 mm`.
    """

    def __init__(
        self, units: Units, low: float, high: float, example: str, *, bare: bool = False
    ) -> None:
        self.units, self.low, self.high, self.example, self.bare = units, low, high, example, bare
        self.base = next(iter(units.values()))

    @property
    def symbols(self) -> list[str]:
        return list(dict.fromkeys(unit.symbol for unit in self.units.values()))

    def unit(self, text: str) -> Unit:
        if unit := self.units.get(re.sub(r"[ .()\[\]-]", "", text).lower()):
            return unit
        self._refuse_density(text)
        raise ValueError(f"has a unit that does not fit. Use {listed(self.symbols, 'or')}.")

    def read(self, raw: object, unit: Unit | None, mark: str | None, key: str) -> Any:
        if unit and mark != "," and type(raw) is str:  # a table's plain cell, kept quick
            try:
                value = unit.convert(float(raw))
            except ValueError:
                pass
            else:
                if self.low <= value <= self.high:
                    return self._whole([value])
        if is_none(raw):
            return None
        parts = self._parts(raw)
        return self._whole([self._value(n, self._settle(u, unit, n, key), mark) for n, u in parts])

    def marks(self, raw: object, unit: Unit | None) -> Iterator[str]:
        """The decimal marks that this value shows beyond doubt."""
        try:
            for number, stated in self._parts(raw):
                if isinstance(number, str):
                    found = self._possible(number, self._settle(stated, unit, number, ""))
                    if len(found) == 1:
                        yield from filter(None, found)
        except ValueError:
            return  # reported when the value itself is read

    def schema(self) -> dict[str, Any]:
        kinds = ["string", "number", "null"] if self.bare else ["string", "null"]
        return {"type": kinds, "examples": [self.example]}

    def _whole(self, values: list[float]) -> Any:
        if len(values) > 1:
            raise ValueError(f"is a range. Give the one value to use, as in {self.example}.")
        return values[0]

    def _parts(self, raw: object) -> list[tuple[str | float, str]]:
        """Each number in the value, with the text of its unit."""
        if isinstance(raw, float):
            return [(raw, "")]
        if isinstance(raw, str | int) and len(text := str(raw)) <= _LONGEST:
            text = numerals.unspaced(numerals.plain(text))
            if match := _SINGLE.fullmatch(text):
                return [(match[1], match[2])]
            if match := _RANGE.fullmatch(text):
                return [(match[1], match[2] or match[4]), (match[3], match[4] or match[2])]
            self._refuse_density(text)
        raise ValueError(f"is not a number. Write it as in {self.example}.")

    def _refuse_density(self, text: str) -> None:
        if "w" in self.units and _DENSITY.search(text):
            raise ValueError(
                "is a spectral density. Give the total of all carriers instead "
                f"(for power, the total at the flange), as in {self.example}."
            )

    def _settle(self, stated: str, headed: Unit | None, number: str | float, key: str) -> Unit:
        """The unit of a number, from its own text or from its key or column."""
        if stated:
            own = self.unit(stated)
            if headed and own != headed:
                raise ValueError(
                    f"is in {own.symbol}, but its heading says {headed.symbol}. Remove one unit."
                )
            return own
        if headed or self.bare or number in ("0", 0):  # nothing is nothing in every linear unit
            return headed or self.base
        fault = f"needs a unit ({listed(self.symbols, 'or')})"
        if not key:
            raise ValueError(f'{fault}, as in "{self.example}".')
        shown, _, symbol = self.example.rpartition(" ")
        raise ValueError(
            f'{fault}. Write it in the value, as in "{key}: {self.example}", or in the key or '
            f'heading, as in "{key}_{symbol.lower()}: {shown}".'
        )

    def _possible(self, number: str, unit: Unit) -> dict[str, float]:
        found = {mark: unit.convert(value) for mark, value in numerals.readings(number).items()}
        return {m: v for m, v in found.items() if self.low <= v <= self.high} or found

    def _value(self, number: str | float, unit: Unit, mark: str | None) -> float:
        if isinstance(number, float):
            if isinstance(number, UnknownFormat) and unit.symbol == "%":
                raise ValueError(
                    f"could be {number:g}% or {number * 100:g}%: this kind of workbook does not "
                    "tell. Save it as .xlsx."
                )
            value = unit.convert(number)
        elif mark != "," and "," not in number and number.count(".") < 2:
            value = unit.convert(float(number))
        else:
            value = self._choose(number, unit, mark)
        if not math.isfinite(value):
            raise ValueError(f"is not a finite number. Write it as in {self.example}.")
        if not self.low <= value <= self.high:
            self._out_of_range(value, unit)
        return value

    def _choose(self, number: str, unit: Unit, mark: str | None) -> float:
        found = self._possible(number, unit)
        if not found:
            raise ValueError(f"has misplaced commas or points. Write it as in {self.example}.")
        if len(found) == 1:
            return found.popitem()[1]
        if mark:
            return found[mark]
        small, large = (f"{n:g}" for n in numerals.readings(number).values())
        raise ValueError(
            f"could mean {small} or {large}, and the file's other numbers do not settle whether "
            f"its comma is a decimal mark. Write {small} or {large}."
        )

    def _out_of_range(self, value: float, unit: Unit) -> None:
        if value <= 0 < self.low:
            raise ValueError(f"must be positive, as in {self.example}.")
        low, high = (f"{bound:g} {self.base.symbol}" for bound in (self.low, self.high))
        raise ValueError(f"is outside {low} to {high}. Check the number and its unit.")


class Span(Quantity):
    """One value or a range, read as (first, last)."""

    def schema(self) -> dict[str, Any]:
        single = super().schema()
        return single | {"type": [*single["type"], "array"], "minItems": 1, "maxItems": 2}

    def _parts(self, raw: object) -> list[tuple[str | float, str]]:
        if isinstance(raw, list | tuple) and 0 < len(raw) <= 2:
            parts = [part for end in raw for part in Quantity._parts(self, end)]
            if len(parts) == len(raw):
                return parts
        return super()._parts(raw)

    def _whole(self, values: list[float]) -> Any:
        if values[0] > values[-1]:
            raise ValueError("runs backward. Give the lower end first.")
        return values[0], values[-1]
