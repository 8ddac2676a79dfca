"""The quantities that need a rule or a remedy of their own."""

from typing import Any

from radhaz.core.limits import LOWEST_MHZ, STANDARDS
from radhaz.spec import units
from radhaz.spec.quantities import Quantity, Span
from radhaz.spec.units import Unit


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

    def _choose(self, number: str, unit: Unit, mark: str | None) -> float:
        """`30,000 MHz` is Ka band and `145,800 MHz` is VHF, whatever else the file holds."""
        low_mhz, high_mhz = self.USUAL_MHZ
        usual = [f for f in self._possible(number, unit).values() if low_mhz <= f <= high_mhz]
        return min(usual) if usual else super()._choose(number, unit, mark)

    def _out_of_range(self, value: float, unit: Unit) -> None:
        """Left to `outside_table`, which knows the antenna's standard."""


class Power(Quantity):
    def _out_of_range(self, value: float, unit: Unit) -> None:
        if value <= 0 and not unit.logarithmic:
            raise ValueError("must be positive. If dBW was meant, write that unit.")
        super()._out_of_range(value, unit)


class Eirp(Power):
    def unit(self, text: str) -> Unit:
        if text.strip("()[] ") == "MW":  # no flange sees a megawatt, but an EIRP often is one
            raise ValueError("could be in megawatts or milliwatts. Use dBW, kW or mW.")
        return super().unit(text)


class Part(Quantity):
    """The diameter of a part that the antenna may lack: 0 means none."""

    def _whole(self, values: list[float]) -> Any:
        return super()._whole(values) or None

    def _out_of_range(self, value: float, unit: Unit) -> None:
        if value:
            super()._out_of_range(value, unit)


class Loss(Quantity):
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
