"""`radhaz templates`."""

from pathlib import Path

import click

from radhaz.cli import console
from radhaz.cli.output import refuse_existing, write_file


@click.command()
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
def templates(folder: Path) -> None:
    """Copy the templates into DIR for editing. Never overwrites.

    \b
    Example:
      radhaz templates firm
      radhaz compute antenna.yaml --templates firm -o exhibit.pdf
    """
    from radhaz.report.templates import BUILT_IN

    originals = sorted(BUILT_IN.glob("[!.]*.*"))
    refuse_existing(*(folder / original.name for original in originals))
    for original in originals:
        write_file(folder / original.name, original.read_bytes(), make_folder=True)
    console.say(f"Wrote {len(originals)} files to {folder}. Delete those that you do not change.")
