"""The messages between Python and Node.js, whose form cli/serve/pipe.ts describes."""

import json
import math
import os
from collections.abc import Iterable, Mapping
from io import FileIO
from numbers import Integral, Real
from typing import Any

import numpy as np


def plain(value: Any) -> Any:
    """A value as JSON can hold it. What it cannot is left for the runtime to refuse by name."""
    if value is None or isinstance(value, bool | str):
        return value
    if isinstance(value, Integral):
        return int(value)
    if isinstance(value, float | Real):
        number = float(value)
        return number if math.isfinite(number) else {"$number": json.dumps(number)}
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    # A subclass of an array, such as a quantity with its unit, is more than its numbers.
    if isinstance(value, np.bool_) or type(value) is np.ndarray:
        return plain(value.tolist())
    if isinstance(value, Mapping):
        return {str(name): plain(entry) for name, entry in value.items()}
    if isinstance(value, Iterable) and not isinstance(value, np.ndarray | bytes):
        return [plain(entry) for entry in value]
    return {}


def encode(message: Mapping[str, Any]) -> bytes:
    text = json.dumps(message).encode()
    return len(text).to_bytes(4, "little") + text


def write(pipe: FileIO, data: bytes) -> None:
    while data:
        data = data[pipe.write(data) :]


def _fill(pipe: FileIO, rest: memoryview) -> None:
    while rest:
        count = pipe.readinto(rest)
        if not count:
            raise EOFError
        rest = rest[count:]


def _read_bytes(pipe: FileIO, count: int) -> bytearray:
    data = bytearray(count)
    _fill(pipe, memoryview(data))
    return data


def read(pipe: FileIO) -> Any:
    """One reply. Its arrays are read straight into the memory that the caller will own."""

    def revive(entry: dict[str, Any]) -> Any:
        if "$number" in entry:
            return float(entry["$number"])
        for key, dtype in (("$real", np.float64), ("$complex", np.complex128)):
            if key in entry:
                array = np.empty(entry[key], dtype)
                _fill(pipe, array.view(np.uint8).data)
                return array
        return entry

    length = int.from_bytes(_read_bytes(pipe, 4), "little")
    return json.loads(_read_bytes(pipe, length), object_hook=revive)
