import re

import numpy as np
from prose import Prose
from pytest import approx

from tools import lessons
from tools.pages import page_names
from turbobook import brayton


def test_the_prose():
    with Prose("index") as page:
        page.gives("the work reaches its maximum before the efficiency does")
        page.gives("35.5 Nuclear plants", "35.6 Thermal turbines")
        betas = np.arange(2, 51)
        sweep = brayton.cycle(beta=betas, T1=300, T3=1500, eta_pc=0.88, eta_pt=0.88)
        assert 0 < sweep.w_net.argmax() < sweep.efficiency.argmax() < 48
        (explorer,) = lessons.run("index").explorers
        assert explorer.sliders["beta"].default < betas[sweep.w_net.argmax()] / 2
        page.gives(*re.findall(r"about \d+ hours", page.text))  # the next test counts them


def test_the_path_has_every_part_in_order_with_about_an_hour_for_each_lesson():
    parts = {}
    for name in (name for name in page_names() if name in lessons.CHAPTERS):
        parts.setdefault(name.split("/")[1], []).append(name)
    path = re.findall(
        r"(?m)^\d\. \[.+?\]\((.+?)\.ipynb\).*about (\d+) hours",
        lessons.read("index").cells[0].source,
    )
    assert [start for start, _ in path] == [names[0] for names in parts.values()]
    assert [int(hours) for _, hours in path] == approx(list(map(len, parts.values())), abs=1)
