"""A sound call of every public function of the physics, with the kind of each argument.

A bare number is of a kind that has no usual slip: a velocity, a flow, a count or a ratio.
"""

from slips.kinds import Call, Celsius, Deg, J, JperK, Kelvin, Mm, Pa, Rev, Share, W, Written

from turbobook import (
    brayton,
    combined,
    flue_gas,
    intercooling,
    multistage,
    nozzle,
    nuclear,
    polytropic,
    rankine,
    sizing,
    stage,
    steam,
    turbine,
    units,
)
from turbobook.gas import AIR, REAL_AIR, Gas

ETA, PHI, PSI, R = Share(0.88), Share(0.95), Share(0.9), Share(0.4)
T1, T3, T_STEAM = Celsius(15), Celsius(1100), Celsius(400)
DH, D, HEIGHT, N, ALPHA = J(120e3), Mm(1.2), Mm(0.15), Rev(50), Deg(20)
HEAT, CONDENSER, BOILER = W(3e9), Pa(5e3), Pa(8e6)
FUEL = Written(50e6, {"kJ/kg": 50_000, "MJ/kg": 50})

LIVE = Call(steam.state, p=Pa(2e6), T=T_STEAM)
WATER = Call(steam.state, p=1e4, T=318.0)
STAGE = stage.design(dh=120e3, reaction=0.4, u=280, alpha1_deg=20)
GAS_CYCLE = brayton.cycle(beta=15, T1=288, T3=1500, eta_pc=0.88, eta_pt=0.88)
STEAM_CYCLE = rankine.cycle(p_boiler=3e6, T_boiler=723, p_condenser=5e3)
STATION = rankine.Station(p_boiler=10e6, T_boiler=773.15, p_condenser=5000)

REHEAT = Call(rankine.Reheat, p=Pa(2e6), T=Celsius(450), eta_turbine=ETA)
PLANT = {"p_boiler": BOILER, "p_condenser": CONDENSER, "eta_turbine": ETA, "eta_pump": ETA}
GAS_PLANT = {"T1": T1, "T3": T3, "gas": AIR, "eta_pc": ETA}
LOSSES = {
    f"loss_{place}": Share(0.03)
    for place in ("intake", "combustor", "exhaust", "regenerator_cold", "regenerator_hot")
}
PROCESS = {"beta": 10, "T_in": T1, "eta_p": ETA, "gas": AIR}
EXPANSION = {**PROCESS, "T_in": Celsius(900)}
TRIANGLES = {"dh": DH, "u": 280, "alpha1_deg": ALPHA}
ANNULUS = {"diameter": D, "c_m": 90}
RECOVERY = {
    "gas_flow": 100,
    "T_gas": Celsius(550),
    "cp_gas": JperK(1100),
    "p_steam": Pa(4e6),
    "T_steam": Celsius(450),
    "T_feed": Celsius(60),
    "pinch": Kelvin(10),
}
SULPHUR = {"SO2": 1, "removal": PSI}

CALLS = [
    Call(units.celsius, t=600),
    Call(units.to_si, value=4, unit="kPa"),
    Call(units.from_si, value=4000, unit="kPa"),
    # Fluids.
    Call(Gas, cp=JperK(1005), k=1.4),
    Call(Gas.from_molar_mass, M=Written(29, {"kg/mol": 0.029}), k=1.4),
    Call(AIR.state, p=Pa(1e5), T=T1),
    Call(AIR.state, p=Pa(7e6), T=Celsius(850)),
    Call(REAL_AIR.at, T=T1),
    Call(REAL_AIR.state, p=Pa(1e5), T=T1),
    Call(REAL_AIR.state, p=1e5, h=3e5),
    Call(REAL_AIR.state, p=1e5, s=500),
    LIVE,
    Call(steam.state, T=Celsius(200), s=JperK(6600)),
    Call(steam.state, p=Pa(2e5), v=0.01),
    Call(steam.state, s=JperK(6600), x=Share(0.9)),
    Call(steam.state, p=Pa(1e4), s=JperK(6600)),
    Call(steam.state, p=Pa(2e5), h=J(2.8e6)),
    Call(steam.state, h=J(2.8e6), s=JperK(6600)),
    Call(steam.state, T=Celsius(150), x=Share(0.9)),
    Call(steam.state, p=Pa(4.5e6), x=1),
    Call(steam.expand, inlet=LIVE, p=CONDENSER, eta=ETA),
    Call(steam.pump, inlet=WATER, p=Pa(3e6), eta=ETA),
    # Steam plants.
    Call(
        rankine.cycle,
        **PLANT,
        T_boiler=Celsius(500),
        reheats=[REHEAT],
        heaters=[
            Call(rankine.OpenHeater, p=Pa(5e5)),
            Call(rankine.ClosedHeater, p=Pa(3e6), T_out=Celsius(230)),
        ],
    ),
    Call(
        rankine.cycle,
        **PLANT,
        reheats=[Call(rankine.Separator, p=Pa(1e6), T=Celsius(270), eta_turbine=ETA)],
    ),
    Call(
        rankine.Station,
        **PLANT,
        T_boiler=Celsius(500),
        reheat=REHEAT,
        terminal_difference=Kelvin(4),
    ),
    Call(rankine.cycle, p_boiler=Pa(4.5e6), T_boiler=Celsius(600), p_condenser=Pa(4e3)),
    Call(
        rankine.cycle,
        **PLANT,
        x_boiler=Share(0.98),
        reheats=[REHEAT],
        heaters=[Call(rankine.ClosedHeater, p=Pa(3e6), drain="forward")],
        extractions=[Call(rankine.Extraction, p=Pa(5e5), share=Share(0.4), bypass=Share(0.1))],
        loss_boiler=Share(0.05),
        loss_reheater=Share(0.05),
        by_casing=True,
    ),
    Call(
        rankine.cycle,
        p_boiler=BOILER,
        extractions=[Call(rankine.Extraction, p=Pa(5e5), share=Share(1))],
    ),
    Call(STATION.cycle, bleeds=[Pa(1e5), Pa(1e6)]),
    Call(STATION.even_bleeds, n=3, T_feed=Celsius(200)),
    Call(STATION.best_bleeds, n=1, T_feed=Celsius(200)),
    Call(rankine.exergy, cycle=STEAM_CYCLE, T0=T1, T_source=Celsius(600)),
    Call(
        combined.cycle,
        gas_cycle=GAS_CYCLE,
        steam_cycle=STEAM_CYCLE,
        T_stack=Celsius(160),
        T_firing=Celsius(700),
    ),
    Call(
        sizing.plant,
        cycle=GAS_CYCLE,
        power=W(36e6),
        heating_value=FUEL,
        eta_combustion=ETA,
        eta_mechanical=ETA,
        eta_generator=ETA,
    ),
    Call(sizing.plant, cycle=STEAM_CYCLE, mass_flow=15),
    Call(sizing.cooling_water, heat=W(50e6), rise=Kelvin(8), cp=JperK(4186)),
    Call(
        combined.cycle,
        gas_cycle=GAS_CYCLE,
        steam_cycle=STEAM_CYCLE,
        pinch=Kelvin(10),
        approach=Kelvin(5),
    ),
    Call(combined.recovery_boiler, **RECOVERY, approach=Kelvin(5)),
    Call(combined.recovery_boiler, **RECOVERY | {"T_gas": 750}, T_firing=Celsius(650)),
    Call(
        nuclear.primary_circuit,
        thermal_power=HEAT,
        p=Pa(15.5e6),
        T_in=Celsius(290),
        T_out=Celsius(325),
    ),
    Call(
        nuclear.fuel_use,
        power=W(1e9),
        efficiency=Share(0.33),
        burnup=Written(45 * 86_400e6, {"MWd/kg": 45}),
        load_factor=ETA,
    ),
    Call(nuclear.enrichment, x_product=Share(0.04), x_tails=Share(0.002), x_feed=Share(0.007)),
    Call(
        nuclear.doubling_time,
        inventory=5000,
        thermal_power=HEAT,
        conversion=Share(1.3),
        load_factor=ETA,
    ),
    # Gas turbines.
    Call(
        brayton.cycle,
        beta=12,
        **GAS_PLANT,
        **LOSSES,
        eta_pt=ETA,
        hot_gas=Gas(cp=1150, k=1.33),
        regeneration=ETA,
        intercooling=[3],
        reheats=[3],
        p1=Pa(1e5),
        heating_value=FUEL,
    ),
    Call(brayton.cycle, beta=12, T1=T1, T3=Celsius(500), eta_c=ETA, eta_t=ETA),
    Call(
        brayton.cooled_cycle,
        beta=15,
        **GAS_PLANT,
        eta_pt=ETA,
        T_blade=Celsius(850),
        stages=4,
        K=Share(0.05),
    ),
    Call(brayton.beta_zero_heat, **GAS_PLANT),
    Call(brayton.beta_zero_regeneration, **GAS_PLANT, eta_pt=ETA),
    Call(brayton.beta_zero_work, **GAS_PLANT, eta_pt=ETA),
    Call(brayton.beta_max_work, **GAS_PLANT, eta_pt=ETA),
    Call(brayton.beta_max_efficiency, **GAS_PLANT, eta_pt=ETA, regeneration=ETA),
    Call(polytropic.compressor_isentropic, beta=10, eta_p=ETA, gas=AIR),
    Call(polytropic.turbine_isentropic, beta=10, eta_p=ETA, gas=AIR),
    Call(polytropic.compressor_polytropic, beta=10, eta_s=ETA, gas=AIR),
    Call(polytropic.turbine_polytropic, beta=10, eta_s=ETA, gas=AIR),
    Call(polytropic.compressor_index, eta_p=ETA, gas=AIR),
    Call(polytropic.turbine_index, eta_p=ETA, gas=AIR),
    Call(polytropic.compression, **PROCESS),
    Call(polytropic.expansion, **EXPANSION),
    Call(polytropic.reheat_factor, beta=10, eta_stage=ETA, stages=4, gas=AIR),
    Call(intercooling.isothermal_work, beta=10, T=T1, gas=AIR),
    Call(intercooling.compression, **PROCESS, stages=2),
    Call(intercooling.expansion, **EXPANSION, stages=2),
    Call(
        intercooling.ericsson,
        beta=10,
        T_min=T1,
        T_max=T3,
        stages=2,
        regeneration=ETA,
        eta_p=ETA,
        gas=AIR,
    ),
    # Turbines.
    Call(turbine.total_enthalpy, h=J(3.26e6), c=120),
    Call(turbine.nozzle_velocity, dh=J(67e3), c0=118, phi=PHI),
    Call(turbine.stage_work, h0=J(3.26e6), h2=J(3.14e6), c0=100, c2=200),
    Call(turbine.efficiency, work=J(110e3), dh=J(154e3), c2=190),
    Call(turbine.degree_of_reaction, dh_rotor=J(63e3), work=J(112e3)),
    Call(turbine.annulus_flow, **ANNULUS, height=HEIGHT),
    Call(turbine.blade_height, **ANNULUS, volume_flow=64),
    Call(turbine.admission, **ANNULUS, volume_flow=1.5, min_height=Mm(0.015)),
    Call(turbine.parallel_flows, **ANNULUS, volume_flow=300, height=Mm(0.012)),
    Call(turbine.power, mass_flow=200, work=DH, eta_o=PHI),
    Call(turbine.blade_speed, n=N, diameter=Mm(0.15)),
    Call(turbine.isentropic_speed_ratio, u=280, dh=DH),
    Call(turbine.pressure_coefficient, u=280, dh=DH),
    Call(turbine.stage_drop, u=280, coefficient=5),
    Call(turbine.stage_count, dh=J(1074e3), u=220, coefficient=5),
    Call(
        turbine.centrifugal_stress,
        n=N,
        diameter=D,
        height=HEIGHT,
        density=Written(7800, {"g/cm³": 7.8}),
        taper=R,
    ),
    Call(turbine.throttle, live=LIVE, p=Pa(1e6), p_exhaust=CONDENSER),
    Call(nozzle.critical_ratio, k=1.4, phi=PHI),
    Call(nozzle.for_gas, p0=Pa(5e5), T0=T1, p_exit=Pa(1e5), mass_flow=1, gas=AIR, phi=PHI),
    Call(nozzle.for_steam, inlet=LIVE, p_exit=Pa(1e5), mass_flow=1, phi=PHI),
    Call(
        multistage.design,
        inlet=LIVE,
        p_exhaust=CONDENSER,
        n=N,
        mass_flow=20,
        kind="Rateau",
        dh_curtis=J(200e3),
        u=220,
        coefficient=5,
        alpha1_deg=ALPHA,
        phi=PHI,
        psi=PSI,
        wetness_factor=1,
        max_flows=8,
        dh_parsons=J(400e3),
        psi_parsons=PSI,
    ),
    Call(multistage.design, inlet=LIVE.made(), p_exhaust=1e5, n=50, power=W(20e6), u=220),
    # The stage.
    Call(stage.design, **TRIANGLES, reaction=R, avr=Share(1.1)),
    Call(
        stage.real,
        **TRIANGLES,
        reaction=R,
        xi_stator=Share(0.1),
        xi_rotor=Share(0.1),
        avr=Share(1.1),
    ),
    Call(stage.optimum, u=280, reaction=R, alpha1_deg=ALPHA),
    Call(
        stage.from_work, work=DH, u=280, alpha1_deg=ALPHA, alpha2_deg=Deg(90), efficiency=Share(0.8)
    ),
    Call(stage.from_work, work=DH, u=280, c_x=150, reaction_on_work=R, phi=PHI, psi=PSI),
    *(
        Call(stage.from_coefficients, u=280, loading=3, flow_coefficient=Share(0.5), **others)
        for others in (
            {"alpha1_deg": ALPHA, "efficiency": Share(0.8)},
            {"alpha2_deg": Deg(90), "phi": PHI},
            {"reaction_on_work": R, "psi": PSI},
        )
    ),
    Call(stage.mach, stage=STAGE, T_total=Celsius(90), gas=REAL_AIR),
    Call(stage.mach, stage=STAGE, inlet=LIVE),
    Call(stage.optimum_ratio, alpha1_deg=ALPHA, reaction=R),
    Call(stage.linear_work, u=280, reaction=R),
    Call(
        stage.from_angles,
        u=300,
        c_x=110,
        alpha1_deg=ALPHA,
        beta2_deg=Deg(160),
        phi=PHI,
        psi=PSI,
        avr=Share(1.1),
    ),
    Call(
        stage.impulse,
        dh=J(1074e3),
        u=280,
        alpha1_deg=ALPHA,
        phi=PHI,
        psi=PSI,
        rows=2,
        exit_angles_deg=[Deg(155), Deg(30), Deg(140)],
    ),
    Call(stage.impulse_ratio, alpha1_deg=ALPHA, rows=2, psi=PSI),
    Call(stage.parsons, **TRIANGLES, phi=PHI, psi=PSI),
    Call(stage.parsons_ratio, alpha1_deg=ALPHA),
    Call(stage.states, stage=STAGE, p_total=Pa(5e5), T_total=T3, c0=80, gas=AIR),
    Call(stage.free_vortex, stage=STAGE, radius_ratio=Share(0.8)),
    Call(stage.twist, stage=STAGE, height_ratio=Share(0.2)),
    Call(stage.specific_speed, n=N, volume_flow=64, dH=J(100e3)),
    Call(stage.forces, stage=STAGE, mass_flow=10, dp=Pa(5e4), area=Written(0.5, {"mm²": 5e5})),
    Call(stage.disc_friction, density=1, u=200, diameter=D, coefficient=1e-3),
    Call(
        stage.windage,
        density=1,
        u=200,
        diameter=D,
        height=Mm(0.02),
        admission=R,
        rows=2,
        coefficient=0.1,
    ),
    Call(stage.output, stage=STAGE, mass_flow=10, wheel_loss=W(20e3), eta_m=PHI),
    # Flue gas.
    Call(
        flue_gas.Fuel,
        carbon=Share(0.68),
        **dict.fromkeys(["hydrogen", "sulphur", "oxygen", "nitrogen", "moisture"], Share(0.04)),
        ash=Share(0.12),
        heating_value=Written(26e6, {"kJ/kg": 26_000, "MJ/kg": 26}),
    ),
    Call(flue_gas.burn, fuel=flue_gas.COAL, air_ratio=Written(1.15, {"%": 115, "% excess": 15})),
    Call(flue_gas.burn(flue_gas.COAL).volume, T=Celsius(140), p=Pa(1e5)),
    Call(
        flue_gas.flame_temperature,
        fuel=flue_gas.COAL,
        air_ratio=Written(1.15, {"%": 115, "% excess": 15}),
        cooling=R,
        T_air=T1,
        cp=JperK(1250),
    ),
    Call(flue_gas.limestone_bed, **SULPHUR, calcium_ratio=Share(2)),
    Call(flue_gas.lime_scrubber, **SULPHUR, calcium_ratio=Share(1.05)),
    Call(flue_gas.seawater_flow, **SULPHUR, alkalinity=Written(2.3e-3, {"mmol/kg": 2.3})),
    Call(flue_gas.ammonia_denox, NO=1, removal=PSI, NO2=0.1),
    Call(flue_gas.urea_denox, NO=1, removal=PSI),
    Call(flue_gas.series_efficiency, efficiencies=[ETA, PHI]),
    Call(flue_gas.precipitator_section, volume_flow=900, velocity=1.5),
    Call(flue_gas.molar_mass, formula="CO2"),
    Call(flue_gas.Reaction, equation="S + O2 -> SO2"),
    Call(flue_gas.REACTIONS["sulphur"].mass_ratio, species="SO2", per="S"),
]

# The slips above that pass in silence, as "function argument unit value", under the reason.
UNTELLABLE = {
    "The same number of kelvin is a sound, if cooler, gas or turbine": [
        "gas.Gas.state T °C 850",
        "brayton.cycle T3 °C 1100",
        "brayton.cooled_cycle T3 °C 1100",
        "brayton.cooled_cycle T_blade °C 850",
        "brayton.beta_zero_heat T3 °C 1100",
        "brayton.beta_zero_regeneration T3 °C 1100",
        "brayton.beta_zero_work T3 °C 1100",
        "brayton.beta_max_work T3 °C 1100",
        "brayton.beta_max_efficiency T3 °C 1100",
        "polytropic.expansion T_in °C 900",
        "intercooling.expansion T_in °C 900",
        "intercooling.ericsson T_max °C 1100",
        "stage.states T_total °C 1100",
        "rankine.cycle T_boiler °C 600",
    ],
    "It is sound feedwater; the turbine or the nozzle that takes it complains": [
        "steam.state T °C 400",
    ],
    "A condenser, and the air at 18 km, have that many pascals": [
        "steam.state p kPa 4500",
        "gas.Gas.state p kPa 7000",
    ],
    "There are reactors of a few megawatts": [
        "nuclear.primary_circuit thermal_power kW 3e+06",
        "nuclear.fuel_use power kW 1e+06",
        "nuclear.doubling_time thermal_power kW 3e+06",
    ],
}
