"""Where the exergy of a steam plant goes."""

from turbobook import rankine
from turbobook.display import GREEN, RED, Axis, Picture, bars


def exergy_bars(balance: rankine.Exergy, title: str = "", boiler: str = "Boiler") -> Picture:
    """The net work and the losses of one plant, as shares of the exergy supplied."""
    groups = {
        boiler: ("boiler", "reheater"),
        "Turbines": ("turbine",),
        "Condenser": ("condenser",),
        "Heaters": ("heater",),
        "Pumps": ("pumps",),
        "Drying, reheat": ("separator", "steam reheater"),
    }
    shares = {"Net work": balance.w_net / balance.supplied}
    for group, kinds in groups.items():
        if losses := [lost for name, lost in balance.lost.items() if name.startswith(kinds)]:
            shares[group] = sum(losses) / balance.supplied
    axis = Axis("Share of the exergy supplied", 0, 70, "%")
    page = bars.chart(list(shares), axis, horizontal=True, title=title)
    colours = [GREEN] + [RED] * (len(shares) - 1)
    listed = ", ".join(f"{name.lower()} {100 * share:.0f} %" for name, share in shares.items())
    return page.draw(
        bars.numbered(page, list(shares.values()), decimals=1, colour=colours),
        alt=f"Bars of where the exergy goes: {listed}.",
    )
