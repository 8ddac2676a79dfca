"""The results at a glance, for a terminal. ASCII, apart from the user's own names."""

from collections.abc import Iterator

from radhaz.analysis.points import PointResult
from radhaz.analysis.results import AntennaResult, OnAxis, Region
from radhaz.analysis.study import Result
from radhaz.core.fcc import SHARE_PERCENT
from radhaz.core.limits import TIERS
from radhaz.progress import track
from radhaz.report import columns
from radhaz.report.numbers import down, figure, frequency, given, judged, short, up

EXCEEDS = "EXCEEDS"
_MOST_IN_FULL = 3
_MOST_SOURCES = 6
_REGIONS = {
    "near_field": "Near field",
    "transition": "Transition",
    "far_field": "Far field",
    "feed": "Feed",
    "subreflector": "Subreflector",
    "surface": "Surface",
    "ground": "Reflector to ground",
    "near_off_axis": "Off axis, near field",
    "far_off_axis": "Off axis, far field",
}


def summary(result: Result) -> str:
    if len(result.antennas) <= _MOST_IN_FULL:
        blocks = [list(_in_full(antenna)) for antenna in result.antennas]
    else:
        blocks = [_fleet(result.antennas)]
    if result.points:
        blocks.append(_points(result.points))
    return "\n\n".join("\n".join(block) for block in blocks) + "\n"


def _word(verdict: str) -> str:
    return EXCEEDS if verdict == "exceeds" else verdict


def _density(antenna: AntennaResult, mw_cm2: float) -> str:
    return judged(mw_cm2, antenna.thresholds_mw_cm2)


def _cells(antenna: AntennaResult, row: Region | OnAxis) -> list[str]:
    return [_density(antenna, row.mw_cm2), _word(row.uncontrolled), _word(row.controlled)]


def _in_full(a: AntennaResult) -> Iterator[str]:
    efficiency = f" ({figure(100 * a.efficiency)}% efficient)" if a.efficiency else ""
    duty = f", duty cycle {given(100 * a.spec.duty_cycle)}%" if a.spec.duty_cycle < 1 else ""
    yield a.name
    yield f"{' '.join(frequency(*a.spec.frequency_mhz))}, {figure(a.gain_dbi)} dBi{efficiency}"
    inlet = "flange" if a.aperture else "input"
    yield f"{figure(a.power_w)} W at the {inlet}, EIRP {figure(a.eirp_dbw)} dBW{duty}"
    yield ""

    rows = [["Region", "mW/cm2", "Uncontrolled", "Controlled", "Category"]]
    for name, label in _REGIONS.items():
        if region := a.regions.get(name):
            rows.append([label + _reach(a, name), *_cells(a, region), str(region.category)])
        elif name == "feed" and a.feed_presumed:
            rows.append(["Feed (no size: presumed)", "", EXCEEDS, EXCEEDS, ""])
    rows += [[f"On axis at {given(at.distance_m)} m", *_cells(a, at), ""] for at in a.on_axis]
    if len(rows) == 1:
        rows = [["", "", *rows[0][2:]]]
    else:
        rows.append([""] * 5)
    rows.append(
        [f"Limit, {a.standard} (mW/cm2)", "", *(short(a.limits[t].mw_cm2) for t in TIERS), ""]
    )
    rows.append(["Safe distance (m)", "", *(up(a.safe_distance_m[t]) for t in TIERS), ""])
    if a.max_power_w:
        rows.append(["Maximum power (W)", "", *(down(a.max_power_w[t]) for t in TIERS), ""])
    kept = [i for i in range(5) if any(row[i] not in ("", "None") for row in rows[1:])]
    align = "".join("lrllr"[i] for i in kept)
    yield from columns.table([[row[i] for i in kept] for row in rows], align)

    if a.aperture:
        yield "\nSafe distance and maximum power are for the beam alone."
    else:
        yield "\nThe safe distances hold in every direction."
    if a.exempt_beyond_m:
        yield f"Exempt from routine evaluation beyond {up(a.exempt_beyond_m)} m (not a verdict)."


def _reach(a: AntennaResult, region: str) -> str:
    if region == "near_field":
        return f", to {figure(a.beam.near_extent_m)} m"
    return f", from {figure(a.beam.far_start_m)} m" if region == "far_field" else ""


def _fleet(antennas: tuple[AntennaResult, ...]) -> list[str]:
    asked = [f"At {given(at.distance_m)} m" for at in antennas[0].on_axis]
    rows = [["Antenna", "EIRP", "Beam", "Safe unc.", "Safe con.", "Over unc.", "Over con.", *asked]]
    for a in track(antennas, "Writing"):
        rows.append(
            [
                a.name,
                figure(a.eirp_dbw),
                _density(a, a.beam.peak_mw_cm2) if a.aperture else "-",
                *(up(a.safe_distance_m[tier]) for tier in TIERS),
                *(str(len(a.exceeding(tier))) if a.aperture else "-" for tier in TIERS),
                *(_density(a, at.mw_cm2) for at in a.on_axis),
            ]
        )
    key = (
        f"{len(antennas)} antennas. EIRP in dBW. Beam: highest density on the axis, mW/cm2. "
        "Safe: distance in m for the uncontrolled and the controlled limit. Over: how many "
        "regions exceed each; a feed of unknown size counts."
        + (" At: density on the axis, mW/cm2." if asked else "")
    )
    return [*columns.table(rows, "l" + "r" * (len(rows[0]) - 1), None), "", *columns.wrapped(key)]


def _points(points: tuple[PointResult, ...]) -> list[str]:
    rows = [["Point, and its sources", "mW/cm2", "% of limit", "Tier", "Verdict"]]
    crowded = any(len(point.sources) > _MOST_SOURCES for point in points)
    for point in points:
        percent = judged(point.percent_of_limit, (100,))
        rows.append([point.name, "", percent, point.tier, _word(point.verdict)])
        for source in point.sources:
            if source.over_share or not crowded:
                name = f"{'  * ' if source.over_share else '    '}{source.antenna}"
                percent = judged(source.percent_of_limit, (SHARE_PERCENT, 100))
                rows.append([name, figure(source.mw_cm2), percent, "", ""])
    key = f"* Above {SHARE_PERCENT}% of its limit." + " Smaller sources are not listed." * crowded
    return [*columns.table(rows, "lrrll", None), "", key]
