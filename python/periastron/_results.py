"""What the three functions return. All of it can be pickled."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, ClassVar

import numpy as np
from numpy.typing import NDArray

from ._runtime import call

Real = NDArray[np.float64]
Complex = NDArray[np.complex128]


def by_indices(modes: dict[str, Complex]) -> dict[tuple[int, int], Complex]:
    pairs = ((name.split(","), series) for name, series in modes.items())
    return {(int(ell), int(m)): series for (ell, m), series in pairs}


@dataclass(eq=False)
class _Result:
    parameters: dict[str, Any]
    """As they were used, with their defaults. They give the same result again."""
    validity: dict[str, Any]
    """Whether the run lies where the approximant has been validated."""
    epoch: float
    """The time of the first sample; t = 0 is the peak."""
    t_ref: float
    """The time at which the eccentricity, the anomaly and the phase hold."""


@dataclass(eq=False)
class _TimeDomain(_Result):
    """The orbit is evolved once more when `dynamics` or `eccentricity` is first read."""

    _function: ClassVar[str]

    def _fetch(self, name: str) -> Any:
        return call(self._function, self.parameters, name)[name]

    @cached_property
    def dynamics(self) -> dict[str, Real]:
        """t, r, phi, prstar and pphi, up to the merger. All but t are in geometric units."""
        return dict(self._fetch("dynamics"))

    @cached_property
    def eccentricity(self) -> dict[str, Real]:
        """t and e_omega, at each apastron that lies between two periastra."""
        return dict(self._fetch("eccentricity"))


@dataclass(eq=False)
class Waveform(_TimeDomain):
    """The strain, against time in seconds."""

    _function = "waveform"
    hplus: Real = field(repr=False)
    hcross: Real = field(repr=False)

    @cached_property
    def t(self) -> Real:
        return np.arange(len(self.hplus)) * float(self.parameters["delta_t"]) + self.epoch

    @cached_property
    def modes(self) -> dict[tuple[int, int], Complex]:
        """The modes as strain, by (l, m)."""
        return by_indices(self._fetch("modes"))


@dataclass(eq=False)
class Modes(_TimeDomain):
    """The modes as distance × h_lm / M, by (l, m), against time in M."""

    _function = "modes"
    modes: dict[tuple[int, int], Complex] = field(repr=False)

    @cached_property
    def t(self) -> Real:
        samples = len(next(iter(self.modes.values())))
        return np.arange(samples) * float(self.parameters["dt"]) + self.epoch


@dataclass(eq=False)
class FdWaveform(_Result):
    """h(f) = ∫ h(t) exp(−2πi f (t − epoch)) dt, in strain per Hz."""

    hplus: Complex = field(repr=False)
    hcross: Complex = field(repr=False)

    @cached_property
    def f(self) -> Real:
        return np.arange(len(self.hplus)) * float(self.parameters["delta_f"])
