"""Each solution, against the printed answers or a calculation that uses no turbobook physics."""

from math import atan2, cos, degrees, hypot, log, pi, radians, sin, sqrt, tan

import pytest
from CoolProp.CoolProp import PropsSI

from turbobook import printed
from turbobook.homework import slips
from turbobook.homework._answering.scheme import Scheme
from turbobook.homework._problem import Variant, in_si
from turbobook.homework._setting.catalogue import built_in, trials

# By problem: the printed table, and the key in it of each question whose name differs.
PRINTED = {
    **{f"35.{n}": (f"exercise-35.{n}", {}) for n in range(10, 19)},
    "35.17": ("exercise-35.17", {"R": "reaction"}),
    "example-35.5": ("example-35.5", {}),
    "example-35.6": ("example-35.6", {}),
    "ideal-gas-cycle": ("gas-ideal-example", {"work": "L"}),
    "intercooled-cycle": ("gas-beta-30-intercooled", {"work": "L"}),
}


def verdict(problem, question, answer):
    variant = Variant.template(built_in()[problem])
    return Scheme.of(variant.problem.questions[question], variant.answers[question]).mark(answer)


@pytest.mark.parametrize("name", PRINTED)
def test_the_printed_answers_pass(name):
    table, keys = PRINTED[name]
    book = printed.load(table)
    known = {value.key for value in book.values}
    asked = {q: keys.get(q, q) for q in built_in()[name].questions if keys.get(q, q) in known}
    assert asked
    if table.startswith("exercise"):
        assert set(asked.values()) == known, "every printed answer is asked for"
    for question, key in asked.items():
        assert verdict(name, question, book[key]).status == "right", question


def test_the_answers_to_35_15_pass_as_the_textbook_types_them():
    typed = {
        "h0": "3061,26 kJ/kg",
        "h1s": "2675 kJ/kg",
        "dh": "385 kJ/kg",
        "volume_flow": "0,68 m3/s",
        "P_u": "84,3 kW",
        "v1s": "1,7 m³/kg",
    }
    assert {verdict("35.15", *pair).status for pair in typed.items()} == {"right"}


@pytest.mark.parametrize(
    ("problem", "question", "answer", "slip"),
    [
        ("35.11", "h_total", 3267.2, slips.THOUSAND),
        ("35.10", "P_u", "19,4 kW", slips.THOUSAND),
        ("35.10", "P_u", 19.4, slips.MILLION),
        ("35.10", "P_u", "20 MW", slips.MECHANICAL),
        ("35.11", "h_total", "3260 kJ/kg", slips.INLET_KINETIC),
        ("35.12", "c1", 0.94 * sqrt(2 * 67e3), slips.INLET_KINETIC),
        ("35.13", "eta_t", 110 / 147, slips.INLET_KINETIC),
        ("35.13", "eta_recovery", 80.9, slips.PER_CENT),
        ("35.18", "u", pi * 430 / 60 * 0.288, slips.RPM),
        ("last-stage", "D", 400 / (pi * 3000 * 1.25), slips.RPM),
        ("ideal-gas-cycle", "T4", 670.82 - 273.15, slips.CELSIUS),
        ("compressor", "T2", f"{15 * 12 ** (2 / 7 / 0.88):.1f} °C", slips.CELSIUS),
        ("compressor", "T2", 288.15 * (1 + (12 ** (2 / 7) - 1) / 0.88), slips.ISENTROPIC),
        ("de-laval", "beta1_deg", radians(32.6), slips.RADIANS),
        ("de-laval", "w1", sqrt(570**2 + 267**2 - 2 * 570 * 267 * cos(18)), slips.RADIANS),
        ("condenser", "heat", 180 * 0.9 * 2415e3, "t/h taken for kg/s"),
        ("condenser", "heat", "120,8 MW", slips.DRY_EXHAUST),
        ("example-35.6", "stages", 8, slips.ROUNDED_DOWN),
    ],
)
def test_a_slip_made_by_hand_is_named(problem, question, answer, slip):
    found = verdict(problem, question, answer)
    assert found.status == "wrong" and slip in found.slips and slip in found.message


def water(output, **state):
    """IAPWS-95, where the library has IF97."""
    (a, x), (b, y) = state.items()
    return PropsSI(output, a, x, b, y, "Water")


def isentropic(p0, T0, p1):
    return water("H", P=p0, T=T0), water("H", P=p1, S=water("S", P=p0, T=T0))


def small_turbine(p0, T0, p1, mass_flow, eta_t, eta_o):
    h0, h1s = isentropic(p0, T0, p1)
    v = 1 / water("D", P=p1, H=h1s)
    return h0, h1s, v, h0 - h1s, mass_flow * v, mass_flow * (h0 - h1s) * eta_t * eta_o


def regenerative(p3, T3, p4, T5, p1, eta_I, eta_II):
    (h3, h4s), (h5, h6s) = isentropic(p3, T3, p4), isentropic(p4, T5, p1)
    h4, h6 = h3 - eta_I * (h3 - h4s), h5 - eta_II * (h5 - h6s)
    h2, h7 = water("H", P=p1, Q=0) + 1e-3 * (p4 - p1), water("H", P=p4, Q=0)
    y = (h7 - h2) / (h4 - h2)
    w = h3 - h4 + (1 - y) * (h5 - h6)
    q = h3 - h7 - 1.1e-3 * (p3 - p4) + (1 - y) * (h5 - h4)
    return y, 1 - y, w, q, w / q


def steam_cycle(p3, T3, p1, eta_t, power):
    h3, h4s = isentropic(p3, T3, p1)
    w_t, w_p, h1 = eta_t * (h3 - h4s), 1.008e-3 * (p3 - p1), water("H", P=p1, Q=0)
    flow, x = power / (w_t - w_p), water("Q", P=p1, H=h3 - w_t)
    assert 0.85 < x < 0.97
    return w_t, x, (w_t - w_p) / (h3 - h1 - w_p), flow, flow * (h3 - w_t - h1)


def pwr(power, eta, p, T_in, T_out, p_steam, T_feed):
    assert T_feed < water("T", P=p_steam, Q=0) < T_in < T_out < water("T", P=p, Q=0) - 10
    core = water("H", P=p, T=T_out) - water("H", P=p, T=T_in)
    boiling = water("H", P=p_steam, Q=1) - water("H", P=p_steam, T=T_feed)
    return power / eta, power / eta / core, power / eta / boiling


def nuclear_fuel(power, eta, load, burnup, x_P, x_T, x_F):
    fuel, ratio = power / eta * load * 365 * 86400 / burnup, (x_P - x_T) / (x_F - x_T)
    return fuel, ratio, fuel * ratio, fuel * (ratio - 1)


def throttling(p0, T0, p1, rated_flow, eta_t, opening):
    h0, h1s = isentropic(p0, T0, p1)
    T = water("T", P=opening * p0, H=h0)
    dh = h0 - isentropic(opening * p0, T, p1)[1]
    return rated_flow * eta_t * (h0 - h1s), T, dh, opening * rated_flow * eta_t * dh


def air_nozzle(p0, T0, p1, mass_flow, cp, k):
    R = cp * (k - 1) / k
    p, T, T1 = 0.52828 * p0, T0 / 1.2, T0 * (p1 / p0) ** (2 / 7)
    assert p1 < p
    c1 = sqrt(2 * cp * (T0 - T1))
    return p, c1, mass_flow * R * T / (p * sqrt(k * R * T)), mass_flow * R * T1 / (p1 * c1)


def last_stage(mass_flow, p, x, n, u_tip, ratio, c_m):
    volume, tip = mass_flow / water("D", P=p, Q=x), u_tip / (pi * n)
    hub = tip * (1 - ratio) / (1 + ratio)
    each = pi / 4 * (tip**2 - hub**2) * c_m
    return volume, (tip + hub) / 2, each, volume // each + 1


def de_laval(dh, n, D, alpha1_deg, phi, psi):
    u, c1, alpha = pi * n * D, phi * sqrt(2 * dh), radians(alpha1_deg)
    w_u, w_x = c1 * cos(alpha) - u, c1 * sin(alpha)
    work = u * (1 + psi) * w_u
    return c1, hypot(w_u, w_x), degrees(atan2(w_x, w_u)), work, work / dh


def curtis(dh, u, alpha1_deg, phi, psi, mass_flow):
    c1, alpha = phi * sqrt(2 * dh), radians(alpha1_deg)
    w1u = c1 * cos(alpha) - u
    c2u = u - psi * w1u
    L1, L2 = u * (1 + psi) * w1u, u * (1 + psi) * (-psi * c2u - u)
    assert L2 > 0
    return L1, hypot(c2u, psi * c1 * sin(alpha)), L2, (L1 + L2) / dh, mass_flow * (L1 + L2)


def reaction_stage(dh, reaction, u, alpha1_deg):
    c1, alpha = sqrt(2 * (1 - reaction) * dh), radians(alpha1_deg)
    c_x = c1 * sin(alpha)
    w1 = hypot(c1 * cos(alpha) - u, c_x)
    w2 = sqrt(w1**2 + 2 * reaction * dh)
    w2u = -sqrt(w2**2 - c_x**2)
    return c1, w1, w2, degrees(atan2(c_x, w2u)), dh - hypot(w2u + u, c_x) ** 2 / 2


def twisted_blade(u, alpha1_deg, ratio):
    c_x, hub, tip = u * tan(radians(alpha1_deg)), 1 - ratio, 1 + ratio
    beta_hub, beta_tip = (degrees(atan2(c_x, u / r - u * r)) for r in (hub, tip))
    return u * hub, hypot(u / hub, c_x), beta_hub, beta_tip, 1 - 0.5 / hub**2


def compressor(beta, T1, eta_p, mass_flow, cp, k):
    T2, T2s = T1 * beta ** (2 / 7 / eta_p), T1 * beta ** (2 / 7)
    return T2, cp * (T2 - T1), (T2s - T1) / (T2 - T1), mass_flow * cp * (T2 - T1)


def intercooled_compressor(beta, stages, T1, eta_p, cp, k):
    ratio = beta ** (1 / stages)
    T2 = T1 * ratio ** (2 / 7 / eta_p)
    each = cp * (T2 - T1)
    return ratio, T2, stages * each, (stages - 1) * each, cp / 3.5 * T1 * log(beta) / stages / each


def ideal_gas_cycle(T1, T3, power, cp, k):
    work = cp * (sqrt(T3) - sqrt(T1)) ** 2
    return (T3 / T1) ** 1.75, sqrt(T1 * T3), work, 1 - sqrt(T1 / T3), power / work


def real_gas_cycle(beta, T1, T3, eta_p, loss, cp, k):
    T2, T4 = T1 * beta ** (2 / 7 / eta_p), T3 / (beta * (1 - loss)) ** (2 / 7 * eta_p)
    work = cp * (T3 - T4 - T2 + T1)
    return cp * (T2 - T1), T4, work, work / (cp * (T3 - T2))


def microturbine(beta, T1, T3, eta_c, eta_t, R, cp, k):
    T2, T4 = T1 * (1 + (beta ** (2 / 7) - 1) / eta_c), T3 * (1 - eta_t * (1 - beta ** (-2 / 7)))
    net, passed = T3 - T4 - T2 + T1, R * (T4 - T2)
    assert passed > 0
    return cp * net, T2 + passed, T4 - passed, net / (T3 - T2 - passed), net / (T3 - T2)


def intercooled_cycle(beta, beta1, T1, T3, cp, k):
    first, second, T4 = T1 * beta1 ** (2 / 7), T1 * (beta / beta1) ** (2 / 7), T3 / beta ** (2 / 7)
    L_c, Q1 = cp * (first + second - 2 * T1), cp * (T3 - second)
    work = cp * (T3 - T4) - L_c
    return L_c, work, Q1, work / Q1, 1 - beta ** (-2 / 7)


def coal_emissions(power, eta, H_i, carbon, sulphur, removal, Ca_S):
    coal = power / eta / H_i
    SO2 = coal * sulphur * 64 / 32
    return coal, coal * carbon * 44 / 12, SO2, SO2 / 64 * Ca_S * 100, SO2 * (1 - removal)


def flue_gas_cleaning(volume_flow, NO, removal, dust, eta_cyclone, eta_precipitator, c):
    passing = (1 - eta_cyclone) * (1 - eta_precipitator)
    ammonia = volume_flow * NO * removal * 17 / 30
    return ammonia, 1 - passing, volume_flow * dust * passing, volume_flow / c


def steam_plant(power, p3, T3, p1, eta_t, eta_b, eta_m, eta_el, H_i):
    _, _, eta, flow, _ = steam_cycle(p3, T3, p1, eta_t, power / (eta_m * eta_el))
    overall = eta_b * eta * eta_m * eta_el
    fuel = power / (overall * H_i)
    return power / (eta_m * eta_el * flow), flow, fuel, overall, fuel / power


def gas_turbine_fuel(power, p1, T1, p2, T3, eta_c, eta_t, eta_b, eta_m, eta_el, H_i, cp, k):
    ratio = (p2 / p1) ** (1 - 1 / k)
    rise, fall = T1 * (ratio - 1) / eta_c, eta_t * T3 * (1 - 1 / ratio)
    air = power / (eta_m * eta_el * cp * (fall - rise))
    fuel = air * cp * (T3 - T1 - rise) / (eta_b * H_i)
    assert 40 < air / fuel < 100
    return cp * (fall - rise), air, air / fuel, fuel, fuel / power


def cogeneration(heat, p3, T3, p4, eta_t, eta_b, eta_m, eta_el, H_i, eta_gs, eta_bs):
    h3, h4s = isentropic(p3, T3, p4)
    w_t, w_p = eta_t * (h3 - h4s), (p3 - p4) / water("D", P=p4, Q=0)
    flow = heat / (h3 - w_t - water("H", P=p4, Q=0))
    power, fuel = eta_m * eta_el * flow * (w_t - w_p), (heat + flow * (w_t - w_p)) / eta_b
    saving = 1 - fuel / (power / eta_gs + heat / eta_bs)
    assert saving > 0.05
    return flow, power, fuel / H_i, (power + heat) / fuel, saving


def condenser(steam_flow, p, x, T_a, T_b, c_w, U):
    """By the effectiveness of the exchanger, where the problem has a log-mean difference."""
    heat = steam_flow * x * (water("H", P=p, Q=1) - water("H", P=p, Q=0))
    capacity, effectiveness = heat / (T_b - T_a), (T_b - T_a) / (water("T", P=p, Q=0) - T_a)
    area = -log(1 - effectiveness) * capacity / U
    return heat, capacity / c_w, heat / (U * area), area


BY_HAND = {
    "steam-plant": steam_plant,
    "gas-turbine-fuel": gas_turbine_fuel,
    "cogeneration": cogeneration,
    "condenser": condenser,
    "35.15": small_turbine,
    "example-35.5": regenerative,
    "steam-cycle": steam_cycle,
    "pwr": pwr,
    "nuclear-fuel": nuclear_fuel,
    "throttling": throttling,
    "air-nozzle": air_nozzle,
    "last-stage": last_stage,
    "de-laval": de_laval,
    "curtis": curtis,
    "reaction-stage": reaction_stage,
    "twisted-blade": twisted_blade,
    "compressor": compressor,
    "intercooled-compressor": intercooled_compressor,
    "ideal-gas-cycle": ideal_gas_cycle,
    "real-gas-cycle": real_gas_cycle,
    "microturbine": microturbine,
    "intercooled-cycle": intercooled_cycle,
    "coal-emissions": coal_emissions,
    "flue-gas-cleaning": flue_gas_cleaning,
}


@pytest.mark.parametrize("name", BY_HAND)
def test_a_calculation_by_hand_agrees_and_passes_to_four_digits(name):
    problem = built_in()[name]
    for variant in trials(problem, 50):
        by_hand = BY_HAND[name](**in_si(problem, variant.values))
        for (key, answer), value in zip(variant.answers.items(), by_hand, strict=True):
            assert answer.value == pytest.approx(value, rel=2.5e-3), key
            assert Scheme.of(problem.questions[key], answer).is_right(float(f"{value:.4g}")), key
