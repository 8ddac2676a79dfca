"""`python -m radhaz`."""

from radhaz.cli.main import run

run()
