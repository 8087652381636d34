"""The steps that the solutions of the problems on steam share. States are named by number."""

from turbobook._language import tr
from turbobook.display.steam_tables import read
from turbobook.display.worked import PI, Term, Worked, round_up


def superheated(work: Worked, state: int, p: Term, T: Term) -> tuple[Term, Term]:
    """The enthalpy and the entropy."""
    return read(work, f"h_{{{state}}}", "h", p=p, T=T), read(work, f"s_{{{state}}}", "s", p=p, T=T)


def isentropic_end(work: Worked, state: int, p: Term, s: Term) -> Term:
    """The enthalpy at the end of an isentropic expansion."""
    said = tr("The isentropic expansion ends in state {state}s, with the entropy of its inlet.")
    work.say(said.format(state=state))
    return read(work, f"h_{{{state}s}}", "h", p=p, s=s)


def expansion(work: Worked, state: int, h: Term, s: Term, p: Term, eta: Term) -> Term:
    """The enthalpy at the end of a real expansion from ``h`` and ``s``."""
    ideal = isentropic_end(work, state, p, s)
    note = tr("The real drop is the isentropic drop times the efficiency.")
    return work.step(f"h_{{{state}}}", h - eta * (h - ideal), "kJ/kg", note=note)


def pump(work: Worked, state: int, p_in: Term, p_out: Term) -> tuple[Term, Term]:
    """The enthalpies before and after an ideal pump, which takes in saturated water."""
    h = read(work, f"h_{{{state}}}", "h", p=p_in, x=0)
    v = read(work, f"v_{{{state}}}", "v", p=p_in, x=0)
    note = tr("Water keeps its volume, so the work of the pump is v times the rise in pressure.")
    w_p = work.step("w_{p}", v * (p_out - p_in), "kJ/kg", note=note)
    return h, work.step(f"h_{{{state + 1}}}", h + w_p, "kJ/kg")


def stages(work: Worked, dh: Term, u: Term, coefficient: Term, answer: str = "") -> Term:
    """Count the stages that take the drop ``dh``, and return the drop of one."""
    note = tr("The largest drop that one stage can take:")
    each = work.step("Δh_{s}", coefficient * u**2 / 2, "kJ/kg", note=note, answer=answer)
    note = tr("The whole drop, over the drop of one stage:")
    ratio = work.step("i′", dh / each, "", 2, note=note)
    note = tr("Round up: with fewer stages, each would take too large a drop.")
    work.step("i", round_up(ratio), "", 0, note=note, answer="stages")
    return each


def flows(work: Worked, volume_flow: Term, D: Term, h: Term, c: Term, answer: str = "") -> None:
    """Count the last stages that must work side by side."""
    note = tr("The volume flow that one stage passes (eq. 35-11′):")
    each = work.step(tr("V̇_{stage}"), PI * D * h * c, "m³/s", note=note, answer=answer)
    note = tr("The whole volume flow, over the flow of one stage:")
    ratio = work.step("z′", volume_flow / each, "", 2, note=note)
    note = tr("Round up: with fewer stages side by side, the steam would leave too fast.")
    work.step("z", round_up(ratio), "", 0, note=note, answer="flows")
