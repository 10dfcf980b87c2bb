import math

import pint
import pytest

from solver import InputError
from solver.maths.numbers import format_number, rounded
from solver.maths.unit_table import ATOMS, US_COUNTERPARTS
from solver.maths.units import convert, parse_unit, read_amount


def test_the_table_agrees_with_pint():
    registry = pint.UnitRegistry()
    for name in (*ATOMS.keys() - {"degC", "degF", "Hz"}, *US_COUNTERPARTS.values(), "W/(m^2*K)"):
        unit, base = parse_unit(name), registry.Quantity(1, parse_unit(name).text).to_base_units()
        assert unit.scale * math.tau**unit.turns == pytest.approx(base.magnitude, rel=1e-7), name
        assert unit.dimension == tuple(
            base.dimensionality[f"[{key}]"] for key in ("length", "mass", "time", "temperature")
        )


@pytest.mark.parametrize(
    ("written", "value", "unit"),
    [
        ("82.7 × 10^3 MN/m²", 82700, "MPa"),
        ("8.27x10⁻³ Pa.S", 8.27, "cP"),
        ("286 N-m", 286000, "N*mm"),
        ("286 Nm", 286, "J"),
        ("300 r.p.m.", 5, "rps"),
        ("600 rev/min", 600, "rpm"),
        ("100 rad/s", 954.9297, "rpm"),
        ("27 KW", 27000, "W"),
        ("55 Mpa", 55, "N/mm2"),
        ("14½°", 14.5, "deg"),
        ("14 1/2 degrees", 14.5, "deg"),
        ("11/24 turn", 165, "deg"),
        ("3:1", 3, ""),
        ("3.5 to 1", 3.5, ""),
        ("1,200 rpm", 1200, "rpm"),
        ("1,00,000 N", 100, "kN"),
        ("0,3", 0.3, ""),
        ("10 kgf/cm2", 0.980665, "MPa"),
        ("1850 J/kg °C", 1.85, "kJ/(kg*K)"),
        ("0.011 kg/m-s", 11, "mPa*s"),
        ("75 °C", 167, "degF"),
        ("300 K", 26.85, "degC"),
        ("10 °C", 10, "K"),
        ("200 BHN", 200, ""),
        ("25 lb", 111.2055, "N"),
        ("14°30′", 14.5, "deg"),
        ("-20° 7' 30\"", -20.125, "deg"),
        ("10 kg/cm²", 0.980665, "MPa"),
        ("100 kg-cm", 9.80665, "N*m"),
        ("5 N/sq.mm", 5, "MPa"),
        ("2 cu.m", 2000, "litre"),
        ("17 mN s/m²", 17, "cP"),
        ("17 mpa-s", 17, "cP"),
        ("350 mn/m2", 350, "MPa"),
        ("500 mW", 0.5, "W"),
        ("75 oC", 75, "degC"),
        ("2 million cycles", 2e6, ""),
        ("2 million revolutions", 2, "Mrev"),
        ("1.5 lakh N", 150, "kN"),
        ("24 MPa m^(1/2)", 24, "MPa*m^0.5"),
        ("１２ ㎜", 12, "mm"),
        ("25 cP", 0.025, "Pa*s"),
        ("82·7 GPa", 82.7, "GPa"),
        ("8·27 × 10⁴ MPa", 82.7, "GPa"),
        ("2·10⁵ MPa", 200, "GPa"),
        ("30(10^6) psi", 30, "Mpsi"),
        ("75 deg. C", 75, "degC"),
        ("167 degrees Fahrenheit", 75, "degC"),
        ("75⁰C", 75, "degC"),
        ("14.5⁰", 14.5, "deg"),
        ("600 r/min", 10, "rps"),
        ("27 K.W.", 27, "kW"),
        ("5 N/m.m.", 5, "N/mm"),
        ("100 lb/in.2", 100, "psi"),
        ("2 horse power", 2, "hp"),
        ("3 N•m", 3, "J"),
        ("24 MN/m^3/2", 24, "MPa*m^0.5"),
        ("2 mils", 0.0508, "mm"),
        ("5 ft 6 in", 66, "inch"),
        ("5'-6\"", 66, "inch"),
        ("11/24 of a turn", 165, "deg"),
        ("2 lakh revolutions", 0.2, "Mrev"),
        ("60 mph", 88, "fps"),
        ("2 Mg", 2000, "kg"),
        ("2 mg", 0.002, "g"),
        ("500 cc", 0.5, "litre"),
        ("2 µreyn", 13.7895, "cP"),
        ("2 furlong", 402.3368, "m"),
    ],
)
def test_values_are_read_as_papers_print_them(written, value, unit):
    amount = read_amount(written, parse_unit(unit))
    assert convert(amount.value, amount.unit, parse_unit(unit)) == pytest.approx(value, rel=1e-5)


@pytest.mark.parametrize("written", ["", "N", "5 blorps", "1,2,3 N", "1/0", "1e999 N", "5 N + 3 N", "5 ampere"])
def test_what_is_not_a_value_is_refused(written):
    with pytest.raises(InputError):
        read_amount(written)


@pytest.mark.parametrize(
    ("written", "cause"),
    [
        ("10 to 20 mm", "a range or a ratio"),
        ("4 to 12", "a range or a ratio"),
        ("10:20 mm", "a range or a ratio"),
        ("2.1x105 N/mm2", "power of ten"),
        ("2 × 10-3 m", "power of ten"),
        ("1.200,5 N", "points and commas"),
        ("141/2°", "fraction"),
        ("75 rad K", "angle times a temperature"),
        ("5 tons", "country to country"),
        ("5 kN/", "ends too soon"),
        ("1e-400", "not a usable number"),
        ("1e" + "0" * 5000, "too long"),
    ],
    ids=lambda text: text[:20],
)
def test_an_ambiguous_value_is_refused_with_its_cause(written, cause):
    with pytest.raises(InputError, match=cause):
        read_amount(written)


@pytest.mark.parametrize(
    ("value", "printed"),
    [(1.2e-5, "1.2 × 10⁻⁵"), (-0.5, "−0.5"), (281912.3, "281910"), (5.76e6, "5.76 × 10⁶"), (1.23445, "1.2345")],
)
def test_numbers_print_to_significant_figures(value, printed):
    assert format_number(rounded(value)) == printed
