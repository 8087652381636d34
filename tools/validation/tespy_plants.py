"""Steam plants built from TESPy's components, in SI units.

TESPy solves each plant as one system of equations, on IAPWS-95 water. The library goes heater by
heater on IAPWS-IF97, so the two share neither their method nor their steam tables. Nothing here
imports the library.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
from tespy import components as part
from tespy.connections import Connection
from tespy.networks import Network
from tespy.tools.fluid_properties.wrappers import IncompressibleFluidWrapper

Results = dict[str, float]

EXAMPLE_35_5 = {
    "p_boiler": 4.5e6,
    "T_boiler": 873.15,
    "p_condenser": 4e3,
    "T_reheat": 773.15,
    "eta_high": 0.877,
    "eta_low": 0.902,
}


class _Plant:
    """A network, and the components that the cycle's energy balance needs."""

    def __init__(self) -> None:
        self.network = Network(iterinfo=False)
        self.machines: list[Any] = []
        self.fired: list[Any] = []

    def pipe(self, source: Any, target: Any, out: int = 1, into: int = 1, **given: Any) -> Any:
        connection = Connection(source, f"out{out}", target, f"in{into}", **given)
        self.network.add_conns(connection)
        return connection

    def turbine(self, label: str, eta: float) -> Any:
        self.machines.append(part.Turbine(label, eta_s=eta))
        return self.machines[-1]

    def pump(self, label: str, eta: float) -> Any:
        self.machines.append(part.Pump(label, eta_s=eta))
        return self.machines[-1]

    def furnace(self, label: str, loss: float = 0.0) -> Any:
        self.fired.append(part.SimpleHeatExchanger(label, pr=1 - loss))
        return self.fired[-1]

    def live_steam(self, boiler: Any, turbine: Any, out: int = 1, **given: Any) -> Any:
        closer = part.CycleCloser("closer")
        self.pipe(boiler, closer, out)
        return self.pipe(closer, turbine, fluid={"water": 1}, **given)

    def condense(self, source: Any, p: float, eta_pump: float) -> Any:
        """Add the condenser after ``source``, and return its pump."""
        condenser = part.SimpleHeatExchanger("condenser", pr=1)
        pump = self.pump("condensate pump", eta_pump)
        self.pipe(source, condenser, p=p)
        self.pipe(condenser, pump, x=0)
        return pump

    def solve(self) -> Results:
        self.network.solve("design")
        self.network.assert_convergence()
        w_net = -sum(machine.P.val_SI for machine in self.machines)
        q_in = sum(furnace.Q.val_SI for furnace in self.fired)
        return {"w_net": w_net, "efficiency": w_net / q_in} if q_in else {"w_net": w_net}


def simple_cycle(
    *, p_boiler: float, T_boiler: float, p_condenser: float, eta_turbine: float, eta_pump: float
) -> Results:
    """A boiler, a turbine, a condenser and a pump."""
    plant = _Plant()
    boiler, turbine = plant.furnace("boiler"), plant.turbine("turbine", eta_turbine)
    plant.live_steam(boiler, turbine, m=1, p=p_boiler, T=T_boiler)
    plant.pipe(plant.condense(turbine, p_condenser, eta_pump), boiler)
    return plant.solve()


def _regenerative(
    *,
    p_boiler: float,
    T_boiler: float,
    p_condenser: float,
    T_reheat: float,
    eta_high: float,
    eta_low: float,
) -> Callable[[float], Results]:
    plant = _Plant()
    boiler, reheater = plant.furnace("boiler"), plant.furnace("reheater")
    high, low = plant.turbine("HP", eta_high), plant.turbine("LP", eta_low)
    tap, heater, feed_pump = part.Splitter("tap"), part.Merge("heater"), plant.pump("feed pump", 1)
    plant.live_steam(boiler, high, m=1, p=p_boiler, T=T_boiler)
    plant.pipe(high, tap)
    plant.pipe(tap, reheater)
    plant.pipe(reheater, low, T=T_reheat)
    plant.pipe(plant.condense(low, p_condenser, 1), heater)
    bleed = plant.pipe(tap, heater, out=2, into=2)
    plant.pipe(heater, feed_pump, x=0)
    plant.pipe(feed_pump, boiler)

    def solve(p_bleed: float) -> Results:
        bleed.set_attr(p=p_bleed)
        return {**plant.solve(), "bleed_1": bleed.m.val_SI}

    return solve


def regenerative_cycle(*, p_bleed: float, **givens: float) -> Results:
    """One reheat and one open heater, both at ``p_bleed``, with ideal pumps."""
    return _regenerative(**givens)(p_bleed)


def example_35_5() -> Callable[[float], float]:
    """Build Example 35.5 once. The result re-solves it: bleed pressure [Pa] to efficiency."""
    solve = _regenerative(**EXAMPLE_35_5)
    solve(500e3)  # each solution starts from the one before
    return lambda p_bleed: solve(float(p_bleed))["efficiency"]


def three_heaters(
    *,
    p_boiler: float,
    T_boiler: float,
    p_condenser: float,
    T_reheat: float,
    p_high: float,
    p_open: float,
    p_low: float,
    eta_turbine: float,
    eta_pump: float,
    terminal_difference: float,
) -> Results:
    """A reheat and a closed heater at ``p_high``, an open heater, and a closed one at ``p_low``.

    Each closed heater's feedwater leaves ``terminal_difference`` below the condensing steam, and
    its drain is throttled to the next vessel down.
    """
    plant = _Plant()
    boiler, reheater = plant.furnace("boiler"), plant.furnace("reheater")
    turbines = [plant.turbine(f"turbine {i}", eta_turbine) for i in range(4)]
    taps = [part.Splitter(f"tap {i}") for i in range(3)]
    high, low = (
        part.Condenser(name, pr1=1, pr2=1, ttd_u=terminal_difference) for name in ("high", "low")
    )
    deaerator, hotwell = part.Merge("deaerator", num_in=3), part.Merge("hotwell")
    feed_pump = plant.pump("feed pump", eta_pump)

    plant.live_steam(boiler, turbines[0], m=1, p=p_boiler, T=T_boiler)
    for turbine, tap, p in zip(turbines, taps, (p_high, p_open, p_low), strict=False):
        plant.pipe(turbine, tap, p=p)
    plant.pipe(taps[0], reheater)
    plant.pipe(reheater, turbines[1], T=T_reheat)
    plant.pipe(taps[1], turbines[2])
    plant.pipe(taps[2], turbines[3])
    plant.pipe(turbines[3], hotwell)
    bleeds = [
        plant.pipe(tap, heater, out=2, m0=0.1)
        for tap, heater in zip(taps, (high, deaerator, low), strict=True)
    ]
    for heater, vessel in ((high, deaerator), (low, hotwell)):
        valve = part.Valve(f"{heater.label} drain")
        plant.pipe(heater, valve)
        plant.pipe(valve, vessel, into=2)
    plant.pipe(plant.condense(hotwell, p_condenser, eta_pump), low, into=2)
    plant.pipe(low, deaerator, out=2, into=3)
    plant.pipe(deaerator, feed_pump, x=0)
    plant.pipe(feed_pump, high, into=2)
    plant.pipe(high, boiler, out=2)
    return plant.solve() | {f"bleed_{i}": c.m.val_SI for i, c in enumerate(bleeds, start=1)}


def forward_drain(
    *,
    p_boiler: float,
    T_boiler: float,
    p_condenser: float,
    p_high: float,
    p_low: float,
    eta_turbine: float,
    eta_pump: float,
    terminal_difference: float,
) -> Results:
    """Two closed heaters. The upper drains into the lower, whose drain is pumped forward.

    The pumped drain joins the feedwater between the two, so each bleed depends on the other.
    """
    plant = _Plant()
    boiler = plant.furnace("boiler")
    turbines = [plant.turbine(f"turbine {i}", eta_turbine) for i in range(3)]
    taps = [part.Splitter(f"tap {i}") for i in range(2)]
    high, low = (
        part.Condenser(name, pr1=1, pr2=1, ttd_u=terminal_difference) for name in ("high", "low")
    )
    valve, shell, mixer = part.Valve("drain"), part.Merge("shell"), part.Merge("mixer")
    drain_pump = plant.pump("drain pump", eta_pump)

    plant.live_steam(boiler, turbines[0], m=1, p=p_boiler, T=T_boiler)
    for i, p in enumerate((p_high, p_low)):
        plant.pipe(turbines[i], taps[i], p=p)
        plant.pipe(taps[i], turbines[i + 1])
    bleeds = [
        plant.pipe(tap, to, out=2, m0=0.1) for tap, to in zip(taps, (high, shell), strict=True)
    ]
    plant.pipe(high, valve)
    plant.pipe(valve, shell, into=2)
    plant.pipe(shell, low)
    plant.pipe(low, drain_pump)
    plant.pipe(drain_pump, mixer, into=2)
    plant.pipe(plant.condense(turbines[2], p_condenser, eta_pump), low, into=2)
    plant.pipe(low, mixer, out=2)
    plant.pipe(mixer, high, into=2)
    plant.pipe(high, boiler, out=2)
    return plant.solve() | {f"bleed_{i}": c.m.val_SI for i, c in enumerate(bleeds, start=1)}


def extraction(
    *,
    p_boiler: float,
    T_boiler: float,
    p_condenser: float,
    p_reheat: float,
    p_process: float,
    share: float,
    p_open: float,
    eta_turbine: float,
    eta_pump: float,
    loss_boiler: float,
    loss_reheater: float,
) -> Results:
    """A reheat to ``T_boiler``, an extraction for a process, and an open heater below it.

    The process returns its water to the boiler's inlet. The boiler and the reheater lose pressure.
    """
    plant = _Plant()
    boiler, reheater = (
        plant.furnace("boiler", loss_boiler),
        plant.furnace("reheater", loss_reheater),
    )
    turbines = [plant.turbine(f"turbine {i}", eta_turbine) for i in range(4)]
    taps = [part.Splitter(f"tap {i}") for i in range(2)]
    process = part.SimpleHeatExchanger("process", pr=1)
    heater, mixer = part.Merge("heater"), part.Merge("mixer")
    feed_pump, return_pump = (plant.pump(name, eta_pump) for name in ("feed pump", "return pump"))

    plant.live_steam(boiler, turbines[0], m=1, p=p_boiler, T=T_boiler)
    plant.pipe(turbines[0], reheater, p=p_reheat)
    plant.pipe(reheater, turbines[1], T=T_boiler)
    for i, p in enumerate((p_process, p_open)):
        plant.pipe(turbines[i + 1], taps[i], p=p)
        plant.pipe(taps[i], turbines[i + 2])
    plant.pipe(taps[0], process, out=2, m=share)
    plant.pipe(process, return_pump, x=0)
    plant.pipe(return_pump, mixer, into=2)
    bleed = plant.pipe(taps[1], heater, out=2, into=2, m0=0.1)
    plant.pipe(plant.condense(turbines[3], p_condenser, eta_pump), heater)
    plant.pipe(heater, feed_pump, x=0)
    plant.pipe(feed_pump, mixer)
    plant.pipe(mixer, boiler)
    return plant.solve() | {"bleed_1": bleed.m.val_SI, "q_process": -process.Q.val_SI}


def recovery_boiler(
    *,
    T_gas: float,
    cp_gas: float,
    q_fuel: float,
    w_gas: float,
    p_boiler: float,
    T_boiler: float,
    p_condenser: float,
    eta_turbine: float,
    eta_pump: float,
    pinch: float,
    approach: float,
) -> Results:
    """The steam side of a combined cycle, on 1 kg/s of exhaust with a constant specific heat.

    The boiler has a drum, whose water circulates through the evaporator. The gas turbine enters
    only through its heat ``q_fuel`` and its work ``w_gas``, which complete the efficiency.
    """
    plant = _Plant()
    superheater, economiser = (part.HeatExchanger(n, pr1=1, pr2=1) for n in ("super", "economiser"))
    evaporator = part.HeatExchanger("evaporator", pr1=1, ttd_l=pinch)
    drum, turbine = part.Drum("drum"), plant.turbine("turbine", eta_turbine)

    plant.pipe(part.Source("exhaust"), superheater, m=1, p=1e5, T=T_gas, **_constant_cp(cp_gas))
    plant.pipe(superheater, evaporator)
    plant.pipe(evaporator, economiser)
    stack = plant.pipe(economiser, part.Sink("stack"))
    live = plant.live_steam(superheater, turbine, out=2, p=p_boiler, T=T_boiler, m0=0.1)
    plant.pipe(plant.condense(turbine, p_condenser, eta_pump), economiser, into=2)
    plant.pipe(economiser, drum, out=2, td_bubble=approach)
    plant.pipe(drum, evaporator, into=2)
    plant.pipe(evaporator, drum, out=2, into=2, x=0.2)  # any quality gives the same balance
    plant.pipe(drum, superheater, out=2, into=2)
    w_steam = plant.solve()["w_net"]
    return {
        "efficiency": (w_gas + w_steam) / q_fuel,
        "w_steam": w_steam,
        "steam_flow": live.m.val_SI,
        "T_stack": stack.T.val_SI,
    }


def _constant_cp(cp: float) -> dict[str, Any]:
    """A tabulated fluid with one specific heat. At one pressure, nothing else about it matters."""
    T = np.linspace(280, 1300, 5)
    columns = {"heat_capacity": cp, "density": 1.0, "viscosity": 3e-5}
    table = {f"{name}_data": np.full_like(T, value) for name, value in columns.items()}
    return {
        "fluid": {"exhaust": 1},
        "fluid_engines": {"exhaust": IncompressibleFluidWrapper},
        "fluid_wrapper_kwargs": {"exhaust": {"temperature_data": T, **table}},
    }
