"""Antennas together: points, sums and outlines."""
