"""The other ways to state a power, turned into the totals that the formulas take."""

from collections.abc import Iterator, Mapping
from math import isclose
from typing import Any

from radhaz.core.decibels import to_db
from radhaz.core.fcc import DIPOLE_GAIN
from radhaz.errors import Problem
from radhaz.spec import keys
from radhaz.spec.entries import UNREAD, Fields

# A total, and the fields whose product it is.
_PRODUCTS = (
    ("power_w", ("power_per_carrier_w", "carriers"), 1.0),
    ("power_w", ("peak_power_w",), 1.0),
    ("eirp_w", ("eirp_per_carrier_w", "carriers"), 1.0),
    ("eirp_w", ("erp_w",), DIPOLE_GAIN),
    ("duty_cycle", ("pulse_width_s", "prf_hz"), 1.0),
    ("duty_cycle", ("prf_hz", "pulse_width_s"), 1.0),
)
_PARTS = {parts[0] for _, parts, _ in _PRODUCTS}


def completed(stated: Fields) -> Fields:
    if _PARTS.isdisjoint(stated) and ("gain_dbi" in stated or "efficiency" in stated):
        return stated
    fields = stated.changed({})
    fields.problems = (*stated.problems, *_multiply(fields))
    if "pulse_width_s" in fields and "peak_power_w" not in fields:
        fault = "needs peak_power, since a plain power may already be the average."
        fields.problems = (*fields.problems, Problem(fault, "pulse_width"))
    if fields.keys().isdisjoint(("gain_dbi", "efficiency")):
        return fields.changed({"gain_dbi": gain_from_eirp(fields)})
    return fields


def gain_from_eirp(fields: Mapping[str, Any]) -> Any:
    power_w, eirp_w = fields.get("power_w") or fields.get("amplifier_power_w"), fields.get("eirp_w")
    if not (power_w and eirp_w):
        return None
    losses_db = [fields.get(name) or 0 for name in ("line_loss_db", "radome_loss_db")]
    return (
        UNREAD
        if UNREAD in (power_w, eirp_w, *losses_db)
        else to_db(eirp_w / power_w) + sum(losses_db)
    )


def _multiply(fields: Fields) -> Iterator[Problem]:
    for total, parts, product in _PRODUCTS:
        if parts[0] not in fields:
            continue
        name = keys.NAME_OF[parts[0]]
        if parts[-1] not in fields:
            yield Problem(f"missing. Give it beside {name}.", keys.NAME_OF[parts[-1]])
        values = [fields.get(part, UNREAD) for part in parts]
        if UNREAD in (*values, fields.get(total)):
            fields.setdefault(total, UNREAD)
            continue
        for value in values:
            product *= value
        if total == "duty_cycle" and product > 1:
            yield Problem("times prf is over 100%. Check both units.", "pulse_width")
        elif not isclose(fields.setdefault(total, product), product, rel_tol=0.01):
            fault = (
                f"gives {product:.4g}, but {keys.NAME_OF[total]} is {fields[total]:.4g}. Keep one."
            )
            yield Problem(fault, name)
