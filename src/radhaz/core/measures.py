"""The measures that an applicant can commit to, and the regions that each one covers."""

BEAM = ("near_field", "transition", "far_field")
AT_THE_ANTENNA = ("feed", "subreflector", "surface", "ground")
OFF_AXIS = ("near_off_axis", "far_off_axis")
REGIONS = BEAM + AT_THE_ANTENNA + OFF_AXIS
SURROUNDINGS = "surroundings"  # everything within a wire antenna's safe distance

COVERS: dict[str, tuple[str, ...]] = {
    "off_for_maintenance": ("feed", "subreflector"),
    "restricted_access": (*REGIONS, SURROUNDINGS),
    "elevated": (*AT_THE_ANTENNA, *OFF_AXIS, SURROUNDINGS),
    "clear_beam": BEAM,
    "pointing_procedure": BEAM,
    "blockage_shutoff": (*BEAM, "feed", "subreflector", "surface"),
    "signs": (),
    "labels": (),
    "trained_operators": (),
}
