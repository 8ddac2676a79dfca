"""The figures are the checksum: they choose among the candidates for each input."""

from collections.abc import Callable, Iterator, Sequence
from itertools import product
from math import inf

from radhaz.auditing.expectations import CONSTANTS, Expected, Model, Setting
from radhaz.auditing.inputs import Choice, candidates
from radhaz.core.limits import TIERS
from radhaz.reading.exhibits.mentions import Mention

# Inputs that only tell together whether they are right are tried together.
_STEPS = (
    ("size", "frequency"),
    ("power", "duty"),
    ("gain",),
    ("radome", "power"),
    ("efficiency",),
    ("feed",),
    ("subreflector",),
)
_ROUGHLY, _COARSE = 0.03, 0.12
_WORTH = {"agrees": 1.0, "convention": 0.9, "wrong": 0.55}


def paths(mention: Mention) -> Iterator[str]:
    for name in mention.names:
        if name in ("safe_distance_m", "max_power_w"):
            yield from (f"{name}.{tier}" for tier in ([mention.tier] if mention.tier else TIERS))
        else:
            yield name


def matches(
    figure: Mention, model: Model, slack: Callable[[str], float], distances_m: Sequence[float] = ()
) -> tuple[str, Expected] | None:
    """The best thing that a printed figure is, within half its last digit and the slack."""
    token, best = figure.token, None
    low, high = (figure.converted(token.number + way * token.half_digit) for way in (-1, 1))
    if figure.names[:1] and figure.names[0] in ("safe_distance_m", "exempt_beyond_m"):
        low = figure.converted(token.number - 2 * token.half_digit)  # rounded up
    elif figure.names == ("max_power_w",):
        high = figure.converted(token.number + 2 * token.half_digit)  # rounded down
    if token.ends:
        low, high = (figure.converted(token.ends[1] + way * token.half_digit) for way in (-1, 1))
    coarse = figure.kind == "density" and high - low > 0.01 * figure.value
    for path in paths(figure):
        margin = slack(path)
        for each in model.expected(path, distances_m):
            if each.status == "wrong" and high - low > _COARSE * abs(figure.value):
                break  # one digit would match some slip by chance
            if coarse and each.status == "agrees" and low - (high - low) / 2 <= each.value < low:
                best = path, each._replace(status="convention", cause="rounded up")
            if low - margin * abs(each.value) <= each.value <= high + margin * abs(each.value):
                if each.status == "agrees":
                    return path, each
                if not best or _WORTH[each.status] > _WORTH[best[1].status]:
                    best = path, each
                break
    return best


def worth(figure: Mention, model: Model) -> float:
    if found := matches(figure, model, lambda _: CONSTANTS):
        return _WORTH[found[1].status]
    found = matches(figure, model, lambda _: _ROUGHLY)
    return 0.7 * _WORTH[found[1].status] if found else 0


def fit(own: Sequence[Mention], others: Sequence[Mention], setting: Setting) -> tuple[Model, float]:
    """The model that explains the most, and how much that is."""
    slots = candidates(own, others)
    figures = {(m.names, m.tier, m.token.number): m for m in own if m.is_figure and m.names}

    def tried(choice: Choice) -> tuple[Model, float]:
        model, sources = Model(choice, setting), {m for o in choice.values() for m in o.sources}
        evidence = (m for m in figures.values() if m not in sources)
        return model, sum(worth(m, model) for m in evidence) if model.result else -inf

    best, most = tried({slot: options[0] for slot, options in slots.items()})
    for _ in range(2):
        before = most
        for step in _STEPS:
            for options in product(*(slots[slot] for slot in step)):
                choice = best.choice | dict(zip(step, options, strict=True))
                if most < len(figures) and choice != best.choice:
                    model, score = tried(choice)
                    best, most = (model, score) if score > most + 0.2 else (best, most)
        if most == before:
            break
    return best, most
