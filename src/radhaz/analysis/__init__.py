"""Specs in, results out. Every number and verdict is decided here."""
