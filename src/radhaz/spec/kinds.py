"""The quantities that need a rule or a remedy of their own."""

import math
import re
from typing import Any

from radhaz.core.limits import LOWEST_MHZ, STANDARDS
from radhaz.spec import units
from radhaz.spec.quantities import Ambiguous, Quantity, Span
from radhaz.spec.units import Unit

_MEGA_OR_MILLI = Unit("MW", math.nan)
_TIMES = re.compile(r"(\d{1,2}) ?[x×*] ?(\d.*)|(\d.*?) ?[x×*] ?(\d{1,2})", re.IGNORECASE)
_BANDS = re.compile(r", |(?<=z),| ?[;/&] ?| and ", re.IGNORECASE)
_NEIGHBORING = 1.05  # the Ku receive and transmit bands are 8% apart


def outside_table(standard: str, low_mhz: float, high_mhz: float) -> str | None:
    """Why a standard cannot judge this band, if it cannot."""
    top_mhz = STANDARDS[standard].rows[-1].high_mhz
    if low_mhz >= LOWEST_MHZ and high_mhz <= top_mhz:
        return None
    fault = (
        f"is outside the {standard} limit table, which runs from {LOWEST_MHZ} MHz to "
        f"{top_mhz / 1000:g} GHz. Check the unit."
    )
    if low_mhz < LOWEST_MHZ:
        fault += (
            f" Below {LOWEST_MHZ} MHz the electric and magnetic fields need separate evaluation, "
            "which radhaz does not do."
        )
    return fault


class Frequency(Span):
    USUAL_MHZ = 100, 100_000

    def __init__(self) -> None:
        top_mhz = max(standard.rows[-1].high_mhz for standard in STANDARDS.values())
        super().__init__(units.FREQUENCY, LOWEST_MHZ, top_mhz, "14.25 GHz")

    def _read(self, raw: object, unit: Unit | None, mark: str | None, key: str) -> Any:
        if not (isinstance(raw, str) and len(texts := _BANDS.split(raw)) > 1):
            return super()._read(raw, unit, mark, key)
        last_unit = re.sub(r".*\d", "", texts[-1])
        texts = [text + last_unit * text[-1:].isdigit() for text in texts]
        (low, high), *others = sorted(Span._read(self, text, unit, mark, key) for text in texts)
        for start, end in others:
            if start > high * _NEIGHBORING:
                raise ValueError(
                    "holds bands that are far apart. Give an entry for each transmit band, with "
                    "its own gain, and leave out the receive band."
                )
            high = max(high, end)
        return low, high

    def _choose(self, number: str, unit: Unit, mark: str | None) -> float:
        """`30,000 MHz` is Ka band and `145,800 MHz` is VHF, whatever else the file holds."""
        low_mhz, high_mhz = self.USUAL_MHZ
        usual = [f for f in self._possible(number, unit).values() if low_mhz <= f <= high_mhz]
        return min(usual) if usual else super()._choose(number, unit, mark)

    def _out_of_range(self, value: float, unit: Unit) -> None:
        """Left to `outside_table`, which knows the antenna's standard."""


class Power(Quantity):
    MOST_MEGAWATTS: float = 25  # of the largest radars

    def unit(self, text: str) -> Unit:
        if text.strip("()[] ").lower() in ("megawatt", "megawatts"):
            return Unit("megawatts", 1e6)
        return _MEGA_OR_MILLI if text.strip("()[] ") in ("MW", "Mw") else super().unit(text)

    def _read(self, raw: object, unit: Unit | None, mark: str | None, key: str) -> Any:
        if not (isinstance(raw, str) and (times := _TIMES.fullmatch(raw))):
            return super()._read(raw, unit, mark, key)
        each = super()._read(times[2] or times[3], unit, mark, key)
        total = each * max(1, int(times[1] or times[4]))
        readings = f"{total:g} W if they are combined, or {each:g} W if the others are on standby"
        return self._either(each, total, readings)

    def _settle(self, stated: str, headed: Unit | None, number: str | float, key: str) -> Unit:
        if stated.lower() == "mw" and headed and headed.symbol.lower() == "mw":
            return self.units["mw"] if "mW" in (stated, headed.symbol) else self.unit(stated)
        return super()._settle(stated, headed, number, key)

    def _value(self, number: str | float, unit: Unit, mark: str | None) -> float:
        if unit is not _MEGA_OR_MILLI:
            return super()._value(number, unit, mark)
        milli = super()._value(number, self.units["mw"], mark)
        if milli * 1e3 <= self.MOST_MEGAWATTS:
            message = "could be in megawatts or milliwatts. Megawatts were used. Write kW or mW."
            raise Ambiguous(message, min(milli * 1e9, self.high))
        return milli

    def _out_of_range(self, value: float, unit: Unit) -> None:
        if value <= 0 and not unit.logarithmic:
            raise ValueError("must be positive. If dBW was meant, write that unit.")
        super()._out_of_range(value, unit)


class Eirp(Power):
    MOST_MEGAWATTS = math.inf


class Count(Quantity):
    def _whole(self, values: list[float]) -> Any:
        if (count := super()._whole(values)) % 1:
            raise ValueError("is not a whole number.")
        return int(count)


class Size(Quantity):
    def _cautious(self, one: Any, other: Any) -> Any:
        """The same power through less area is the denser."""
        return min(one, other) or None


class Part(Size):
    """The diameter of a part that the antenna may lack: 0 means none."""

    def _whole(self, values: list[float]) -> Any:
        return super()._whole(values) or None

    def _out_of_range(self, value: float, unit: Unit) -> None:
        if value:
            super()._out_of_range(value, unit)


class Loss(Quantity):
    def read(self, raw: object, unit: Unit | None, mark: str | None, key: str) -> Any:
        loss = super().read(raw, unit, mark, key)
        if isinstance(raw, str) and re.search("(?i)max|[<≤]", raw):
            raise Ambiguous(
                "is only the most that the loss can be, so 0 dB was used. Give the least.", 0.0
            )
        return loss

    def _cautious(self, one: Any, other: Any) -> Any:
        return min(one, other)

    def _out_of_range(self, value: float, unit: Unit) -> None:
        if value < 0:
            raise ValueError(f"is negative. Write a loss as a positive number: {-value:g} dB.")
        super()._out_of_range(value, unit)


class Fraction(Quantity):
    def _out_of_range(self, value: float, unit: Unit) -> None:
        raise ValueError(
            f"is outside {self.low:.4g} to 1. Write a fraction, such as 0.65, or a percentage "
            "with its sign, such as 65%. Nothing can be above 100%."
        )


class OffAxisGain(Quantity):
    def _settle(self, stated: str, headed: Unit | None, number: str | float, key: str) -> Unit:
        if stated.lower() == "db" or not (stated or headed):
            raise ValueError(
                'must say dBi, since "-10 dB" may mean 10 dB below the peak. '
                f"Write the gain itself, as in {self.example}."
            )
        return super()._settle(stated, headed, number, key)


class Azimuth(Span):
    """Clockwise from north; a range may cross north."""

    def read(self, raw: object, unit: Unit | None, mark: str | None, key: str) -> Any:
        if isinstance(raw, str) and raw.strip().lower() in ("any", "all"):
            return 0.0, 360.0
        return super().read(raw, unit, mark, key)

    def _whole(self, values: list[float]) -> Any:
        start, end = values[0], values[-1]
        return (0.0, 360.0) if abs(end - start) >= 360 else (start % 360, end % 360)
