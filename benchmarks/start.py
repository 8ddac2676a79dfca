"""A baseline: what any program pays to import these four libraries and define one model."""

import click  # noqa: F401
import jinja2  # noqa: F401
import yaml  # noqa: F401
from pydantic import BaseModel


class Reading(BaseModel):
    watts: float
