"""The coefficients that the notes on emissions print follow from the balance of each element."""

from turbobook import printed


def assert_agree(name, **computed):
    checks = printed.load(name).check(**computed)
    assert [check.verdict for check in checks] == ["agrees"] * len(printed.load(name).values)


def test_the_capture_by_limestone():
    SO2 = 1
    CaSO4 = SO2  # sulphur
    CaCO3 = CaSO4  # calcium
    CO2 = CaCO3  # carbon
    O2 = (4 * CaSO4 + 2 * CO2 - 3 * CaCO3 - 2 * SO2) / 2  # oxygen
    assert_agree("limestone-reaction", CaCO3=CaCO3, O2=O2, CaSO4=CaSO4, CO2=CO2)


def test_the_cleaning_of_flue_gas():
    NH3, NO = 4, 4
    H2O = 3 * NH3 / 2
    with_NO = {"H2O": H2O, "N2": (NH3 + NO) / 2, "O2": (H2O - NO) / 2}

    NO2 = 6
    H2O = 2 * NO2
    NH3 = 2 * H2O / 3
    with_NO2 = {"H2O": H2O, "NH3": NH3, "N2": (NH3 + NO2) / 2}

    U, NO = 2, 4  # U is the urea
    CO2, H2O = U, 4 * U / 2
    O2 = (2 * CO2 + H2O - U - NO) / 2
    with_urea = {"CO2": CO2, "H2O": H2O, "N2": (2 * U + NO) / 2, "O2": O2}

    SO2 = CaSO4 = CaOH2 = H2O = 1  # sulphur, calcium and hydrogen
    with_lime = {"O2": (4 * CaSO4 + H2O - 2 * CaOH2 - 2 * SO2) / 2}

    balances = {"NO": with_NO, "NO2": with_NO2, "urea": with_urea, "lime": with_lime}
    assert_agree(
        "cleaning-reactions",
        **{
            f"{name}_{species}": n
            for name, moles in balances.items()
            for species, n in moles.items()
        },
    )
