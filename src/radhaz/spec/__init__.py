"""Validated descriptions of antennas, filings and points."""
