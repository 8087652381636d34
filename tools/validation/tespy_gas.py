"""Gas turbines built from TESPy's components, on 1 kg/s of air, with the fuel's mass in the flow.

TESPy uses CoolProp's real fluids. Nothing here imports the library.
"""

from typing import Any

import numpy as np
from scipy.optimize import fixed_point
from tespy import components as part
from tespy.connections import Connection
from tespy.networks import Network

P_AMBIENT = 1e5
_AIR = {"N2": 0.7557, "O2": 0.2316, "Ar": 0.0127}  # by mass


def _pipe(network: Any, source: Any, target: Any, out: int = 1, into: int = 1, **given: Any) -> Any:
    connection = Connection(source, f"out{out}", target, f"in{into}", **given)
    network.add_conns(connection)
    return connection


def _solve(network: Any) -> None:
    network.solve("design")
    network.assert_convergence()


def burning_methane(
    *, beta: float, T1: float, T3: float, eta_c: float, eta_t: float, loss_combustor: float
) -> dict[str, Any]:
    """The simple cycle with a true combustion. The methane arrives at ``T1``, already compressed.

    ``products`` holds the mass fractions of the gas in the turbine.
    """
    network = Network(iterinfo=False)
    compressor, turbine = part.Compressor("C", eta_s=eta_c, pr=beta), part.Turbine("T", eta_s=eta_t)
    combustor = part.DiabaticCombustionChamber("combustor", pr=1 - loss_combustor, eta=1)
    _pipe(network, part.Source("air"), compressor, m=1, p=P_AMBIENT, T=T1, fluid=_AIR)
    _pipe(network, compressor, combustor)
    supply: dict[str, Any] = {"p": beta * P_AMBIENT, "T": T1, "fluid": {"CH4": 1}}
    fuel = _pipe(network, part.Source("fuel"), combustor, into=2, m=0.02, **supply)
    hot = _pipe(network, combustor, turbine)
    exhaust = _pipe(network, turbine, part.Sink("stack"), p=P_AMBIENT)
    _solve(network)  # a first solution, from which to search for the fuel
    fuel.set_attr(m=None)
    hot.set_attr(T=T3)
    _solve(network)
    w_net, q_in = -compressor.P.val_SI - turbine.P.val_SI, combustor.ti.val_SI
    return {
        "fuel_air_ratio": fuel.m.val_SI,
        "w_net": w_net,
        "efficiency": w_net / q_in,
        "T_exhaust": exhaust.T.val_SI,
        "heating_value": q_in / fuel.m.val_SI,
        "products": {name: share for name, share in hot.fluid.val.items() if share > 1e-9},
    }


def fuel_as_air(
    *,
    beta: float,
    T1: float,
    T3: float,
    eta_c: float,
    eta_t: float,
    loss_combustor: float,
    first_ratio: float,
    regeneration: float,
    heating_value: float,
) -> dict[str, float]:
    """A regenerator, and two turbines with a combustor ahead of each, on the library's terms.

    A fuel is more air, which joins at ``T1`` and brings ``heating_value`` as heat. The first
    turbine has the pressure ratio ``first_ratio``.
    """
    network = Network(iterinfo=False)
    compressor = part.Compressor("compressor", eta_s=eta_c, pr=beta)
    regenerator = part.HeatExchanger("regenerator", pr1=1, pr2=1, eff_max=regeneration)
    _pipe(network, part.Source("air"), compressor, m=1, p=P_AMBIENT, T=T1, fluid={"Air": 1})
    _pipe(network, compressor, regenerator, into=2)
    machines, fuels, furnaces = [compressor], [], []
    last, out = regenerator, 2
    for i in range(2):
        mixer, turbine = part.Merge(f"mixer {i}"), part.Turbine(f"turbine {i}", eta_s=eta_t)
        furnaces.append(part.SimpleHeatExchanger(f"combustor {i}", pr=1 - loss_combustor))
        _pipe(network, last, mixer, out, T0=900)
        fuels.append(
            _pipe(network, part.Source(f"fuel {i}"), mixer, into=2, T=T1, fluid={"Air": 1})
        )
        _pipe(network, mixer, furnaces[-1])
        _pipe(network, furnaces[-1], turbine, T=T3)
        machines.append(turbine)
        last, out = turbine, 1
    machines[1].set_attr(pr=1 / first_ratio)
    exhaust = _pipe(network, last, regenerator)
    stack = _pipe(network, regenerator, part.Sink("stack"), p=P_AMBIENT)

    def needed(flows: Any) -> Any:
        for fuel, flow in zip(fuels, flows, strict=True):
            fuel.set_attr(m=float(flow))
        _solve(network)
        return np.array([furnace.Q.val_SI for furnace in furnaces]) / heating_value

    burnt = float(fixed_point(needed, [0.01, 0.01], xtol=1e-6, method="iteration").sum())
    w_net = -sum(machine.P.val_SI for machine in machines)
    return {
        "fuel_air_ratio": burnt,
        "w_net": w_net,
        "efficiency": w_net / (burnt * heating_value),
        "T_exhaust": exhaust.T.val_SI,
        "T_stack": stack.T.val_SI,
    }
