"""Formulas and rules. Imports only the standard library."""
