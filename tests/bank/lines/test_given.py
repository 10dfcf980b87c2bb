"""Telling an amount from a formula, and refusing what could be either."""

import pytest

from solver import InputError
from tests.support import solve_text

HEATED = """\
topic: thermal-stress
given: {initial_temperature: -50 degC, final_temperature: 80 degC, expansion_coefficient: 1e-5/K, E: 200 GPa}
find: stress
"""
SPRING = "topic: helical-spring\ngiven: {index: 6, wire_diameter: 5 mm, load: 500 N}\nfind: own\ndefine: {own: '%s'}"


@pytest.mark.parametrize(
    ("written", "celsius"),
    [("-4 °F", -20), ("-40 deg F", -40), ("14 °F", -10), ("-4 °F + 10 K", -10), ("75 degrees Celsius", 75)],
)
def test_a_temperature_is_read_on_its_own_scale(written, celsius):
    assert solve_text(HEATED, final_temperature=written).value("final_temperature") == pytest.approx(celsius)


def test_a_rise_may_be_in_fahrenheit():
    text = "topic: thermal-stress\ngiven: {temperature_rise: 90 °F, expansion_coefficient: 1e-5/K, E: 200 GPa}\n"
    assert solve_text(text + "find: stress").value("temperature_rise", "K") == pytest.approx(50)


@pytest.mark.parametrize("written", ["2.1 × 105 N/mm2", "2 × 10-3 GPa", "2.1 x 1011 Pa/2"])
def test_a_flattened_power_of_ten_is_not_taken_for_a_product(written):
    with pytest.raises(InputError, match="power of ten"):
        solve_text(HEATED, E=written)


@pytest.mark.parametrize(
    ("formula", "value"),
    [("C^2*10^3", 36000), ("C/2×10^3", 0.003), ("2 × 100*C", 1200), ("F*d + 3 N.m", 5.5), ("F*d + 3[N.m]", 5.5)],
)
def test_numbers_within_a_formula(formula, value):
    assert solve_text(SPRING % formula).value("own") == pytest.approx(value)


@pytest.mark.parametrize(("formula", "cause"), [("C/2*10^3", "above the line or below"), ("1·25*D", "a point or")])
def test_a_number_with_two_readings_is_refused(formula, cause):
    with pytest.raises(InputError, match=cause):
        solve_text(SPRING % formula)


@pytest.mark.parametrize(("written", "name"), [("160 SUS", "saybolt_seconds"), ("40 cSt", "kinematic_viscosity")])
def test_a_unit_that_suits_a_namesake_gets_a_fix_that_works(written, name):
    text = "topic: journal-bearing\ntext: Oil of {%s}.\ngiven: {%s: %s}\nfind: %s"
    with pytest.raises(InputError) as caught:
        solve_text(text % ("viscosity", "viscosity", written, "density"))
    assert f"{name}: {written}" in caught.value.fix
    assert solve_text(text % (name, name, written, "viscosity")).text == f"Oil of {written}."


@pytest.mark.parametrize(("thread", "fix"), [("M24", "diameter as 24 mm."), ("M24x2", "pitch as 2 mm.")])
def test_a_threads_name_gets_a_fix_in_millimetres(thread, fix):
    with pytest.raises(InputError, match="names a thread") as caught:
        solve_text(f"topic: bolt\ngiven: {{size: {thread}, load: 20 kN}}\nfind: stress")
    assert caught.value.fix.endswith(fix)
