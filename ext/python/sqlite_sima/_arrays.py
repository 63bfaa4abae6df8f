"""Turns Python's sequences into array text, without importing numpy."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping, Set
from contextlib import suppress
from numbers import Number
from typing import Any, overload


def _plain(value: Any) -> Any:
    """Return a numpy or pandas value as one of Python's own."""
    # Unlike item(), tolist() gives None for a masked entry.
    return value.tolist() if hasattr(value, "tolist") else value


def _is_missing(value: Any) -> bool:
    if isinstance(value, float):
        return value != value
    return value is None or type(value).__name__ in ("NAType", "NaTType")


def _entry_text(entry: Any) -> str:
    if type(entry) is int:
        return str(entry)
    entry = _plain(entry)
    if _is_missing(entry):
        return "null"
    if isinstance(entry, (bool, str)):
        # JSON's quotes keep a comma in a string from making another entry.
        return json.dumps(entry)
    if isinstance(entry, Number):
        return _number_text(entry)
    return json.dumps(f"<{type(entry).__name__}>")


def _number_text(number: Any) -> str:
    with suppress(OverflowError, TypeError, ValueError):
        if int(number) == number:
            return str(int(number))
    return str(number) if isinstance(number, float) else f'"{number!s}"'


@overload
def array_text(entries: None) -> None:
    ...


@overload
def array_text(entries: Iterable[object]) -> str:
    ...


def array_text(entries: Iterable[object] | None) -> str | None:
    """Return a list, tuple, numpy array or pandas series as array text.

    >>> array_text([0, 1.0, None])
    '[0,1,null]'

    No entry is dropped or rounded. One that is missing or is not a whole
    number is written so that the extension refuses the array at that entry.
    A missing array, such as None or NaN, gives None, which binds as NULL.
    Anything else that is not one row of entries raises TypeError.
    """
    type_name = type(entries).__name__
    if isinstance(entries, (str, bytes, bytearray)):
        raise TypeError(
            f"array_text takes entries, not {type_name}: "
            "bind text or the content of a file as it is"
        )
    dimensions = getattr(entries, "ndim", 1)
    if dimensions > 1:
        raise TypeError(
            f"array_text takes one array, but this {type_name} has "
            f"{dimensions} dimensions: call it on each row"
        )
    row = _plain(entries)
    if _is_missing(row):
        return None
    if isinstance(row, (Mapping, Set, str)) or not isinstance(row, Iterable):
        raise TypeError(f"array_text takes entries in order, not {type_name}")
    return f"[{','.join(map(_entry_text, row))}]"
