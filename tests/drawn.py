"""Antennas drawn at random, for the property tests."""

from hypothesis import strategies as st


def number(low, high, places=3):
    return st.floats(low, high).map(lambda value: round(value, places))


_SIZE = number(0.3, 13)
_SHAPES = st.one_of(
    st.fixed_dictionaries({"diameter_m": _SIZE}, optional={"feed_diameter_m": number(0.02, 0.2)}),
    st.fixed_dictionaries({"major_axis_m": _SIZE, "minor_axis_m": _SIZE}),
    st.fixed_dictionaries({"type": st.just("panel"), "width_m": _SIZE, "height_m": _SIZE}),
)
_CHAIN = {
    "duty_cycle": number(0.01, 1),
    "radome_loss_db": number(0, 3),
    "standard": st.sampled_from(["fcc", "safety-code-6", "icnirp-1998", "icnirp-2020"]),
}
_POWER = number(0.01, 3000)

APERTURES = st.builds(
    dict.__or__,
    _SHAPES,
    st.fixed_dictionaries(
        {"frequency_mhz": number(400, 90_000), "efficiency": number(0.2, 1), "power_w": _POWER},
        optional=_CHAIN,
    ),
)
WIRES = st.fixed_dictionaries(
    {
        "type": st.just("wire"),
        "frequency_mhz": number(30, 3000),
        "gain_dbi": number(-3, 25),
        "power_w": _POWER,
    },
    optional=_CHAIN,
)
ANTENNAS = APERTURES | WIRES
