"""The steps that the solutions of the problems on velocity triangles share."""

from turbobook._language import tr
from turbobook.display.worked import Term, Worked, cos, sin


def rev_per_second(work: Worked, n: Term) -> Term:
    return work.step("n", n, "rev/s", note=tr("The shaft speed, in revolutions per second:"))


def inlet(work: Worked, c1: Term, alpha1: Term, u: Term) -> tuple[Term, Term, Term]:
    """The components c_1x, c_1u and w_1u."""
    note = tr("Split the jet into a part along the axis and a part along the motion of the blades.")
    c1x = work.step("c_{1x}", c1 * sin(alpha1), "m/s", note=note)
    c1u = work.step("c_{1u}", c1 * cos(alpha1), "m/s")
    note = tr("Seen from the blades, the axial part is the same, and the other part is less by u.")
    return c1x, c1u, work.step("w_{1u}", c1u - u, "m/s", note=note)


def impulse_exit(work: Worked, state: int, w_u: Term, u: Term, psi: Term) -> Term:
    """The tangential velocity that leaves a symmetric moving row."""
    note = tr("Symmetric blades reverse the tangential part, and friction multiplies it by ψ.")
    leaving = work.step(f"w_{{{state}u}}", -(psi * w_u), "m/s", note=note)
    return absolute(work, state, leaving, u)


def absolute(work: Worked, state: int, w_u: Term, u: Term) -> Term:
    note = tr("Add the blade speed, to return to the absolute velocity.")
    return work.step(f"c_{{{state}u}}", w_u + u, "m/s", note=note)


def euler(work: Worked, symbol: str, u: Term, c_in: Term, c_out: Term, answer: str) -> Term:
    note = tr("Euler's equation gives the work.")
    return work.step(symbol, u * (c_in - c_out), "kJ/kg", note=note, answer=answer)
