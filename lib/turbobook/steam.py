"""Water and steam, from the IAPWS-IF97 formulation: the steam tables as a function.

The range is 0 to 800 °C up to 100 MPa, and to 2000 °C up to 50 MPa, at pressures above the
triple point.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from turbobook import _checks as check
from turbobook._checks import Real
from turbobook._language import joined, refusal, tr
from turbobook._results import Result, Row, shown
from turbobook._water import if97, if97_arrays, if97_search

P_CRITICAL = if97.P_CRITICAL  #: Critical pressure [Pa]
T_CRITICAL = if97.T_CRITICAL  #: Critical temperature [K]
P_TRIPLE = if97.P_TRIPLE  #: Triple-point pressure [Pa]
T_TRIPLE = if97.T_TRIPLE  #: Triple-point temperature [K]

_SOLVERS: dict[str, Callable[[float, float], if97.Point]] = {
    "pT": if97.from_pT,
    "ph": if97.from_ph,
    "ps": if97.from_ps,
    "px": if97.from_px,
    "Tx": if97.from_Tx,
    "hs": if97.from_hs,
}
_SEARCHED = ("Ts", "pv", "Tv", "sx", "hx")  # these may fix more than one state
_UNITS = {"p": " Pa", "T": " K", "h": " J/kg", "s": " J/(kg·K)", "v": " m³/kg", "x": ""}
_GIVEN = tr("{name} = {v:g}{unit}")


@dataclass(frozen=True)
class State(Result, check.Water):
    """A state of water: ``p`` [Pa], ``T`` [K], ``h`` [J/kg], ``s`` [J/(kg·K)], ``v`` [m³/kg],
    and the quality ``x``, which is NaN outside the dome."""

    p: Real = shown("p", "kPa", 1)
    T: Real = shown("T", "°C")
    h: Real = shown("h", "kJ/kg")
    s: Real = shown("s", "kJ/(kg·K)")
    v: Real = shown("v", "m³/kg")
    x: Real = shown("x", decimals=3)

    @property
    def u(self) -> Real:
        """The internal energy h − p v [J/kg]."""
        return self.h - self.p * self.v

    @property
    def phase(self) -> Any:
        """``"compressed liquid"``, ``"saturated liquid"``, ``"wet steam"``,
        ``"saturated vapour"``, ``"superheated steam"`` or ``"supercritical"``."""
        cases = {
            tr("saturated liquid"): self.x == 0,
            tr("saturated vapour"): self.x == 1,
            tr("wet steam"): self.x > 0,
            tr("supercritical"): (self.p >= P_CRITICAL) & (self.T >= T_CRITICAL),
            tr("compressed liquid"): self.v < if97.V_CRITICAL,
        }
        phase = np.select(list(cases.values()), list(cases), tr("superheated steam"))
        return phase if phase.ndim else str(phase)

    def _shown(self) -> list[Row]:
        phases = joined(", ", dict.fromkeys(np.ravel(self.phase)))
        return [*super()._shown(), ("phase", tr("Phase"), phases, "")]


@check.entry
def state(
    *,
    p: Real | None = None,
    T: Real | None = None,
    h: Real | None = None,
    s: Real | None = None,
    v: Real | None = None,
    x: Real | None = None,
) -> State:
    """The state fixed by two properties.

    The pairs are p with any other, T with s, v or x, and any two of h, s and x. A few values fit
    more than one state, and the error then lists them: dry saturated steam has the same enthalpy
    at two pressures.

    Args:
        p: pressure [Pa]
        T: temperature [K]
        h: enthalpy [J/kg]
        s: entropy [J/(kg·K)]
        v: specific volume [m³/kg]
        x: quality, the mass fraction of vapour

    >>> from turbobook.steam import state
    >>> from turbobook.units import MPa, celsius
    >>> live = state(p=2 * MPa, T=celsius(400))
    >>> round(live.h / 1000), live.phase
    (3248, 'superheated steam')
    >>> round(state(p=5000, s=live.s).x, 2)
    0.84
    """
    named = {"p": p, "T": T, "h": h, "s": s, "v": v, "x": x}
    given = {name: check.number(name, value) for name, value in named.items() if value is not None}
    pair = "".join(given)
    if pair not in _SOLVERS and pair not in _SEARCHED:
        pairs = ", ".join(f"({a}, {b})" for a, b in map(tuple, [*_SOLVERS, *_SEARCHED]))
        message = tr("a state takes one of the pairs {pairs}; got ({given})")
        raise refusal(message, pairs=pairs, given=", ".join(given))
    shape = check.common_shape(**given)
    _check_pair(given)

    if not shape:
        return State(*_solve(pair, *given.values()))
    first, second = (np.broadcast_to(v, shape).ravel() for v in given.values())
    rows, unsolved = if97_arrays.solve(pair, first, second)
    for n in unsolved:
        try:
            rows[:, n] = _solve(pair, first.item(n), second.item(n))
        except ValueError as error:
            index = tuple(int(i) for i in np.unravel_index(n, shape))
            raise refusal(check.located(error.args[0], index)) from None
    return State(*(row.reshape(shape) for row in rows))


@check.entry
def expand(inlet: State, p: Real, eta: Real = 1.0) -> State:
    r"""The exit of an adiabatic turbine that expands ``inlet`` to the pressure ``p`` [Pa].

    .. math:: h = h_{in} - \eta\,(h_{in} - h_s)

    >>> from turbobook.steam import expand, state
    >>> live = state(p=2e6, T=673.15)
    >>> round((live.h - expand(live, 5000).h) / 1000)
    1075
    """
    inlet = check.water("inlet", inlet)
    p, eta = check.water_pressure("p", p, within=(0, inlet.p)), check.efficiency("eta", eta)
    check.common_shape(inlet=inlet.p, p=p, eta=eta)
    message = tr("p = {p:g} Pa is above the turbine's inlet pressure, {inlet:g} Pa")
    check.require(p <= inlet.p, message, p=p, inlet=inlet.p)
    check.steam_inlet("inlet", inlet, lenient=True)
    return _adiabatic(inlet, p, eta)


@check.entry
def pump(inlet: State, p: Real, eta: Real = 1.0) -> State:
    r"""The exit of an adiabatic pump that raises ``inlet`` to the pressure ``p`` [Pa].

    .. math:: h = h_{in} + (h_s - h_{in}) / \eta

    >>> from turbobook.steam import pump, state
    >>> condensate = state(p=4000, x=0)
    >>> round(pump(condensate, 20_000).h - condensate.h, 2)
    16.07
    """
    inlet = check.water("inlet", inlet)
    p = check.water_pressure("p", p, within=(inlet.p, if97.P_MAX))
    eta = check.efficiency("eta", eta)
    check.common_shape(inlet=inlet.p, p=p, eta=eta)
    message = tr("p = {v:g} Pa is below the pump's inlet pressure, {low:g} Pa")
    check.water_p.require(p >= inlet.p, message, v=p, low=inlet.p)
    check.liquid_inlet("inlet", inlet)
    return _adiabatic(inlet, p, 1 / eta)


def _adiabatic(inlet: State, p: Real, share: Real) -> State:
    """The state at ``p`` after ``share`` of the isentropic change of enthalpy."""
    ideal = state(p=p, s=inlet.s)
    if isinstance(share, float) and share == 1:
        return ideal
    return state(p=p, h=inlet.h + share * (ideal.h - inlet.h))


def _solve(pair: str, first: Any, second: Any) -> if97.Point:
    if pair == "pT" and first < P_CRITICAL and abs(second - if97.saturation(first)[0].T) < 1e-6:
        message = tr(
            "p = {p:g} Pa and T = {T:g} K lie on the saturation line, where they do "
            "not fix the state; give the quality x with one of them"
        )
        raise refusal(message, p=first, T=second)
    try:
        if pair in _SOLVERS:
            return _SOLVERS[pair](first, second)
        found = if97_search.states(pair, first, second)
    except (if97.OutOfRange, ValueError, IndexError):
        found = []
    if len(found) == 1:
        return found[0]
    given = check.both(
        _GIVEN.format(name=name, v=value, unit=_UNITS[name])
        for name, value in zip(pair, (first, second), strict=True)
    )
    if not found:
        raise refusal(
            "no state of water in the range of the steam tables has {given}; "
            "check that both are in SI units (J, not kJ)",
            given=given,
        )
    each = tr("{phase} at p = {p:g} Pa and T = {T:g} K")
    listed = joined("; ", (each.format(phase=tr(State(*f).phase), p=f.p, T=f.T) for f in found))
    message = tr("{given} fit {count} states: {listed}; choose one with another pair")
    raise refusal(message, given=given, count=len(found), listed=listed)


def _check_pair(given: dict[str, Real]) -> None:
    if "x" in given:
        check.fraction("x", given["x"])
    if "p" in given and "T" in given:
        p, T = given["p"], given["T"]
        check.water_pressure("p", p, within=(check.least_pressure(T), np.inf))
        check.hot_steam_pressure("p", p, check.water_temperature("T", T, p))
    elif "p" in given:
        check.water_pressure("p", given["p"], saturated="x" in given)
    elif "T" in given:
        T = check.water_temperature("T", given["T"], P_TRIPLE)
        if "x" in given:
            message = tr("T = {T:g} K is outside the dome, which spans 273.16 to 647.096 K")
            check.require((T >= T_TRIPLE - 1e-9) & (T <= T_CRITICAL), message, T=T)
    if "h" in given:
        check.enthalpy("h", given["h"])
    if "v" in given:
        check.positive("v", given["v"], "m³/kg")
    if "s" in given:
        check.entropy("s", given["s"])
