"""The total and static states of a perfect gas through a stage."""

from turbobook import _checks as check
from turbobook._checks import Real
from turbobook._language import tr
from turbobook._results import States
from turbobook.gas import AIR, Gas, GasState
from turbobook.stage import _arguments as argument
from turbobook.stage._triangles import Stage


@check.entry
def states(
    stage: Stage, *, p_total: Real, T_total: Real, c0: Real = 0, gas: Gas = AIR
) -> States[GasState]:
    r"""The states A and 0 at the inlet, 1 after the stator, and 2 and B at the exit (eq. 5, 7).

    A and B are total states, and the others static. The isentropic drops set the pressures, and
    the velocities the enthalpies:

    .. math:: h_1 = H_A - c_1^2 / 2, \qquad H_B = H_A - L, \qquad h_2 = H_B - c_2^2 / 2

    Args:
        stage: the triangles
        p_total: total pressure at the inlet [Pa]
        T_total: total temperature at the inlet [K]
        c0: velocity at the inlet [m/s]
        gas: the working fluid

    >>> from turbobook.stage import states
    >>> from turbobook.stage import design
    >>> s = design(dh=125e3, reaction=0.3, u=250, alpha1_deg=20)
    >>> round(states(s, p_total=500e3, T_total=1000)["2"].p / 1e3, 1)
    313.9
    """
    stage, gas = argument.stage(stage), check.gas("gas", gas)
    p_A = check.gas_pressure("p_total", p_total, lenient=True)
    T_A = check.temperature("T_total", T_total)
    c0, cp = check.non_negative("c0", c0, "m/s"), gas.cp
    shape = check.common_shape(stage=stage.u, p_total=p_A, T_total=T_A, c0=c0, cp=cp, k=gas.k)
    drops = {"0": c0**2 / 2, "1": (1 - stage.reaction) * stage.dh, "2": stage.dh}
    for station, drop in drops.items():
        check.temperature.require(
            drop < cp * T_A,
            "a drop of {drop:.0f} J/kg to station {station} is more than the gas holds at "
            "T_total = {v:g} K",
            drop=drop, station=station, v=T_A, low=drop / cp,
        )  # fmt: skip
    p0, p1, p2 = (p_A * (1 - drop / (cp * T_A)) ** (1 / gas.lam) for drop in drops.values())
    T_B = T_A - stage.work / cp
    T2 = T_B - stage.loss_exit / cp
    named: dict[str, tuple[Real, Real]] = {
        tr("inlet, total"): (p_A, T_A),
        tr("inlet, static"): (p0, T_A - c0**2 / (2 * cp)),
        tr("stator exit"): (p1, T_A - stage.c1**2 / (2 * cp)),
        tr("rotor exit, static"): (p2, T2),
        tr("rotor exit, total"): (p2 * (T_B / T2) ** (1 / gas.lam), T_B),
    }
    found = {name: gas.state(p=check.spread(p, shape), T=T) for name, (p, T) in named.items()}
    return States(found, labels=("A", "0", "1", "2", "B"))
