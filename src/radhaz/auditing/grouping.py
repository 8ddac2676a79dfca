"""Which of a document's numbers belong to which antenna."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import isclose

from radhaz.auditing.expectations import Model, Setting
from radhaz.auditing.fitting import fit, worth
from radhaz.auditing.inputs import MAIN, stated_inputs
from radhaz.errors import InputError
from radhaz.reading import caps
from radhaz.reading.exhibits.mentions import Mention

_STEPS = ("wavelength_m", "area_m2", "eirp_dbw")  # figures that stand among the inputs
_MOST_VALUES = 50  # of one input, in one study

Values = dict[str, list[float]]


@dataclass(eq=False)
class Group:
    mentions: list[Mention]
    model: Model


def _is_result(mention: Mention) -> bool:
    return bool(mention.verdict) or (
        mention.is_figure and mention.names[:1] not in [(s,) for s in _STEPS]
    )


def _studies(lane: Sequence[Mention]) -> Iterator[list[Mention]]:
    """A new study begins where an input is given again, with another value."""
    study: list[Mention] = []
    own: Values = {}
    earlier: Values = {}
    results_end = 0
    for each in lane:
        name = each.names[0] if each.names and not each.weak else ""
        if name in MAIN or name.endswith("_diameter"):
            known = own.get(name) or (earlier.get(name) if results_end else None)
            is_full = MAIN.get(name) == "size" and _kinds(own) > 2 and each.row is not study[-1].row
            if known and (results_end or is_full) and _differs(each, known):
                cut = results_end or len(study)
                yield study[:cut]
                earlier, study, results_end = earlier | _values(study[:cut], {}), study[cut:], 0
                own = _values(study, {})
        study.append(each)
        _values([each], own)
        if _is_result(each) and not each.weak and (results_end or _kinds(own) > (not earlier)):
            results_end = len(study)
    yield study


def _differs(mention: Mention, values: Sequence[float]) -> bool:
    return not any(isclose(mention.value, value, rel_tol=0.004) for value in values)


def _kinds(values: Values) -> int:
    return len({MAIN[name] for name in values if name in MAIN})


def _values(study: Sequence[Mention], found: Values) -> Values:
    """Adds each input that is new."""
    for each in study:
        if each.names and not (each.weak or each.is_figure or each.verdict):
            known = found.setdefault(each.names[0], [])
            known += [each.value] * (len(known) < _MOST_VALUES and _differs(each, known))
    return found


def groups(mentions: Sequence[Mention], setting: Setting) -> tuple[list[Group], list[Mention]]:
    """The antennas, and the results that belong to none."""
    lanes: dict[str, list[Mention]] = defaultdict(list)
    for each in mentions:
        lanes[each.lane].append(each)
    studies = {lane: list(_studies(found)) for lane, found in lanes.items()}
    if sum(map(len, studies.values())) > caps.STUDIES:
        raise InputError(f"has over {caps.STUDIES} studies or rows of antennas. Split it.")
    whole = [
        s
        for found in studies.values()
        for s in found
        if len(stated_inputs(s)) > 2 or "size" in stated_inputs(s)
    ]
    in_lanes = any(study[0].lane for study in whole)
    if in_lanes:  # what stands outside the table holds for all of it, unless it is a study itself
        whole = [study for study in whole if study[0].lane or len(stated_inputs(study)) > 2]
    inside = {id(study) for study in whole}
    shared = [m for study in studies.get("", ()) if id(study) not in inside for m in study]
    shared += [m for m in lanes.get("", ()) if m.weak]
    found: list[Group] = []
    loose: list[Mention] = []
    for lane, own in studies.items():
        last: Group | None = None
        for study in own:
            earlier = [*(last.mentions if last else ()), *shared]
            model, score = fit(study, [m for m in earlier if not _is_result(m)], setting)
            is_whole = id(study) in inside and not (last and len(stated_inputs(study)) < 2)
            may = bool(lane) or not in_lanes
            if is_whole or _stands_alone(study, score, last, may, bool(whole)):
                found.append(last := Group(study, model))
            elif last:
                last.mentions += study
            else:
                loose += study
    if not found and mentions:
        return [Group(list(mentions), fit(mentions, (), setting)[0])], []
    found.sort(
        key=lambda group: min(
            m.row.number for m in group.mentions if not m.weak or not stated_inputs(group.mentions)
        )
    )
    unplaced = _regroup(found, [each for each in loose if _is_result(each)])
    return _merged(found), unplaced


def _stands_alone(
    study: list[Mention], score: float, last: Group | None, may: bool, others: bool
) -> bool:
    """Whether a study that restates little, such as only the power, is borne out by its figures."""
    if not (may and stated_inputs(study)) or (others and not last):
        return False
    figures = {(m.names, m.token.number): m for m in study if m.is_figure and m.names}
    return score > 1 + (sum(worth(m, last.model) for m in figures.values()) if last else 0)


def _regroup(found: list[Group], loose: list[Mention]) -> list[Mention]:
    """A table that stands apart from its antenna, as a summary does, is placed by its figures."""
    if len(found) == 1 and not any(each.lane for each in loose):
        found[0].mentions += loose
        return []
    tables: dict[tuple[Group | None, int, str], list[Mention]] = defaultdict(list)
    for owner, own in (
        (None, loose),
        *((group, group.mentions) for group in found if len(found) > 1),
    ):
        for each in filter(_is_result, own):
            tables[owner, (each.about or each).row.table, each.lane].append(each)
    unplaced: list[Mention] = []
    for (owner, _, _), table in tables.items():
        figures = [each for each in table if not each.verdict and each.names]
        if owner and sum(worth(each, owner.model) for each in figures) >= 0.6 * len(figures):
            continue
        scores = {group: sum(worth(each, group.model) for each in figures) for group in found}
        best = max(scores, key=scores.__getitem__)
        fits = scores[best] >= max(0.9, 0.45 * len(figures)) and scores[best] > scores.get(owner, 0)  # type: ignore[arg-type]
        if owner:
            rest = [each for each in owner.mentions if each not in table]
            leads = all(
                each.row.number > table[0].row.number for each in rest if stated_inputs([each])
            )
            is_next = found.index(best) == found.index(owner) + 1 and len(figures) > 1
            reprint = len(figures) > 1 and {m.names for m in figures} & {m.names for m in rest}
            if not (leads or (fits and (is_next or reprint))) or best is owner:
                continue
            owner.mentions = rest
        (best.mentions if fits else unplaced).extend(table)
    return unplaced


def _merged(found: list[Group]) -> list[Group]:
    """An antenna that is printed twice is one antenna."""
    kept: list[Group] = []
    for group in found:
        own = group.model.fields
        for other in kept:
            both = own.keys() & other.model.fields.keys() - {"efficiency"}
            if len(both) > 3 and all(
                isclose(own[f], other.model.fields[f], rel_tol=1e-3) for f in both
            ):
                other.mentions += group.mentions
                other.model = max(other.model, group.model, key=lambda model: len(model.fields))
                break
        else:
            kept.append(group)
    return kept
