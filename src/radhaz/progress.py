"""Lets the command watch the library's long loops without a parameter on every function."""

from collections.abc import Callable, Iterable, Sequence
from contextvars import ContextVar
from typing import Any, TypeVar

T = TypeVar("T")

watcher: ContextVar[Callable[[Sequence[Any], str], Iterable[Any]] | None] = ContextVar(
    "watcher", default=None
)


def track(items: Sequence[T], label: str) -> Iterable[T]:
    watch = watcher.get()
    return watch(items, label) if watch and len(items) > 1 else items
