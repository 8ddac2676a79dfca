"""`radhaz convert`."""

import sys
from pathlib import Path

import click

from radhaz.cli import console
from radhaz.cli.output import refuse_existing, require_yaml_name, write_file


@click.command()
@click.argument("source")
@click.option(
    "-o", "--output", type=click.Path(path_type=Path), metavar="FILE", help="A new file to write."
)
def convert(source: str, output: Path | None) -> None:
    """Show what was read from a table or an exhibit, as an antenna file to keep.

    Never overwrites. Exit 1: a value is missing or in doubt, and is left to fill in.

    \b
    Examples:
      radhaz convert fleet.xlsx
      radhaz convert old-exhibit.pdf -o antenna.yaml
    """
    from radhaz.reading.files import read, read_bytes
    from radhaz.report.antenna_file import antenna_file

    output = None if str(output) == "-" else output
    if output:
        require_yaml_name(output)
        refuse_existing(output)
    name, data = read_bytes(source)
    reading = read(name, data)
    text, left = antenna_file(reading, Path(name).name)
    text = text.replace(name, Path(name).name)  # a file to keep holds no path of this machine
    if output:
        write_file(output, text.encode())
    else:
        console.write_utf8(text)
    console.tell("warning", [*reading.notices, *left])
    sys.exit(bool(left))
