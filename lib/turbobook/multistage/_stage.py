"""One stage on real steam: its triangles, its losses and the size of its blades."""

import math
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from turbobook import stage, steam, turbine
from turbobook._checks import Real, entry
from turbobook._language import refusal, tr
from turbobook._results import Result, Row, Tabulated, shown
from turbobook._results.tables import Table, heading

_OUTRUN = tr(
    "at u = {u:g} m/s the blades outrun the jet from a drop of {dh:.0f} J/kg, "
    "and give no work; lower u"
)
_STIRRING = tr(
    "at u = {u:g} m/s a wheel that passes only {flow:.3g} kg/s spends all its work in "
    "stirring the steam; lower u, or raise the shaft speed for a smaller wheel"
)


class Duty(NamedTuple):
    """What all the stages share."""

    mass_flow: float
    n: float
    phi: float
    psi: float
    psi_parsons: float
    wetness_factor: float


class Plan(NamedTuple):
    """The designer's choices for one stage; ``p`` is its exit pressure."""

    kind: str
    p: float
    u: float
    alpha1_deg: float
    flows: int = 1


@dataclass(frozen=True)
class Stage(Result):
    """One stage of a turbine, in SI units. Works and losses are per kg of steam.

    Attributes:
        p: the pressure after it
        dh: its isentropic drop, from the total state at its inlet (eq. 35-8)
        nozzle_height: of the first fixed row, at its exit
        height: of the last moving row, at its exit
        admission: the share of the circumference that is fed
        flows: how many such stages work side by side
        x: the quality after it, NaN if the steam is superheated
        work: the internal work: that of the triangles, less ``loss_wetness`` and ``loss_wheel``
        loss_wheel: disc friction and windage
        triangles: the velocities and the losses in the blades, as a ``turbobook.stage.Stage``
        heights: at the exit of every row, fixed and moving, in order
        c0: the velocity that it recovers from the stage before
        inlet: the static state before it
        outlet: the static state after it
        phi: the velocity coefficient of its first fixed row
        psi: that of its other rows
    """

    kind: str = shown("Type")
    p: float = shown("p", "kPa")
    dh: float = shown("Δh_{s}", "kJ/kg")
    diameter: float = shown("D", "m", 2)
    nozzle_height: float = shown("h₁", "mm", 0)
    height: float = shown("h₂", "mm", 0)
    admission: float = shown("e", "", 2)
    flows: int = shown("Flows")
    x: float = shown("x", "", 3)
    loss_wetness: float = shown("Wetness loss", "kJ/kg")
    work: float = shown("Work", "kJ/kg")
    loss_wheel: float = field(kw_only=True)
    triangles: stage.Stage = field(kw_only=True, repr=False)
    heights: tuple[float, ...] = field(kw_only=True, repr=False)
    c0: float = field(kw_only=True, repr=False)
    inlet: steam.State = field(kw_only=True, repr=False)
    outlet: steam.State = field(kw_only=True, repr=False)
    phi: float = field(default=math.nan, kw_only=True)
    psi: float = field(default=math.nan, kw_only=True)

    @property
    def recovered(self) -> float:
        """c₀²/2: the part of ``dh`` that arrives as velocity. The rest is the static drop."""
        return self.c0**2 / 2

    @property
    @entry
    def jet(self) -> steam.State:
        """The static state at the exit of the first fixed row."""
        return _jet(self.inlet, self.inlet.h + self.recovered, self.p, self.triangles)

    @property
    @entry
    def mach_c1(self) -> float:
        """The Mach number of the jet. Wet steam is taken to stay in equilibrium."""
        return float(self.triangles.c1 / _sound_speed(self.jet))

    @property
    @entry
    def mach_w2(self) -> float:
        """The Mach number at the exit of the last moving row, as that row sees it."""
        return float(self.triangles.w2 / _sound_speed(self.outlet))

    @property
    @entry
    def hub_reaction(self) -> float:
        """R* at the root of the last moving row, if the blades are twisted as a free vortex."""
        return float(stage.free_vortex(self.triangles, 1 - self.height / self.diameter).reaction)

    def _shown(self) -> list[Row]:
        return [
            *super()._shown(),
            self._row("recovered", "c₀²/2", "kJ/kg", 1),
            self._row("phi", "φ", "", 2),
            self._row("psi", "ψ", "", 2),
            self._row("mach_c1", tr("Mach of c₁"), "", 2),
            self._row("mach_w2", tr("Mach of w₂"), "", 2),
            self._row("hub_reaction", tr("R* at the hub"), "", 2),
        ]


class Stages(Tabulated, tuple[Stage, ...]):
    """The stages in order, which show as one table."""

    def _table(self) -> Table:
        header = [heading(label, unit) for _, label, _, unit in self[0]._shown()]
        rows = [[str(i), *(cell[2] for cell in s._shown())] for i, s in enumerate(self, 1)]
        return Table([tr("Stage"), *header], rows)


def triangles(plan: Plan, dh: float, duty: Duty) -> stage.Stage:
    """The triangles that the plan's blades make of the drop ``dh``."""
    given: dict[str, Any] = {"dh": dh, "u": plan.u, "alpha1_deg": plan.alpha1_deg, "phi": duty.phi}
    given["psi"] = _psi(plan, duty)
    if plan.kind == "Parsons":
        return stage.parsons(**given)
    return stage.impulse(**given, rows=2 if plan.kind == "Curtis" else 1)


def _psi(plan: Plan, duty: Duty) -> float:
    return duty.psi_parsons if plan.kind == "Parsons" else duty.psi


def _jet(inlet: steam.State, h_total: Real, p_exit: float, blades: stage.Stage) -> steam.State:
    h_ideal = h_total - (1 - blades.reaction) * blades.dh
    p = steam.state(h=h_ideal, s=inlet.s).p if blades.reaction else p_exit
    return steam.state(p=p, h=h_total - blades.c1**2 / 2)


def _sound_speed(state: steam.State) -> float:
    """a² = −v² (∂p/∂v) at constant entropy, from a small compression."""
    ahead = steam.state(p=1.0001 * state.p, s=state.s)
    return math.sqrt(state.v * ahead.v * (ahead.p - state.p) / (state.v - ahead.v))


def total_state(last: Stage) -> steam.State:
    """The steam after a stage, once friction has turned its velocity into heat."""
    return steam.state(p=last.p, h=last.outlet.h + last.triangles.loss_exit)


def following(before: Stage | steam.State, plan: Plan, duty: Duty) -> Stage:
    """The stage after ``before``, which is another stage or the steam at the turbine's inlet."""
    if isinstance(before, steam.State):
        return _solve(before, 0.0, plan, duty)
    if before.kind == "Curtis" or before.flows != plan.flows:  # a chamber or a pipe lies between
        return _solve(total_state(before), 0.0, plan, duty)
    return _solve(before.outlet, float(before.triangles.c2), plan, duty)


def _solve(inlet: steam.State, c0: float, plan: Plan, duty: Duty) -> Stage:
    h_total = inlet.h + c0**2 / 2
    dh = float(h_total - steam.state(p=plan.p, s=inlet.s).h)
    blades = triangles(plan, dh, duty)
    impulse = plan.kind != "Parsons"

    # The steam at the exit of every row, if only the blades had losses.
    states, c_x = [_jet(inlet, h_total, plan.p, blades)], []
    for i, rotor in enumerate(blades.rotors):
        if i:
            states.append(steam.state(p=plan.p, h=h_total - rotor.inlet.c**2 / 2))
        h_total -= rotor.work
        states.append(steam.state(p=plan.p, h=h_total - rotor.outlet.c**2 / 2))
        c_x += [rotor.inlet.c_x, rotor.outlet.c_x]

    flow, diameter = duty.mass_flow / plan.flows, plan.u / (math.pi * duty.n)

    def annulus(state: steam.State, c_x: float) -> float:
        return float(turbine.blade_height(flow * state.v, diameter, c_x))

    heights = [annulus(*row) for row in zip(states, map(float, c_x), strict=True)]
    admission = min(heights[0] / turbine.MIN_BLADE_HEIGHT, 1.0) if impulse else 1.0
    heights = [height / admission for height in heights]

    wheel = _wheel_power(states[0], plan.u, diameter, heights, admission) / flow if impulse else 0.0
    wetness = duty.wetness_factor * (_wetness(inlet) + _wetness(states[-1])) / 2 * blades.work
    work = float(blades.work - wetness - wheel)
    if work <= 0:
        raise refusal(_OUTRUN if blades.work <= 0 else _STIRRING, u=plan.u, dh=dh, flow=flow)
    outlet = steam.state(p=plan.p, h=states[-1].h + wetness + wheel)
    heights[-1] *= float(outlet.v / states[-1].v)
    return Stage(
        plan.kind, plan.p, dh, diameter, heights[0], heights[-1], admission, plan.flows,
        float(outlet.x), float(wetness), work,
        loss_wheel=wheel, triangles=blades, heights=tuple(heights), c0=c0, inlet=inlet,
        outlet=outlet, phi=duty.phi, psi=_psi(plan, duty),
    )  # fmt: skip


def _wetness(state: steam.State) -> float:
    return 0.0 if math.isnan(state.x) else float(1 - state.x)


def _wheel_power(
    around: steam.State, u: float, diameter: float, heights: list[float], admission: float
) -> float:
    """Disc friction, and the windage of each moving row at its inlet height [W]."""
    wheel: dict[str, Any] = {"density": 1 / around.v, "u": u, "diameter": diameter}
    lost = stage.disc_friction(**wheel)
    if admission < 1:
        for height in heights[::2]:
            lost += stage.windage(**wheel, height=height, admission=admission)
    return float(lost)
