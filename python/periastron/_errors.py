"""The refusal of a request."""

from typing import Any


class WaveformError(ValueError):
    """A refusal, with the codes of the runtime.

    `code` is stable, such as "START_TOO_CLOSE". Where they apply, `parameter` is the name at
    fault, `value` its value, `limit` the bound that it must keep, and `remedy` the keyword
    arguments with which the refusal goes away.
    """

    def __init__(
        self,
        message: str,
        code: str = "",
        parameter: str | None = None,
        value: Any = None,
        limit: float | str | None = None,
        remedy: dict[str, Any] | None = None,
    ) -> None:
        super().__init__(message)
        self.code = code
        self.parameter = parameter
        self.value = value
        self.limit = limit
        self.remedy = remedy
