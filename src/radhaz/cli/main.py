"""The `radhaz` command. Each subcommand imports what it needs, to keep the start quick."""

import atexit
import gc
import os
import sys
from pathlib import Path

import click

from radhaz import __version__
from radhaz.cli import console
from radhaz.cli.compute import compute
from radhaz.cli.output import write_file
from radhaz.core.limits import STANDARDS, strictest
from radhaz.errors import InputError, Problem, quoted


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> None:
        try:
            super().invoke(ctx)
        except InputError as error:
            console.report(error)
            ctx.exit(2)
        except BrokenPipeError:  # the reader has gone, as after `| head`
            ctx.exit(2)
        except KeyboardInterrupt:
            console.say("\nInterrupted.")
            ctx.exit(130)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="radhaz", message="%(prog)s %(version)s")
def main() -> None:
    """Radiation hazard exhibits for satellite earth stations, by OET Bulletin 65.

    \b
    Example:
      radhaz init antenna.yaml
      radhaz compute antenna.yaml
      radhaz compute antenna.yaml -o exhibit.pdf
    """


main.add_command(compute)


@main.command()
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
    if file.suffix.lower() not in ("", ".yaml", ".yml"):
        raise InputError(Problem("would hold YAML. End its name in .yaml.", place=str(file)))
    _refuse_existing(file)
    write_file(file, starter)
    console.say(f"Wrote {file}. Edit it, then run: radhaz compute {file}")


@main.command()
@click.argument("frequency", nargs=-1, required=True)
@click.option("--standard", default="fcc", metavar="NAME", help=f"{', '.join(STANDARDS)}.")
@click.option("-f", "--format", type=click.Choice(["summary", "json"]), default="summary")
def limits(frequency: tuple[str, ...], standard: str, format: str) -> None:
    """Show both tiers' limits at a frequency, or the strictest in a band.

    \b
    Examples:
      radhaz limits 14.25GHz
      radhaz limits 400-450 MHz --standard safety-code-6 -f json
    """
    from radhaz import numbers
    from radhaz.report import columns, data
    from radhaz.spec import keys
    from radhaz.spec.entries import read_argument
    from radhaz.spec.kinds import outside_table

    typed = " ".join(frequency)
    band = read_argument(keys.FREQUENCY, typed, "frequency")
    standard = read_argument(keys.STANDARD, standard, "standard")
    if fault := outside_table(standard, *band):
        raise InputError(Problem(fault, "frequency", quoted(typed)))
    found = strictest(standard, *band)
    if format == "json":
        console.write(data.dumps(data.by_name(found)))
        return
    rows = [[tier, *map(numbers.short, limit)] for tier, limit in found.items()]
    lines = columns.table([["Tier", "mW/cm2", "Minutes"], *rows], "lrr")
    title = f"At {' '.join(numbers.frequency(*band))}, by {STANDARDS[standard].citation}:"
    console.write("\n".join([title, "", *lines, ""]))


@main.command()
def schema() -> None:
    """Print the input's JSON Schema, for editors.

    \b
    Example:
      radhaz schema > radhaz.schema.json
    """
    from radhaz.report.data import dumps
    from radhaz.spec.schema import input_schema

    console.write(dumps(input_schema()))


@main.command()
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
    _refuse_existing(*(folder / original.name for original in originals))
    for original in originals:
        write_file(folder / original.name, original.read_bytes(), make_folder=True)
    console.say(f"Wrote {len(originals)} files to {folder}. Delete those that you do not change.")


def _refuse_existing(*paths: Path) -> None:
    fault = "already exists, and radhaz does not overwrite it. Choose another name."
    if taken := [path for path in paths if path.exists() or path.is_symlink()]:
        raise InputError(*(Problem(fault, place=str(path)) for path in taken))


def run() -> None:
    # A fleet is millions of small objects that all live to the end; collecting only rescans them.
    gc.set_threshold(1_000_000)
    atexit.register(gc.freeze)  # nor need Python collect them on its way out
    # numpy, which matplotlib imports, would start a busy thread for every core.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Patterns are expanded by `compute` itself, the same way on every system.
    main(sys.argv[1:], prog_name="radhaz", windows_expand_args=False)
