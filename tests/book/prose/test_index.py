import numpy as np
from prose import Prose

from turbobook import brayton


def test_the_prose():
    with Prose("index") as page:
        page.gives("the work reaches its maximum before the efficiency does")
        page.gives("35.5 Nuclear plants", "35.6 Thermal turbines")
        sweep = brayton.cycle(beta=np.arange(2, 51), T1=300, T3=1500, eta_pc=0.88, eta_pt=0.88)
        assert 0 < sweep.w_net.argmax() < sweep.efficiency.argmax() < 48
