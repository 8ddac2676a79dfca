"""`radhaz schema`."""

import click

from radhaz.cli import console


@click.command()
def schema() -> None:
    """Print the input's JSON Schema, for editors.

    \b
    Example:
      radhaz schema > radhaz.schema.json
    """
    from radhaz.report.data import dumps
    from radhaz.spec.schema import input_schema

    console.write(dumps(input_schema()))
