"""One solver for every layout of the cycle."""

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from functools import cached_property
from itertools import accumulate, pairwise
from operator import mul
from typing import Any, NamedTuple

import numpy as np

from turbobook import _checks as check
from turbobook._checks import Real
from turbobook._gases.caloric import enthalpy_rise, entropy_rise, heated, polytropic
from turbobook._language import refusal, tr
from turbobook._results import Result, States, numbered, shown
from turbobook.gas import AIR, Gas, GasState, RealAir

_POOREST = 0.01  # polytropic efficiency; below it, the compression's power of β can overflow


# The first inlet, a later one, the last exit and an earlier one.
_COMPRESSOR = (
    tr("compressor inlet"), tr("compressor {n} inlet"),
    tr("compressor exit"), tr("compressor {n} exit"),
)  # fmt: skip
_TURBINE = tr("turbine inlet"), tr("turbine {n} inlet"), tr("turbine exit"), tr("turbine {n} exit")


class _Station(NamedTuple):
    label: str
    name: str
    gas: Gas | RealAir
    p: Real
    T: Real
    flow: Real = 1.0  # kg for each kg of air


@dataclass(frozen=True)
class Cycle(Result):
    """A solved gas-turbine cycle. Works and heats are in J per kg of air.

    ``w_net`` and ``efficiency`` turn negative when the turbine cannot drive the compressor.

    Attributes:
        fuel_air_ratio: kg of fuel, in all the combustors, for each kg of air. It is 0 if the cycle
            was given no ``heating_value``, and so neglects the fuel's mass.
    """

    w_compressor: Real = shown("Compression work", "kJ/kg")
    w_turbine: Real = shown("Expansion work", "kJ/kg")
    w_net: Real = shown("Net work", "kJ/kg")
    q_in: Real = shown("Heat added", "kJ/kg")
    q_out: Real = shown("Heat rejected", "kJ/kg")
    efficiency: Real = shown("Efficiency")
    T_exhaust: Real = shown("Turbine exit temperature", "K")
    _: KW_ONLY
    _stations: tuple[_Station, ...] = field(repr=False)
    fuel_air_ratio: Real = shown("Fuel per kg of air", "kg/kg", 4, if_any=True)

    @cached_property
    @check.entry
    def states(self) -> States[GasState]:
        """The states in the order of the flow, as in ``states["2"]`` or ``states["4r"]``.

        ``"compressor exit"``, ``"turbine inlet"`` and ``"turbine exit"`` work in every layout.
        A hot gas has the air's h and s at state 1, so every work and heat is a difference of h.
        Each h and s is per kg of the gas at that state, which may hold the fuel's mass.
        """
        first, shape = self._stations[0], np.shape(self.w_net)
        named = {}
        for station in self._stations:
            state = station.gas.state(p=station.p, T=check.spread(station.T, shape))
            if station.gas is not first.gas:
                air, own = (gas.state(p=first.p, T=first.T) for gas in (first.gas, station.gas))
                h, s = state.h + air.h - own.h, state.s + air.s - own.s
                state = replace(state, h=check.spread(h, shape), s=check.spread(s, shape))
            named[station.name] = state
        return States(named, [station.label for station in self._stations])

    @property
    def exhaust_gas(self) -> Gas | RealAir:
        """The gas that leaves the plant: ``hot_gas`` if there is one, else ``gas``."""
        return self._stations[-1].gas

    @property
    def T_mean_in(self) -> Real:
        r"""Mean temperature [K] at which the combustors add heat.

        .. math:: T_{m1} = Q_1 \Big/ \int \frac{\delta Q_1}{T}

        >>> from turbobook.brayton import cycle
        >>> round(cycle(beta=5**1.75, T1=300, T3=1500).T_mean_in, 1)
        1030.4
        """
        return check.plain(self.q_in / self._entropy_received(before="3"))

    @property
    def T_mean_out(self) -> Real:
        """Mean temperature [K] at which the exhaust and the intercoolers reject heat."""
        return check.plain(-self.q_out / self._entropy_received(before="1"))

    def _entropy_received(self, before: str) -> Real:
        """∫δQ/T [J/(kg·K)] over the changes that end in the states numbered ``before``."""
        first = self._stations[0]
        return sum(
            end.flow * entropy_rise(end.gas, first.T, end.T)
            - start.flow * entropy_rise(start.gas, first.T, start.T)
            for start, end in pairwise([*self._stations, first])
            if end.label.startswith(before)
        )


@check.entry
def cycle(
    *,
    beta: Real,
    T1: Real,
    T3: Real,
    gas: Gas | RealAir = AIR,
    hot_gas: Gas | RealAir | None = None,
    eta_pc: Real | None = None,
    eta_pt: Real | None = None,
    eta_c: Real | None = None,
    eta_t: Real | None = None,
    regeneration: Real = 0.0,
    intercooling: Sequence[Real] = (),
    reheats: Sequence[Real] = (),
    loss_intake: Real = 0.0,
    loss_combustor: Real = 0.0,
    loss_exhaust: Real = 0.0,
    loss_regenerator_cold: Real = 0.0,
    loss_regenerator_hot: Real = 0.0,
    p1: Real = 1e5,
    heating_value: Real | None = None,
) -> Cycle:
    """Solve a gas-turbine cycle with any mix of intercooling, reheat, regeneration and losses.

    Args:
        beta: the compressors' overall pressure ratio
        T1: compressor inlet temperature, to which each intercooler returns the air [K]
        T3: turbine inlet temperature, to which each reheat returns the gas [K]
        gas: the working gas; ``REAL_AIR`` has a cp that varies
        hot_gas: another gas from the combustor on. Both enthalpies are counted from ``T1``, as a
            heating value is.
        eta_pc: polytropic efficiency of the compressors
        eta_pt: polytropic efficiency of the turbines
        eta_c: isentropic efficiency of each compressor, in place of ``eta_pc``
        eta_t: isentropic efficiency of each turbine, in place of ``eta_pt``
        regeneration: the regenerator's effectiveness, on enthalpy. If the exhaust is colder than
            the compressed air, the regenerator works backwards and the efficiency falls.
        intercooling: the pressure ratio of each compressor but the last
        reheats: the pressure ratio of each turbine but the last
        loss_intake: pressure lost in the intake; each loss is a fraction of the pressure upstream
        loss_combustor: pressure lost in each combustor, those for reheat included
        loss_exhaust: pressure lost in the exhaust duct
        loss_regenerator_cold: pressure lost on the regenerator's air side
        loss_regenerator_hot: pressure lost on its gas side
        p1: ambient pressure [Pa]; it affects the states only
        heating_value: the fuel's lower heating value H [J/kg], at the reference temperature
            ``T1``. With it, the fuel's mass joins the gas in each combustor, and passes through
            all that follows; without it, that mass is neglected. The fuel enters at ``T1``,
            already at the combustor's pressure, and burns completely: for the simple cycle,
            f H + (h₂ − h₁) = (1 + f) (h₃ − h₁). The products have the properties of ``hot_gas``,
            or else of ``gas``. Results stay per kg of air, and ``q_in`` is f H. Real products
            have a higher cp than air: on ``REAL_AIR`` alone, a simple cycle that burns methane
            gets 5 to 7 % too little fuel, and 4 to 6 % too little work.

    >>> from turbobook import brayton
    >>> ideal = brayton.cycle(beta=30, T1=288, T3=1500)
    >>> round(ideal.w_net / 1000), round(ideal.efficiency, 3)
    (461, 0.622)
    >>> fired = brayton.cycle(beta=30, T1=288, T3=1500, heating_value=50e6)
    >>> round(fired.w_net / 1000), round(fired.fuel_air_ratio, 4)
    (475, 0.0152)
    """
    beta, p1 = check.pressure_ratio("beta", beta), check.gas_pressure("p1", p1)
    T1, T3 = check.temperature("T1", T1), check.temperature("T3", T3)
    gas = check.any_gas("gas", gas)
    hot = gas if hot_gas is None else check.any_gas("hot_gas", hot_gas)
    check.gas_temperature("T3", T3, hot)
    fuel = None if heating_value is None else check.heating_value("heating_value", heating_value)
    check.flame("T3", T3, lenient=fuel is None)
    eta_pc, eta_c = _efficiencies(eta_pc=eta_pc, eta_c=eta_c)
    eta_pt, eta_t = _efficiencies(eta_pt=eta_pt, eta_t=eta_t)
    message = tr("eta_pc = {eta:g} is too low for a compressor; was it divided by 100 twice?")
    check.require(eta_pc > _POOREST, message, eta=eta_pc)
    regeneration = check.fraction("regeneration", regeneration)
    compressors, turbines = _ratios("intercooling", intercooling), _ratios("reheats", reheats)
    losses = {
        "loss_intake": loss_intake,
        "loss_regenerator_cold": loss_regenerator_cold,
        "loss_combustor": loss_combustor,
        "loss_regenerator_hot": loss_regenerator_hot,
        "loss_exhaust": loss_exhaust,
    }
    kept = {name: 1 - check.pressure_loss(name, value) for name, value in losses.items()}
    shape = check.common_shape(
        beta=beta, T1=T1, T3=T3, p1=p1, regeneration=regeneration, heating_value=fuel,
        eta_pc=eta_pc, eta_pt=eta_pt, eta_c=eta_c, eta_t=eta_t,
        **vars(gas), **{f"hot_{name}": value for name, value in vars(hot).items()},
        **kept, **compressors, **turbines,
    )  # fmt: skip
    intake, cold_side, combustor, hot_side, exhaust = kept.values()

    # Compression: every compressor starts from T1.
    p, w_compressor = p1 * intake, 0.0 * T1
    stations = []
    ratios = _with_last(compressors, beta, "beta")
    for i, ratio in enumerate(ratios):
        work = enthalpy_rise(gas, T1, polytropic(gas, T1, ratio, 1 / eta_pc)) / eta_c
        T2, w_compressor = heated(gas, T1, work), w_compressor + work
        stations += _machine(_COMPRESSOR, "12", i, len(ratios), gas, (p, T1), (p * ratio, T2))
        p = stations[-1].p
    # Had T3 been in °C, the combustor would give about 30 % or more of the rise from T1. If it
    # would not, the fault is beta's, and celsius() is no remedy.
    message = tr(
        "T3 = {v:g} K is not above the compressor exit, {T2:.1f} K, so no heat can be added; "
        "raise it, or lower beta = {beta:g}"
    )
    check.temperature.require(T3 > T2, message, v=T3, T2=T2, beta=beta, low=T1 + 1.4 * (T2 - T1))
    for station in stations[1::2]:
        check.gas_temperature(f"T{station.label}", station.T, gas)

    # Expansion: every turbine starts from T3, and the losses come out of the turbines' ratio.
    p2r = p * cold_side
    overall = beta * (intake * cold_side * hot_side * exhaust * combustor ** (1 + len(turbines)))
    message = tr(
        "beta = {beta:g} does not cover the pressure losses: the turbine's ratio would be {t:.3g}"
    )
    check.require(overall >= 1, message, beta=beta, t=overall)
    p, works, expansion = p2r, [], []
    ratios = _with_last(turbines, overall, tr("the turbines' overall ratio"))
    for i, ratio in enumerate(ratios):
        p = p * combustor
        work = eta_t * enthalpy_rise(hot, polytropic(hot, T3, ratio, -eta_pt), T3)
        T4 = heated(hot, T3, -work)
        works.append(work)
        expansion += _machine(_TURBINE, "34", i, len(ratios), hot, (p, T3), (p / ratio, T4))
        p = expansion[-1].p

    # Enthalpies count from T1. Each kg of gas that a combustor heats by 1 J/kg takes ``thirst`` kg
    # of fuel, since the fuel must heat its own mass too. A reheat puts back a turbine's work.
    h2, h3 = enthalpy_rise(gas, T1, T2), enthalpy_rise(hot, T1, T3)
    thirst: Real = 0.0
    if fuel is not None:
        check.fuel_reaches(fuel, h3, T3)
        thirst = 1 / (fuel - h3)
    growth = list(accumulate((1 + thirst * work for work in works[:-1]), mul, initial=1.0))

    regenerates = np.any(regeneration > 0) or np.any(cold_side * hot_side < 1)
    q_regenerated: Real = 0.0
    if regenerates:
        # The most that can pass takes one of the two streams to the other's inlet temperature.
        # The exhaust's flow falls as the regenerator saves fuel, hence the denominator.
        by_air = regeneration * enthalpy_rise(gas, T2, T4)
        by_gas = regeneration * enthalpy_rise(hot, T2, T4) * growth[-1]
        by_gas = by_gas * (1 + thirst * (h3 - h2)) / (1 + thirst * by_gas)
        q_regenerated = np.sign(T4 - T2) * np.minimum(abs(by_air), abs(by_gas))
    q_first = h3 - h2 - q_regenerated
    flows = [(1 + thirst * q_first) * each for each in growth]
    expansion = [station._replace(flow=flows[i // 2]) for i, station in enumerate(expansion)]
    if regenerates:
        T2r, T4r = heated(gas, T2, q_regenerated), heated(hot, T4, -q_regenerated / flows[-1])
        stations.append(_Station("2r", tr("regenerator air exit"), gas, p2r, T2r))
        name = tr("regenerator gas exit")
        expansion.append(_Station("4r", name, hot, p * hot_side, T4r, flows[-1]))

    q_air = q_first + sum(works[:-1])  # the heat, with the fuel's mass left out
    check.require(
        (q_air > 1e-6) & (thirst * q_first >= 0),
        "no heat is added at beta = {beta:g}, T3 = {T3:g} K and regeneration = {R:g}, "
        "so the efficiency is undefined",
        beta=beta, T3=T3, R=regeneration,
    )  # fmt: skip
    if hot is not gas:
        quoted = hot if isinstance(hot, Gas) else hot.at(T3)
        check.require(
            sum(works) - w_compressor <= q_air * (1 - T1 / T3),
            "hot_gas, with cp = {cp:g} J/(kg·K) and k = {k:g}, would make the cycle beat Carnot; "
            "combustion raises cp and lowers k, and leaves R near {R:.0f} J/(kg·K)",
            cp=quoted.cp, k=quoted.k, R=gas.R,
        )  # fmt: skip
    q_in, fuel_air_ratio = q_air, 0.0
    if fuel is not None:
        fuel_air_ratio = thirst * (q_first + sum(map(mul, flows, works[:-1])))
        q_in = fuel_air_ratio * fuel
        check.air_supply(q_in, fuel, counted=True)
    w_turbine = sum(map(mul, flows, works))
    w_net = w_turbine - w_compressor
    results = (w_compressor, w_turbine, w_net, q_in, q_in - w_net, w_net / q_in, T4)
    values: Any = (check.spread(value, shape) for value in results)
    burnt = check.spread(fuel_air_ratio, shape)
    return Cycle(*values, _stations=(*stations, *expansion), fuel_air_ratio=burnt)


def _efficiencies(**pair: Any) -> tuple[Real, Real]:
    """A machine's polytropic and isentropic efficiency; one that is not given counts as 1."""
    if all(value is not None for value in pair.values()):
        polytropic, isentropic = pair
        message = tr(
            "give {polytropic} (polytropic) or {isentropic} (isentropic), not both: "
            "each fixes the other"
        )
        raise refusal(message, polytropic=polytropic, isentropic=isentropic)
    first, second = (1.0 if v is None else check.efficiency(name, v) for name, v in pair.items())
    return first, second


def _ratios(name: str, values: Any) -> dict[str, Real]:
    named = {f"{name}[{i}]": v for i, v in enumerate(check.sequence(name, values, "(5,)"))}
    return {key: check.pressure_ratio(key, value) for key, value in named.items()}


def _with_last(given: dict[str, Real], overall: Real, what: str) -> list[Real]:
    """The ratio of every machine: the last takes what the others leave of ``overall``."""
    last = overall
    for name, ratio in given.items():
        message = tr("{name} = {ratio:g} is more than the {left:g} that is left of {what}")
        fits = ratio <= last * (1 + 1e-12)
        check.require(fits, message, name=name, ratio=ratio, left=last, what=what)
        last = np.maximum(last / ratio, 1.0)
    return [*given.values(), last]


def _machine(
    names: tuple[str, ...], labels: str, i: int, n: int, gas: Gas | RealAir, *ends: Any
) -> list[_Station]:
    """The inlet and the exit of machine ``i`` of ``n``, from the (p, T) of each of its ``ends``."""
    inlet_name = names[0] if i == 0 else numbered(names[1], i + 1)
    exit_name = names[2] if i == n - 1 else numbered(names[3], i + 1)
    return [
        _Station(labels[0] + "'" * i, inlet_name, gas, *ends[0]),
        _Station(labels[1] + "'" * (i + 1 if n > 1 else 0), exit_name, gas, *ends[1]),
    ]
