"""`radhaz init`."""

from pathlib import Path

import click

from radhaz.cli import console
from radhaz.cli.output import refuse_existing, require_yaml_name, write_file


@click.command()
@click.argument("file", default="antenna.yaml", type=click.Path(path_type=Path))
def init(file: Path) -> None:
    """Write a commented starter file. Never overwrites.

    \b
    Example:
      radhaz init hub.yaml
    """
    starter = Path(__file__).with_name("starter.yaml").read_bytes()
    if str(file) == "-":
        console.write(starter)
        return
    require_yaml_name(file)
    refuse_existing(file)
    write_file(file, starter)
    console.say(f"Wrote {file}. Edit it, then run: radhaz compute {file}")
