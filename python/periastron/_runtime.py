"""Calls the runtime, with its names in snake case."""

import os
import re
from collections.abc import Mapping
from functools import cache
from typing import Any

from . import _child, _pipe
from ._errors import WaveformError


@cache
def camel(name: str) -> str:
    return re.sub(r"(?<=[^_])_([a-z])", lambda found: found[1].upper(), name)


@cache
def snake(name: str) -> str:
    return re.sub(r"(?<=.)[A-Z]", lambda found: "_" + found[0].lower(), name)


def _in_snake_case(value: Any) -> Any:
    if not isinstance(value, dict):
        return value
    return {snake(name): _in_snake_case(entry) for name, entry in value.items()}


def _in_python(text: str) -> str:
    """A message with Python's names. Paths, and values in quotes, stay as they are."""
    words = r'(?<![\w/\\.-])(?<!is ")(?:[a-z][a-z\d]*[A-Z]\w*|true|false)(?![\w/\\])'
    flags = {"true": "True", "false": "False"}
    return re.sub(words, lambda found: flags.get(found[0]) or snake(found[0]), text)


def _error(refusal: dict[str, Any]) -> WaveformError:
    parameter, limit = refusal.get("parameter"), refusal.get("limit")
    return WaveformError(
        _in_python(refusal["message"]),
        refusal["code"],
        parameter and snake(parameter),
        refusal.get("value"),
        _in_python(limit) if isinstance(limit, str) else limit,
        _in_snake_case(refusal.get("remedy")),
    )


def call(function: str, parameters: Mapping[str, Any], *fields: str) -> dict[str, Any]:
    """These fields of a function's result. A parameter that is None counts as not given."""
    given = {
        camel(name): _pipe.plain(value) for name, value in parameters.items() if value is not None
    }
    model = given.get("model")
    if isinstance(model, str):
        # The child stays in the folder where it was started.
        given["model"] = model = os.path.abspath(model)
    request = {"call": function, "parameters": given, "fields": [camel(name) for name in fields]}
    reply = _child.ask(request)
    if "refusal" in reply:
        raise _error(reply["refusal"])
    if "fault" in reply:
        raise RuntimeError(f"the runtime failed on {given}:\n{reply['fault']}")
    result: dict[str, Any] = _in_snake_case(reply["result"])
    if model is not None and "parameters" in fields:
        result["parameters"]["model"] = model
    return result
