import pytest
from hypothesis import given
from hypothesis import strategies as st

from radhaz import numbers

POSITIVE = st.floats(1e-8, 1e9)
NEARLY_ONE = st.builds(lambda e, s: 1 + s * 10.0**-e, st.floats(0.1, 17), st.sampled_from([-1, 1]))


@pytest.mark.parametrize(
    ("value", "printed"),
    [
        (1370.88, "1371"),
        (14941.1, "14940"),
        (36, "36.00"),
        (9.9996, "10.00"),
        (3.78e-5, "0.00003780"),
    ],
)
def test_four_figures_without_an_exponent(value, printed):
    assert numbers.figure(value) == printed


@pytest.mark.parametrize(
    ("value", "printed"),
    [(1.0134, "1.013"), (1.00004, "1.00004"), (0.99996, "1.000"), (1, "1.000")],
)
def test_a_value_near_its_limit(value, printed):
    assert numbers.judged(value, [1]) == printed


@given(POSITIVE, NEARLY_ONE)
def test_no_printed_number_contradicts_its_verdict(limit, factor):
    value = limit * factor
    printed = float(numbers.judged(value, [limit]))
    assert (printed > limit) == (printed > float(numbers.short(limit))) == (value > limit)
    assert printed == pytest.approx(value, rel=2e-3)


@given(POSITIVE)
def test_distances_round_up_and_powers_down(value):
    assert (
        0.999 * value
        <= float(numbers.down(value))
        <= value
        <= float(numbers.up(value))
        <= 1.001 * value
    )
