"""The rules of docs/site.md by brute force, sharing no code with radhaz."""

from math import acos, cos, degrees, dist, log10, pi, radians, sin

HEIGHTS = [step / 5 for step in range(11)]


def random_antenna(chance, spread_m=6, watts=(2, 30)):
    """A C-band dish that points one way, or a UHF whip."""
    place = {axis: round(chance.uniform(-spread_m, spread_m), 2) for axis in ("east_m", "north_m")}
    place["mount_height_m"] = round(chance.uniform(0.8, 4), 2)
    if chance.random() < 0.25:
        power_w = round(chance.uniform(*watts) / 2, 2)
        return place | {"type": "wire", "frequency_mhz": 450, "gain_dbi": 6, "power_w": power_w}
    size_m = round(chance.uniform(1.2, 2.4), 2)
    return place | {
        "diameter_m": size_m,
        "frequency_mhz": 6000,
        "efficiency": 0.6,
        "power_w": round(chance.uniform(*watts) * size_m**2 / 6, 2),
        "feed_diameter_m": 0.12,
        "elevation": round(chance.uniform(3, 30), 1),
        "azimuth": round(chance.uniform(120, 240), 1),
    }


def share(keys, east, north, height):
    """Of the uncontrolled limit, which is 10 W/m² at 6 GHz and 3 W/m² at 450 MHz."""
    way = east - keys["east_m"], north - keys["north_m"], height - keys["mount_height_m"]
    r, watts = max(dist(way, (0, 0, 0)), 1e-3), keys["power_w"]
    if "type" in keys:
        free = 2.56 * 10**0.6 * watts / (4 * pi * r * r) / 3
        return max(free, 50) if r < 300 / 450 / (2 * pi) else free
    size, wave = keys["diameter_m"], 0.05
    area, up, turn = pi * size**2 / 4, radians(keys["elevation"]), radians(keys["azimuth"])
    axis = cos(up) * sin(turn), cos(up) * cos(turn), sin(up)
    angle = acos(max(-1, min(1, sum(a * b for a, b in zip(way, axis, strict=True)) / r)))
    if r < size:
        return (4 * watts / (pi * 0.06**2) if angle <= pi / 2 else watts / area) / 10
    gain, near = 4 * pi * 0.6 * area / wave**2, 4 * 0.6 * watts / area / 10
    is_far = r >= 0.6 * size**2 / wave
    on_axis = gain * watts / (40 * pi * r * r) if is_far else near * min(1, size**2 / 4 / wave / r)
    if angle <= pi / 2 and r * sin(angle) < size:
        return on_axis
    theta, peak = degrees(angle), 10 * log10(gain)
    lobes = (
        peak - 0.0025 * (theta * size / wave) ** 2,
        32 - 25 * log10(theta) if theta < 48 else -10,
    )
    return on_axis * max(10 ** (min(0, max(lobes) - peak) / 10), 0 if is_far else 0.01)


def body(antennas, east, north, heights=HEIGHTS):
    """Each antenna's share, at the height where their sum is highest."""
    return max(
        ([share(keys, east, north, height) for keys in antennas] for height in heights), key=sum
    )


def ground(west, south, east, north, step):
    for across in range(int((east - west) / step) + 1):
        for up in range(int((north - south) / step) + 1):
            yield west + across * step, south + up * step
