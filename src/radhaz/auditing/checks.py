"""Each printed figure and verdict of one antenna, against the recomputed one."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from math import inf, isnan, log
from typing import NamedTuple

from radhaz.auditing.expectations import CONSTANTS, Model, figure_of
from radhaz.auditing.fitting import matches, paths
from radhaz.auditing.grouping import Group
from radhaz.core.decibels import to_db
from radhaz.core.limits import TIERS, verdict
from radhaz.reading.exhibits.mentions import Mention

# These depend on more than radhaz reads, so a figure that differs may still be right.
_OPEN_ENDED = re.compile(r"far_off_axis|exempt|max_power")
_BY_GAIN = re.compile(r"(near|far)_field\.mw|transition")
_NEAR_LINES = 4


class Check(NamedTuple):
    figure: str | None  # a path in the JSON of `compute`; None if it could not be placed
    printed: str
    computed: float | str | None  # in the unit that the figure's name gives
    status: str  # agrees, wrong, convention or unchecked
    understates: bool
    cause: str | None
    place: str
    ratio: float | None = None  # of a wrong figure to the right one


def unchecked(mention: Mention, why: str, path: str | None = None) -> Check:
    return Check(path, mention.token.printed, None, "unchecked", False, why, mention.place)


def checks(group: Group, others: Sequence[Group]) -> list[Check]:
    model, printed = group.model, group.mentions
    sources = {m for option in model.choice.values() for m in option.sources}
    slack = cache(lambda path: model.rounding(path, printed))
    lengths = [
        m
        for m in printed
        if m.kind == "length" and m.value > 0 and "diameter" not in "".join(m.names)
    ]
    found: dict[Mention, Check] = {}
    for each in printed:
        if each.is_figure and each not in sources:
            near = (
                m
                for m in lengths
                if 0 <= each.row.number - m.row.number <= _NEAR_LINES and len(m.names) != 1
            )
            match = matches(each, model, slack, [m.value for m in near])
            if match and not (each.weak and match[1].status == "wrong" and each.row.line.is_prose):
                path, expected = match
                found[each] = _check(each, model, path, expected.status, expected.cause)
            else:
                found[each] = _unexplained(each, group, others)
    verdicts = [each for each in printed if each.verdict]
    found |= {each: check for each in verdicts if (check := _verdict(each, model, found, verdicts))}
    return [found[each] for each in sorted(found, key=lambda m: (m.row.number, m.cell.left))]


def _check(figure: Mention, model: Model, path: str, status: str, cause: str) -> Check:
    value = figure_of(model.result, path) or 0.0
    wrong = status == "wrong"
    low = figure.value > value if path.startswith("max_power") else figure.value < value
    return Check(
        figure=path,
        printed=figure.token.printed,
        computed=to_db(value) if path == "eirp_dbw" else value,
        status=status,
        understates=wrong and low and path not in ("wavelength_m", "area_m2"),
        cause=cause or None,
        place=figure.place,
        ratio=figure.value / value if wrong and value else None,
    )


def _unexplained(figure: Mention, group: Group, others: Sequence[Group]) -> Check:
    model = group.model
    values = {path: v for path in paths(figure) if (v := figure_of(model.result, path)) is not None}
    if isnan(figure.token.number):
        return unchecked(figure, "the number is damaged", next(iter(values), None))
    if not figure.names:
        return unchecked(figure, "it is none of the figures that radhaz compares")
    if not values:
        return unchecked(figure, "an input that it needs is not given", next(paths(figure)))
    path = min(
        values,
        key=lambda p: abs(log(figure.value / values[p])) if figure.value * values[p] > 0 else inf,
    )
    inputs = {name for each in group.mentions for name in each.names}
    open_eirp = path == "eirp_dbw" and inputs & {"loss", "radome_loss", "carriers", "duty_cycle"}
    vague = len(values) > 1 and (
        not path.endswith("mw_cm2") or "near_field" in "".join(values) or "off_axis" in path
    )
    no_area = path == "area_m2" and figure.kind != "area"
    if figure.weak or vague or open_eirp or no_area or _OPEN_ENDED.search(path):
        return unchecked(figure, "it may stand for something else than radhaz computes", path)
    if figure.value < 0 and any(each.value < 0 for each in model.choice["power"].sources[:1]):
        return _check(figure, model, path, "wrong", "decibels used as watts")
    theirs = (matches(figure, o.model, lambda _: CONSTANTS) for o in others if o is not group)
    left_over = any(match and match[1].status == "agrees" for match in theirs)
    return _check(
        figure, model, path, "wrong", "a figure left over from another antenna" * left_over
    )


def _judged(
    each: Mention, model: Model, found: dict[Mention, Check]
) -> tuple[str, float, Mention | None] | None:
    """A verdict's region, the density that it should follow, and its own printed figure."""
    figure = each.about or next(
        (m for m, c in found.items() if len(each.names) == 1 and c.figure == each.names[0]), None
    )
    check = found.get(figure) if figure else None
    path = check.figure if check else each.names[0] if len(each.names) == 1 else None
    if not (path and path.endswith("mw_cm2")):
        return None
    value = figure_of(model.result, path)
    if (
        figure
        and check
        and (check.status == "convention" or (check.status == "unchecked" and "off_axis" in path))
    ):
        value = figure.value
    elif check and check.status == "unchecked" and figure and not isnan(figure.value):
        value = None
    return None if value is None else (path.removesuffix(".mw_cm2"), value, figure)


def _verdict(
    each: Mention, model: Model, found: dict[Mention, Check], verdicts: list[Mention]
) -> Check | None:
    if not (model.result and (judged := _judged(each, model, found))):
        return unchecked(each, "its figure is not checked")
    region, value, figure = judged
    limits = {tier: limit.mw_cm2 for tier, limit in model.result.limits.items()}
    tier = each.tier or (model.setting.tiers[0] if len(model.setting.tiers) == 1 else "")
    if not tier:  # the one that its table follows
        alike = [
            (m, j[1])
            for m in verdicts
            if m.row.table == each.row.table and (j := _judged(m, model, found))
        ]
        tier = max(TIERS, key=lambda t: sum(m.verdict == verdict(v, limits[t]) for m, v in alike))
        if len(
            {verdict(value, limit) for limit in limits.values()}
        ) > 1 and each.verdict != verdict(value, limits[tier]):
            return unchecked(each, "the page does not say which limit is meant")
    limit, status, cause = limits[tier], "agrees", None
    right = verdict(value, limit)
    if each.verdict != right:
        status = "wrong"
        shown = figure.value if figure and found[figure].status != "wrong" else None
        if shown == limit and found[figure].status == "convention":  # type: ignore[index]
            return unchecked(
                each, "its figure is too close to the limit to tell", f"{region}.{tier}"
            )
        if shown == limit:
            cause = "rounded before it was compared"
        elif shown is not None and verdict(shown, limit) == each.verdict:
            status, cause = "convention", "it follows its own figure, which rounding has moved"
        elif figure and verdict(figure.value, limit) == each.verdict:
            cause = "it follows a wrong figure"
        elif figure:
            cause = "it contradicts its own figure"
    understates = status == "wrong" and right == "exceeds"
    return Check(
        f"{region}.{tier}", each.token.printed, right, status, understates, cause, each.place
    )


def doubt_about(found: Sequence[Check], model: Model) -> str | None:
    """Why the printed figures do not confirm the inputs, if they do not."""
    has_regions = any(each.figure and each.figure.startswith("regions") for each in found)
    if not model.result or (has_regions and not model.result.aperture):
        return "too few of its inputs were found"
    figures: dict[str, bool] = {}
    direct = set()
    for each in found:
        if each.figure and each.status != "unchecked" and not isinstance(each.computed, str):
            name = each.figure.replace("transition", "near_field").replace(
                "near_off_axis", "near_field"
            )
            explained = each.status != "wrong" or bool(each.cause and "left over" not in each.cause)
            figures[name] = figures.get(name, False) or explained
            direct |= {name} if each.status != "wrong" else set()
    results = {
        n: ok for n, ok in figures.items() if n not in ("wavelength_m", "area_m2", "eirp_dbw")
    }
    if not results:
        return "it prints no density or distance that could confirm its inputs"
    if sum(figures.values()) < 2 or 2 * sum(results.values()) < len(results) or not direct:
        return "too few of its figures follow from the inputs that were read"
    ratios = sorted(
        {
            c.figure: c.ratio
            for c in found
            if c.ratio and not c.cause and "transition" not in str(c.figure)
        }.values()
    )
    if any(0 < third / first < 1.01 for first, third in zip(ratios, ratios[2:], strict=False)):
        return "several of its figures are off by one factor, so an input may have been misread"
    for what, pattern, least in _supports():
        depending = {name: ok for name, ok in results.items() if pattern.search(name)}
        by_slips_alone = direct.isdisjoint(depending) and not all(depending.values())
        if len(depending) >= least and (
            by_slips_alone or 2 * sum(depending.values()) < len(depending)
        ):
            return f"its figures do not follow from the {what} that was read"
    return None


def _supports() -> Iterator[tuple[str, re.Pattern[str], int]]:
    """An input, the figures that depend on it, and how many of them it takes to doubt it."""
    yield "power", re.compile("mw_cm2|safe"), 1
    yield "gain", _BY_GAIN, 2
    yield "frequency", re.compile("_(extent|start)_m"), 2
