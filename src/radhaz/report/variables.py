"""What templates get: plain data, with users' words already made safe. Each name is a promise."""

from collections.abc import Callable
from itertools import groupby
from typing import Any

from radhaz import __version__
from radhaz.analysis.antenna import reactive_extent_m, reflection_factor
from radhaz.analysis.plan import MOST_ANTENNAS
from radhaz.analysis.results import AntennaResult
from radhaz.analysis.site import Site
from radhaz.analysis.study import Result
from radhaz.core import fcc
from radhaz.core.decibels import from_db
from radhaz.core.limits import STANDARDS, TIERS
from radhaz.core.measures import COVERS, OFF_AXIS, REGIONS, SURROUNDINGS
from radhaz.core.patterns import WIDE_ANGLE_DEG
from radhaz.report.data import antenna_fields, by_name, point_fields, records

Variables = dict[str, Any]
Escape = Callable[[str], str]


def variables(result: Result, text: Escape) -> Variables:
    antennas = [_antenna(each, number, text) for number, each in enumerate(result.antennas, 1)]
    views = {id(each): view for each, view in zip(result.antennas, antennas, strict=True)}
    described = [site for site in result.sites if site.described]
    sites = [_site(site, number, views, text) for number, site in enumerate(described, 1)]
    return {
        "filing": {field: value and text(value) for field, value in result.filing},
        "antennas": antennas,
        "sites": sites,
        "standards": _standards(result),
        "exceeding": {t: _by_region([each["exceeding"][t] for each in antennas]) for t in TIERS},
        "uncovered": _by_region([each["uncovered"] for each in antennas]),
        "measures": {
            measure: group
            for measure in COVERS
            if (group := [each for each in antennas if measure in each["input"]["mitigation"]])
        },
        "compliance": result.compliance,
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
    spec, aperture, pattern = antenna.spec, antenna.aperture, antenna.pattern
    name = text(antenna.name)
    radiated_w = antenna.average_power_w / from_db(spec.radome_loss_db)
    us = antenna.standard == "fcc"
    return antenna_fields(antenna) | {
        "name": name,
        "number": number,
        "input": dict(spec) | {"name": name, "notes": [text(note) for note in spec.notes]},
        "shape": aperture and aperture.shape,
        "largest_m": aperture and aperture.largest_m,
        "gain": from_db(antenna.gain_dbi),
        "average_power_w": antenna.average_power_w,
        "radiated_power_w": radiated_w,
        "erp_w": fcc.erp_w(radiated_w, from_db(antenna.gain_dbi)),
        "exempt_erp_w_m2": fcc.exempt_erp_w_m2(*spec.frequency_mhz) if us else None,
        "reactive_extent_m": reactive_extent_m(spec),
        "reflection_factor": None if aperture else reflection_factor(spec),
        "wide_angle_gain_dbi": pattern and pattern.dbi(WIDE_ANGLE_DEG),
        "thresholds_mw_cm2": antenna.thresholds_mw_cm2,
        "peak_mw_cm2": aperture and antenna.beam.peak_mw_cm2,
        "is_band": spec.frequency_mhz[0] < spec.frequency_mhz[1],
        "exceeding": {tier: antenna.exceeding(tier) for tier in TIERS},
        "exceeds_off_axis": any(region in OFF_AXIS for region in antenna.exceeding()),
        "uncovered": antenna.uncovered,
        "feed_presumed": antenna.feed_presumed,
        "doubts": antenna.doubts,
        "off_axis": records(antenna.off_axis),
        "signs": records(antenna.signs),
        "mount": antenna.mount._asdict() | {"clearance_height_m": antenna.clearance_height_m},
        "on_site": False,
    }


def _site(site: Site, number: int, views: dict[int, Variables], text: Escape) -> Variables:
    """With `--each`, a site also has antennas that are not the exhibit's subject."""
    antennas = [views.get(id(each)) or _antenna(each, 0, text) for each in site.antennas]
    for view in antennas:
        view["on_site"] = True
    points = []
    for point in site.points:
        sources = [
            source._asdict() | {"antenna": text(source.antenna), "over_share": source.over_share}
            for source in point.sources
        ]
        place = {"name": text(point.name), "sources": sources}
        points.append(dict(point.spec) | point_fields(point) | place)
    return {
        "number": number,
        "antennas": antennas,
        "points": points,
        "has_plan": len(antennas) <= MOST_ANTENNAS,
        "exceeds_only_together": site.exceeds_only_together,
    }
