"""Specs into one result, and whether that result allows a statement of compliance."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Literal, NamedTuple

from radhaz.analysis.points import PointResult
from radhaz.analysis.results import AntennaResult
from radhaz.analysis.site import Site, analyze_site
from radhaz.errors import InputError, Notice, listed, quoted
from radhaz.spec.entries import read_argument
from radhaz.spec.keys import DISTANCE
from radhaz.spec.models import Antenna, Filing, Study

# These describe one station, so a document for several takes them only if every file agrees.
_OF_ONE_STATION = ("site", "call_sign")


class Result(NamedTuple):
    """What `analyze` returns. The JSON output mirrors its first three fields."""

    antennas: tuple[AntennaResult, ...]
    points: tuple[PointResult, ...]
    warnings: tuple[Notice, ...]
    filing: Filing
    sites: tuple[Site, ...]

    @property
    def compliance(self) -> Literal["within_limits", "mitigated", "withheld"]:
        """Which statement an exhibit may make."""
        if (
            any(antenna.uncovered or antenna.doubts for antenna in self.antennas)
            or any(point.verdict == "exceeds" for point in self.points)
            or any(site.exceeds_only_together for site in self.sites)
            or any(a.doubts for site in self.sites if site.points for a in site.antennas)
        ):
            return "withheld"
        return "mitigated" if any(a.exceeding() for a in self.antennas) else "within_limits"

    def each(self) -> Iterator["Result"]:
        """A result for each antenna. Its points still count the site's other antennas."""
        for site in self.sites:
            for antenna in site.antennas:
                own = site if site.laid_out else Site((antenna,))
                yield Result((antenna,), own.points, self.warnings, self.filing, (own,))


def analyze(
    *specs: Antenna | Study | Iterable[Antenna | Study],
    at: Iterable[str] | str = (),
    filing: Filing | Mapping[str, str] | None = None,
) -> Result:
    """Analyse antennas, or studies from `load`. Each one is a site of its own.

    `at` gives distances with their units, such as "30 m". `filing` replaces the studies' own.
    """
    studies = [
        spec if isinstance(spec, Study) else Study(antennas=(spec,))
        for given in specs
        for spec in ([given] if isinstance(given, Antenna | Study) else given)
    ]
    if not studies:
        raise InputError("There is no antenna to analyse.")
    at_m = tuple(read_argument(DISTANCE, d, "at") for d in ([at] if isinstance(at, str) else at))
    sites = tuple(analyze_site(study, at_m) for study in studies)
    points = tuple(point for site in sites for point in site.points)
    warnings = [notice for study in studies for notice in study.warnings]
    warnings += [_over_its_limit(point) for point in points if point.verdict == "exceeds"]
    heading = Filing.model_validate(filing) if filing else _common_filing(studies, warnings)
    antennas = tuple(antenna for site in sites for antenna in site.antennas)
    return Result(antennas, points, tuple(warnings), heading, sites)


def _over_its_limit(point: PointResult) -> Notice:
    shown = (
        f"{point.percent_of_limit:.1f}%" if point.percent_of_limit >= 100.1 else "just over 100%"
    )
    message = f"the point {quoted(point.name)} is at {shown} of the {point.tier} limit."
    return Notice("point_exceeds", message)


def _common_filing(studies: list[Study], warnings: list[Notice]) -> Filing:
    common, disputed = {}, []
    for field in Filing.model_fields:
        values = {getattr(study.filing, field) for study in studies}
        if field not in _OF_ONE_STATION:
            values.discard(None)
        if len(values) > 1:
            disputed.append(field)
        elif values:
            common[field] = values.pop()
    if disputed:
        message = f"the files differ on {listed(disputed)}, so a joint exhibit's heading has none."
        warnings.append(Notice("filing_mismatch", message))
    return studies[0].filing.model_copy(update=dict.fromkeys(disputed) | common)
