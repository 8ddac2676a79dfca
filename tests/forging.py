"""Exhibits in random layouts, spellings and units. Their figures share no code with radhaz."""

from math import log10, pi

LABELS = {
    "diameter_m": ("D", "", "Antenna Diameter", "Reflector diameter", "Dish size",
                   "Anterna Diameter"),
    "frequency_mhz": ("F", "", "Frequency", "Transmit Frequency", "Frequency of operation"),
    "gain_dbi": ("G", "", "Antenna Gain", "Transmit gain", "Gain of the antenna"),
    "power_w": ("P", "", "Power at the flange", "Transmit Power", "Power into antenna"),
    "feed_diameter_m": ("Df", "", "Feed Flange Diameter", "Feed horn diameter"),
    "near_field_extent_m": ("Rnf", "D^2/(4*L)", "Extent of the Near Field", "Near-field distance"),
    "far_field_start_m": ("Rff", "0.6*D^2/L", "Distance to Far Field", "Start of the far field"),
    "near_field": ("Snf", "16*n*P/(pi*D^2)", "Near Field", "Near-field power density"),
    "far_field": ("Sff", "G*P/(4*pi*R^2)", "Far Field", "Power density in the far field"),
    "feed": ("Sfa", "4*P/a", "Feed Flange", "Between feed and reflector"),
    "surface": ("Ssurface", "4*P/A", "Main Reflector", "Density at the antenna surface"),
    "ground": ("Sg", "P/A", "Reflector to Ground", "Between antenna and ground"),
}  # fmt: skip
REGIONS = list(LABELS)[7:]
UNITS = {
    "diameter_m": {"m": 1, "meters": 1, "cm": 100, "ft": 1 / 0.3048},
    "frequency_mhz": {"MHz": 1, "GHz": 1e-3},
    "gain_dbi": {"dBi": 1, "dB": 1},
    "power_w": {"W": 1, "Watts": 1, "dBW": None},
    "feed_diameter_m": {"cm": 100, "m": 1, "inches": 1 / 0.0254},
    **{name: {"m": 1, "Meters": 1, "feet": 1 / 0.3048} for name in list(LABELS)[5:7]},
    **{
        name: {"mW/cm2": 1, "mW/cm²": 1, "mW/cm sq": 1, "W/m^2": 10, "W/m2": 10} for name in REGIONS
    },
}
VERDICTS = [
    ("Meets", "Exceeds"),
    ("Satisfies FCC MPE", "Potential Hazard"),
    ("Complies", "Does not comply"),
]
TIERS = {"controlled": 5, "uncontrolled": 1}


def antenna(chance):
    while True:
        size, mhz = round(chance.uniform(0.6, 9), 2), chance.choice([6175, 8150, 14250, 29500])
        wave, area = 300 / mhz, pi * size**2 / 4
        dbi = round(10 * log10(chance.uniform(0.5, 0.72) * (pi * size / wave) ** 2), 1)
        watts, feed = round(chance.uniform(3, 40) * size, 1), round(chance.uniform(0.04, 0.2), 3)
        gain, far_m = 10 ** (dbi / 10), 0.6 * size**2 / wave
        densities = (
            4 * (gain * wave**2 / (4 * pi * area)) * watts / area,
            gain * watts / (4 * pi * far_m**2),
            16 * watts / (pi * feed**2),
            4 * watts / area,
            watts / area,
        )
        if all(abs(each / 10 / limit - 1) > 0.03 for each in densities for limit in (1, 5)):
            values = (
                size,
                mhz,
                dbi,
                watts,
                feed,
                size**2 / 4 / wave,
                far_m,
                *(d / 10 for d in densities),
            )
            return dict(zip(LABELS, values, strict=True))


class Forger:
    """`spoiled` is an antenna's index and a figure's path."""

    def __init__(self, chance, antennas, spoiled=None):
        self.chance, self.antennas, self.spoiled = chance, antennas, spoiled
        self.labels = {name: chance.choice(words[2:]) for name, words in LABELS.items()}
        self.units = {name: chance.choice(list(units)) for name, units in UNITS.items()}
        self.units |= dict.fromkeys(REGIONS, self.units["feed"])
        self.words, self.factor = chance.choice(VERDICTS), chance.choice([0.31, 0.8, 1.25, 3.3])
        self.separator = chance.choice(["\t", " | ", None])
        self.layout = chance.choice(
            [self.columns, self.rows] * (len(antennas) > 1) + [self.repeated]
        )

    def number(self, at, name):
        path = f"regions.{name}.mw_cm2" if name in REGIONS else name
        value = self.antennas[at][name] * (self.factor if self.spoiled == (at, path) else 1)
        scale = UNITS[name][self.units[name]]
        return f"{value * scale if scale else 10 * log10(value):.6g}"

    def verdict(self, at, region, tier):
        over = self.antennas[at][region] > TIERS[tier]
        return self.words[over != (self.spoiled == (at, f"regions.{region}.{tier}"))]

    def table(self, rows):
        if self.separator:
            return [self.separator.join(row) for row in rows] + [""]
        widths = [max(map(len, column)) + 3 for column in zip(*rows, strict=True)]
        return ["".join(map(str.ljust, row, widths)).rstrip() for row in rows] + [""]

    def listed(self, at, names):
        rows = [(self.labels[n], *LABELS[n][:2], self.number(at, n), self.units[n]) for n in names]
        forms = (
            "{0} ({1}) = {2}{5}{3} {4}",
            "{0}: {3} {4}",
            "{0}\n      {1} = {2}{5}{3} {4}",
            "{1} = {0}      {3}   {4}",
        )
        if form := self.chance.choice([*forms, None, None]):
            return [form.format(*row, " = " * bool(row[2])) for row in rows] + [""]
        order = self.chance.choice([(0, 1, 2, 3, 4), (0, 3, 4, 1, 2), (0, 4, 3), (1, 0, 3, 4)])
        header = "Parameter", "Symbol", "Formula", "Value", "Units"
        return self.table([[row[i] for i in order] for row in (header, *rows)])

    def verdicts(self, at):
        heading = f"Level ({self.units['feed']})"
        rows = [
            [self.labels[r], self.number(at, r), *(self.verdict(at, r, t) for t in TIERS)]
            for r in REGIONS
        ]
        if self.chance.random() < 0.5:
            return self.table([["Region", heading, "Occupational", "General Population"], *rows])
        lines = []
        for column, tier in enumerate(TIERS, 2):
            lines += [f"Table {column}. Summary for the {tier} environment", ""]
            lines += self.table(
                [["Region", heading, "Hazard Assessment"], *([*r[:2], r[column]] for r in rows)]
            )
        return lines

    def repeated(self):
        lines = []
        for at in range(len(self.antennas)):
            lines += [f"Station {chr(65 + at)}", "", *self.listed(at, list(LABELS)[:5])]
            lines += [*self.listed(at, list(LABELS)[5:]), *self.verdicts(at)]
        return lines

    def cells(self):
        each = range(len(self.antennas))
        rows = [["Antenna", *(f"Station {chr(65 + at)}" for at in each)]]
        rows += [
            [f"{self.labels[n]} ({self.units[n]})", *(self.number(at, n) for at in each)]
            for n in LABELS
        ]
        return rows + [
            [f"{self.labels[r]}, {t}", *(self.verdict(at, r, t) for at in each)]
            for r in REGIONS
            for t in TIERS
        ]

    def columns(self):
        return self.table(self.cells())

    def rows(self):
        return self.table(list(zip(*self.cells(), strict=True)))

    def text(self):
        limits = [
            ["Frequency Range (MHz)", "Power Density (mW/cm2)"],
            ["30-300", "0.2"],
            ["1500-100,000", "1.0"],
        ]
        opening = "The limit is 5 mW/cm2 for the workers and 1 mW/cm2 for the public, as of 1997."
        return "\n".join(
            ["RF exposure study", "", opening, "", *self.table(limits), *self.layout()]
        )
