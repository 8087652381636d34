"""The numbers in the words of the steam tables' appendix."""

import numpy as np
from prose import Prose

from turbobook import steam
from turbobook.units import MPa, bar, celsius, kPa


def test_the_prose():
    cold = steam.state(T=celsius(np.arange(1, 221, 5)), x=0)
    error = abs(steam.state(p=2.5 * MPa, T=cold.T).h - cold.h).max()
    with Prose("chapters/appendices/steam-tables") as page:
        page.says("# MPa = # bar = # kPa", MPa, 10 * bar, 1000 * kPa)
        page.says("Above # MPa water", steam.P_CRITICAL)
        page.says("at most # kJ/kg", error)
        page.gives("Below 2.5 MPa")
        # These two are tested on the tables and the chart themselves, in test_steam_appendix.py.
        page.gives("Up to 15 MPa, this adds an error of less than 2 kJ/kg", "1 mm is 10 kJ/kg")
