"""The library against the obvious ways of getting the same numbers."""

import subprocess
import sys
import tracemalloc
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
from CoolProp.CoolProp import PropsSI
from seuif97 import ps2h, pt2h, pt2s, px2h, px2s

from tools.bench.timing import Row, seconds
from tools.validation.tespy_plants import example_35_5
from turbobook import brayton, rankine
from turbobook._checks import Array
from turbobook._water import if97, if97_arrays
from turbobook.gas import AIR

P_BOILER, T_BOILER, P_CONDENSER, T_REHEAT = 4.5e6, 873.15, 4e3, 773.15
ETA_HIGH, ETA_LOW = 0.877, 0.902


def _sweep(p: Array) -> Array:
    if97.saturation.cache_clear()  # each repeat pays in full
    if97_arrays.saturation.cache_clear()
    cycle = rankine.cycle(
        p_boiler=P_BOILER,
        T_boiler=T_BOILER,
        p_condenser=P_CONDENSER,
        reheats=[rankine.Reheat(p, T_REHEAT, ETA_LOW)],
        heaters=[rankine.OpenHeater(p)],
        eta_turbine=ETA_HIGH,
    )
    return np.asarray(cycle.efficiency)


def _with_propssi(p: float) -> float:
    """Example 35.5 as a student would write it with CoolProp."""

    def h_s(p: float, name: str, value: float) -> list[float]:
        return [PropsSI(wanted, "P", p, name, value, "Water") for wanted in "HS"]

    def isentropic(p: float, s: float) -> float:
        return PropsSI("H", "P", p, "S", s, "Water")

    (h1, s1), (h7, s7) = h_s(P_CONDENSER, "Q", 0), h_s(p, "Q", 0)
    (h3, s3), (h5, s5) = h_s(P_BOILER, "T", T_BOILER), h_s(p, "T", T_REHEAT)
    h2, h8 = isentropic(p, s1), isentropic(P_BOILER, s7)
    h4 = h3 - ETA_HIGH * (h3 - isentropic(p, s3))
    h6 = h5 - ETA_LOW * (h5 - isentropic(P_CONDENSER, s5))
    rest = 1 - (h7 - h2) / (h4 - h2)
    return 1 - rest * (h6 - h1) / (h3 - h8 + rest * (h5 - h4))


def _with_seuif97(p: float) -> float:
    """The same calculation with seuif97, which works in MPa, °C and kJ."""
    p, top, bottom = p / 1e6, P_BOILER / 1e6, P_CONDENSER / 1e6
    t3, t5 = T_BOILER - 273.15, T_REHEAT - 273.15
    h1, s1, h7, s7 = px2h(bottom, 0), px2s(bottom, 0), px2h(p, 0), px2s(p, 0)
    h3, s3, h5, s5 = pt2h(top, t3), pt2s(top, t3), pt2h(p, t5), pt2s(p, t5)
    h2, h8 = ps2h(p, s1), ps2h(top, s7)
    h4 = h3 - ETA_HIGH * (h3 - ps2h(p, s3))
    h6 = h5 - ETA_LOW * (h5 - ps2h(bottom, s5))
    rest = 1 - (h7 - h2) / (h4 - h2)
    return 1 - rest * (h6 - h1) / (h3 - h8 + rest * (h5 - h4))


def steam_sweep() -> Iterator[Row]:
    p = np.linspace(100e3, 2e6, 2000)
    ours, efficiency = seconds(partial(_sweep, p)) / p.size, _sweep(p)

    def compared(solve: Callable[[float], float], every: int) -> tuple[float, float]:
        """The largest relative difference in efficiency, and the time for one point."""
        sample = p[::every].tolist()
        gap = np.abs(np.array([solve(x) for x in sample]) / efficiency[::every] - 1).max()
        return gap, seconds(lambda: [solve(x) for x in sample]) / len(sample)

    def against(name: str, solve: Callable[[float], float], every: int, target: int) -> Row:
        gap, theirs = compared(solve, every)
        return Row(
            f"Example 35.5 at 2,000 bleed pressures, against {name}",
            f"{target}× faster a point; efficiency within 0.05 %",
            f"{theirs / ours:.0f}× ({ours * 1e6:.0f} µs against {theirs * 1e3:.1f} ms); "
            f"{gap * 100:.3f} %",
            theirs / ours >= target and gap <= 5e-4,
        )

    yield against("a `PropsSI` loop", _with_propssi, 10, 15)
    yield against("TESPy", example_35_5(), 50, 250)

    gap, peer = compared(_with_seuif97, 1)
    yield Row(
        "Example 35.5 at 2,000 bleed pressures, against seuif97",
        "Within 10× of its time; efficiency within 0.05 %",
        f"{ours / peer:.1f}× ({ours * 1e6:.0f} µs against {peer * 1e6:.1f} µs); {gap * 100:.3f} %",
        ours <= 10 * peer and gap <= 5e-4,
    )


def _bare_brayton(beta: Array) -> tuple[Array, ...]:
    T2, T4 = 300 * beta ** (AIR.lam / 0.88), 1500 / beta ** (AIR.lam * 0.88)
    w_compressor, w_turbine = AIR.cp * (T2 - 300), AIR.cp * (1500 - T4)
    w_net, q_in = w_turbine - w_compressor, AIR.cp * (1500 - T2)
    return w_compressor, w_turbine, w_net, q_in, AIR.cp * (T4 - 300), w_net / q_in, T4


def gas_sweep() -> Iterator[Row]:
    def solve(beta: Array) -> object:
        return brayton.cycle(beta=beta, T1=300, T3=1500, eta_pc=0.88, eta_pt=0.88)

    beta, ten_times = np.linspace(2, 40, 10**6), np.linspace(2, 40, 10**7)
    ours, bare = seconds(lambda: solve(beta), 9), seconds(lambda: _bare_brayton(beta), 9)
    growth = seconds(lambda: solve(ten_times), 3) / ours
    tracemalloc.start()
    solve(beta)
    peak = tracemalloc.get_traced_memory()[1] / 1e6
    tracemalloc.stop()
    yield Row(
        "A real Brayton cycle on a million points",
        "Within 3× of bare NumPy; under 500 MB",
        f"{ours / bare:.1f}× ({ours * 1e3:.0f} ms against {bare * 1e3:.0f} ms); {peak:.0f} MB",
        ours <= 3 * bare and peak < 500,
    )
    yield Row("The same on ten million", "About 10× the time", f"{growth:.1f}×", growth < 15)


def imports() -> Iterator[Row]:
    def time_of(statement: str) -> float:
        code = f"from time import perf_counter as t; t0 = t(); {statement}; print(t() - t0)"
        return min(float(subprocess.check_output([sys.executable, "-c", code])) for _ in range(9))

    numpy = time_of("import numpy")
    first_state = "from turbobook import steam; steam.state(p=2e6, T=673.15)"
    for what, statement, target in (
        ("`import turbobook.brayton`", "import turbobook.brayton", 2),
        ("The first steam state, with its import", first_state, 3),
    ):
        ours = time_of(statement)
        yield Row(
            what,
            f"Within {target}× of `import numpy`",
            f"{ours / numpy:.1f}× ({ours * 1e3:.0f} ms against {numpy * 1e3:.0f} ms)",
            ours <= target * numpy,
        )
