"""What templates get: plain data, with users' words already made safe. Each name is a promise."""

from collections.abc import Callable
from itertools import groupby
from typing import Any

from radhaz import __version__
from radhaz.analysis import compliance
from radhaz.analysis.antenna.disagreements import EIRP, GAIN
from radhaz.analysis.antenna.results import AntennaResult
from radhaz.analysis.antenna.signs import signs
from radhaz.analysis.site.points import PointResult
from radhaz.analysis.site.postings import postings
from radhaz.analysis.site.sites import Site
from radhaz.analysis.study import Result
from radhaz.core.limits import STANDARDS, TIERS
from radhaz.core.measures import COVERS, OFF_AXIS, REGIONS, SURROUNDINGS
from radhaz.report.data import antenna_fields, by_name, point_fields, records

_ATTRIBUTES = (
    "gain", "average_power_w", "radiated_power_w", "erp_w", "exempt_erp_w_m2", "reactive_extent_m",
    "wide_angle_gain_dbi", "thresholds_mw_cm2", "feed_presumed", "keep_out_m", "off_axis_reach_m",
)  # fmt: skip

Variables = dict[str, Any]
Escape = Callable[[str], str]
View = Callable[[AntennaResult], Variables]


def variables(result: Result, text: Escape) -> Variables:
    antennas = [_antenna(each, number, text) for number, each in enumerate(result.antennas, 1)]
    views = {id(each): view for each, view in zip(result.antennas, antennas, strict=True)}

    def view(antenna: AntennaResult) -> Variables:
        """With `--each`, a site also has antennas that are not the exhibit's subject."""
        return views.get(id(antenna)) or _antenna(antenna, 0, text)

    reasons = compliance.reasons(result.antennas, result.sites)
    described = [site for site in result.sites if site.described]
    sites = [_site(site, number, view, text) for number, site in enumerate(described, 1)]
    return {
        "filing": {
            field: text(value) if isinstance(value, str) else value
            for field, value in result.filing
        },
        "antennas": antennas,
        "sites": sites,
        "standards": _standards(result),
        "exceeding": {t: _by_region([each["exceeding"][t] for each in antennas]) for t in TIERS},
        "uncovered": _by_region([each["uncovered"] for each in antennas]),
        "measures": {
            measure: group
            for measure in COVERS
            if (group := [each for each in antennas if measure in each["commitments"]])
        },
        "compliance": result.compliance,
        "reasons": [_reason(reason, view, text) for reason in reasons],
        "version": __version__,
    }


def _by_region(regions_of_each: list[tuple[str, ...]]) -> dict[str, list[int]]:
    """The numbers of the antennas that list each region."""
    return {
        region: numbers
        for region in (*REGIONS, SURROUNDINGS)
        if (numbers := [n for n, regions in enumerate(regions_of_each, 1) if region in regions])
    }


def _standards(result: Result) -> list[Variables]:
    """Each standard in use, with its limits. Neighbouring frequencies with equal limits merge."""
    bands: dict[str, dict[tuple[float, float], Variables]] = {}
    for antenna in result.antennas:
        band = antenna.spec.frequency_mhz
        bands.setdefault(antenna.standard, {})[band] = by_name(antenna.limits)
    return [
        {
            "name": name,
            "citation": STANDARDS[name].citation,
            "tier_names": dict(zip(TIERS, STANDARDS[name].tier_names, strict=True)),
            "bands": [
                {"band_mhz": _covering([*run]), "limits": limits}
                for limits, run in groupby(sorted(found), found.get)
            ],
        }
        for name, found in bands.items()
    ]


def _covering(bands: list[tuple[float, float]]) -> tuple[float, float]:
    return bands[0][0], max(high_mhz for _, high_mhz in bands)


def _antenna(antenna: AntennaResult, number: int, text: Escape) -> Variables:
    spec, aperture, name = antenna.spec, antenna.aperture, text(antenna.name)
    typed = {"name": name, "notes": [text(note) for note in spec.notes]}
    return antenna_fields(antenna) | {
        **{attribute: getattr(antenna, attribute) for attribute in _ATTRIBUTES},
        "name": name,
        "number": number,
        "input": spec.model_dump() | typed,
        "warnings": [{"code": code, "message": text(words)} for code, words in antenna.warnings],
        "shape": aperture and aperture.shape,
        "largest_m": aperture and aperture.largest_m,
        "reflection_factor": None if aperture else spec.reflection_factor,
        "peak_mw_cm2": aperture and antenna.beam.peak_mw_cm2,
        "is_band": spec.frequency_mhz[0] < spec.frequency_mhz[1],
        "exceeding": {tier: antenna.exceeding(tier) for tier in TIERS},
        "exceeds_off_axis": any(region in OFF_AXIS for region in antenna.exceeding()),
        "uncovered": compliance.uncovered(antenna),
        "commitments": compliance.commitments(antenna),
        "least_height_m": compliance.least_height_m(antenna),
        "doubts": tuple(sorted({code for code, _ in antenna.open_questions} & {GAIN, EIRP})),
        "arc": antenna.arc and {"ends": records(antenna.arc.ends), "is_cut": antenna.arc.is_cut},
        "off_axis": records(antenna.off_axis),
        "signs": records(signs(antenna)),
        "mount": antenna.mount._asdict() | {"clearance_height_m": antenna.clearance_height_m},
        "on_site": False,
        "shares_site": False,
        "has_outlines": False,
    }


def _point(point: PointResult, text: Escape) -> Variables:
    sources = [
        source._asdict() | {"antenna": text(source.antenna), "over_share": source.over_share}
        for source in point.sources
    ]
    return dict(point.spec) | point_fields(point) | {"name": text(point.name), "sources": sources}


def _site(site: Site, number: int, view: View, text: Escape) -> Variables:
    antennas = [view(each) for each in site.antennas]
    for each in antennas:
        each.update(on_site=True, shares_site=site.shared, has_outlines=site.has_plan)
    none_alone = not any(each.exceeding() for each in site.antennas)
    return {
        "number": number,
        "antennas": antennas,
        "points": [_point(point, text) for point in site.points],
        "origin": site.origin and site.origin._asdict(),
        "outlines": records(site.outlines),
        "signs": records(postings(site)),
        "has_plan": site.has_plan,
        "exceeds_only_together": none_alone and bool(site.summed_excess),
    }


def _reason(reason: compliance.Reason, view: View, text: Escape) -> Variables:
    facts = dict(reason.facts)
    if "point" in facts:
        facts["point"] = _point(facts["point"], text)
    antennas = [view(each) for each in reason.antennas]
    return {"code": reason.code, "message": text(reason.message), "antennas": antennas, **facts}
