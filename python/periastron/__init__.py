"""Gravitational waveforms of eccentric, spin-aligned black-hole binaries.

The plugins are in `periastron.pycbc`, `periastron.bilby` and `periastron.gwsignal`.
"""

from importlib.metadata import version

from . import bilby as bilby
from ._calls import approximants, fd_waveform, modes, waveform
from ._child import close
from ._errors import WaveformError
from ._results import FdWaveform, Modes, Waveform

__version__ = version("periastron")
__all__ = [
    "FdWaveform",
    "Modes",
    "Waveform",
    "WaveformError",
    "approximants",
    "close",
    "fd_waveform",
    "modes",
    "waveform",
]
