"""A baseline: a dish's formulas from CSV to CSV, without units or checks. Takes one file."""

import csv
import sys
from math import pi, sqrt
from pathlib import Path

with Path(sys.argv[1]).open(encoding="utf-8", newline="") as file:
    table, write = csv.reader(file), csv.writer(sys.stdout).writerow
    next(table)
    for row in table:
        size, mhz, dbi, power, feed_cm = map(float, row[1:])
        wave, gain, area = 300 / mhz, 10 ** (dbi / 10), pi * size * size / 4
        eta = gain * wave * wave / (4 * pi * area)
        r_near, r_far = size * size / (4 * wave), 0.6 * size * size / wave
        mean = power / area / 10
        near, far = 4 * eta * mean, gain * power / (40 * pi * r_far * r_far)
        feed = 16_000 * power / (pi * feed_cm * feed_cm)
        regions = near, near, far, feed, 4 * mean, mean, near / 100, far / gain
        line = [row[0], size, mhz, dbi, power, wave, area, eta, r_near, r_far, *regions]
        line += ["meets" if each <= limit else "exceeds" for each in regions for limit in (1, 5)]
        line += r_far * sqrt(far), r_far * sqrt(far / 5), power / near, 5 * power / near
        write(line)
