import pytest
from hypothesis import given
from hypothesis import strategies as st

from solver.marking.reading.reader import read_answer, written_lines


def read(text):
    return read_answer(written_lines(text))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Mt = f.W.r = 0.0189 x 800 x 22.5 = 340 N-mm", [("Mt", 340, "N*mm", 340.2)]),
        ("⇒ d = 5.23 mm ≈ 5.3 mm", [("d", 5.23, "mm", None), ("d", 5.3, "mm", None)]),
        ("eta = 8.27x10^-3 Pa.s", [("eta", 0.00827, "Pa*s", None)]),
        ("v = 19,63 m/s", [("v", 19.63, "m/s", None)]),
        ("i = 10.15, say 11 coils", [("i", 10.15, None, None), ("i", 11, "", None)]),
        (
            "a = 4 mm, b = 5 mm and c = 6 N d = 7",
            [("a", 4, "mm", None), ("b", 5, "mm", None), ("c", 6, "N", None), ("d", 7, None, None)],
        ),
        ("D = 6 × 5.3\n  = 31.8 mm", [("D", 31.8, "mm", 31.8)]),
        ("D = 6 × 5.3 =\n31.8 mm", [("D", 31.8, "mm", 31.8)]),
        ("D = 6(5.3)\nSo we have\nD = 31.8 mm", [("D", 31.8, "mm", 31.8)]),
        ("~~D = 99 mm~~ D = 31.8 mm", [("D", 31.8, "mm", None)]),
        (r"$$F = \cancel{77} \frac{2 \times 286}{\sin 30^\circ} = \boxed{1144 \text{ N}}$$", [("F", 1144, "N", 1144)]),
        ("100 = 4 × F/2\nF = 50 N", [("F", 50, "N", 50)]),
        ("**T₁** = √(3² + 4²) = 5 kN", [("T_1", 5, "kN", 5)]),
        ("A = 0.38 x 10^2 = 38 mm2", [("A", 38, "mm^2", 38)]),
        ("A = 0.5(10^2) = 50 mm2", [("A", 50, "mm^2", 50)]),
        ("t = 1/2 in = 12.7 mm", [("t", 12.7, "mm", 0.5)]),
        ("k = 82\\,700 x 0·5 = 41 350 N per mm", [("k", 41350, "N/mm", 41350)]),
        ("s = 4 sin 29½° / sin 29°30′ = 4", [("s", 4, None, 4)]),
        ("T = 2870 sin30° = 1435 N", [("T", 1435, "N", 1435)]),
        ("k = 0.2 x cosec 30° = 0.4", [("k", 0.4, None, 0.4)]),
        ("t = 180 x [sqrt(4) - 1] = 180 mm", [("t", 180, "mm", 180)]),
        ("In radians, 90 x pi/180 = 1.571", [("In radians", 1.571, None, 1.5707963)]),
        ("b = 20 mm, t = 4 mm   e = 3 mm", [("b", 20, "mm", None), ("t", 4, "mm", None), ("e", 3, "mm", None)]),
        ("𝐹 = ２ × ١٥ = ३० N", [("F", 30, "N", 30)]),
        ("F = 850 x 10 = 8'500 N", [("F", 8500, "N", 8500)]),
        ("y = 8.99ᴇ-4 m", [("y", 8.99e-4, "m", None)]),
        ("W\t8338.5\tN", [("W", 8338.5, "N", None)]),
        ("a = 0,5 mm\nU = 3,748 J", [("a", 0.5, "mm", None), ("U", 3.748, "J", None)]),
        ("a = 0.5 mm\nU = 3,748 J", [("a", 0.5, "mm", None), ("U", 3748, "J", None)]),
        ("p = 100π/50 = 2π", [("p", pytest.approx(6.283185), None, 6.283185)]),
        ("i = 12/9 = 4/3", [("i", pytest.approx(4 / 3), None, 4 / 3)]),
        ("R = 16 + 16 = 32 Ω", [("R", 32, None, 32)]),
        ("S = (2.76 HB - 69) MPa ; S = 1035 MPa", [("S", 1035, "MPa", None)]),
        ("k = 1.189 x dbolt^(-0.097) ; k = 0.847", [("k", 0.847, None, None)]),
        ("s = 200 - max(20, 0) = 180 MPa", [("s", 180, "MPa", 180)]),
        ("pi = 6/2 = 3 MPa", [("pi", 3, "MPa", 3)]),
        ("D_o = 2 D_p - D = 2 x 90 - 60 = 120 mm", [("D_o", 120, "mm", 120)]),
        ("From (1) and (2), k = 41.28", [("k", 41.28, None, None)]),
        ("The power is 18.9 kW.", [("The power is ", 18.9, "kW", None)]),
    ],
)
def test_working_is_read_as_people_write_it(text, expected):
    claims = read(text).claims
    assert [(c.name, c.value, c.unit and c.unit.text) for c in claims] == [each[:3] for each in expected]
    for claim, (*_, result) in zip(claims, expected, strict=True):
        assert (claim.arithmetic and claim.arithmetic.results[0]) == pytest.approx(result)


@pytest.mark.parametrize(
    ("text", "value", "unit"),
    [
        ("1½ in", 1.5, "inch"),
        ('1 1/2"', 1.5, "inch"),
        ("11/24 turn", 11 / 24, "revolution"),
        ("14°30′", 14.5, "deg"),
        ("30(10^6) psi", 30e6, "psi"),
        ("10⁶ Pa", 1e6, "Pa"),
        ("4800 lakh rev", 4.8e8, "revolution"),
        ("0.1 million cycles", 1e5, ""),
        ("1200 revolutions per minute", 1200, "revolution/min"),
        ("5 sq. cm", 5, "cm^2"),
        ("10 H.P.", 10, "hp"),
        ("286 N-M", 286, "N*m"),
        ("286 N•m", 286, "N*m"),
        ("9 n/mm2 (safe)", 9, "N/mm^2"),
        ("167 deg F", 167, "degF"),
        ("25 mm min", 25, "mm"),
        ("2π mm", 6.283185, "mm"),
        ("0.186 l/min", 0.186, "litre/min"),
        ("500 N per side", 500, "N"),
    ],
)
def test_a_result_is_read_as_papers_print_it(text, value, unit):
    (claim,) = read(f"y = {text}").claims
    assert (claim.value, claim.unit.text) == (pytest.approx(value), unit)


@pytest.mark.parametrize("text", ["y = 60 n", "y = 2 M/r", "y = 150/100 mm"])
def test_a_formula_or_unfinished_working_is_no_result(text):
    assert not read(text).claims


def test_a_proper_fraction_is_a_result():
    assert [claim.value for claim in read("ratio = 1/5").claims] == [0.2]


def test_a_letter_that_the_answer_gives_a_value_is_no_unit():
    claims = read("b = 2t\nt = 15 mm").claims
    assert [claim.unit.text for claim in claims if claim.unit] == ["mm"]


def test_an_equation_in_one_unknown_is_the_working_of_its_root():
    (claim,) = read("48 = 1824/l\nl = 38.0 mm").claims
    assert (claim.name, claim.arithmetic.results[0]) == ("l", pytest.approx(38))


def test_a_symbol_after_a_colon_is_part_of_the_name_and_no_working():
    (claim,) = read("Axial force: Fa = 3264 N").claims
    assert (claim.name, claim.has_working) == ("Axial force Fa", False)


def test_a_line_that_cannot_be_read_is_listed():
    assert [line.number for line in read("Some words.\nd = ((5 +* 3\nD = 4 mm\n@#% ^^").unread] == [2, 4]


@pytest.mark.parametrize("piece", ["(", "9", "x", "sin ", "∫_", "1≈", "a:1;", "=1\n", "=2*3\n"])
def test_one_thing_written_over_and_over_is_read_to_the_end(piece):
    reading = read(f"y = {piece * (3000 if piece[0] == '=' else 1400 // len(piece))}\nD = 4 mm")
    assert (reading.claims[-1].name, reading.claims[-1].value) == ("D", 4)
    assert all(len(claim.arithmetic.operands) < 200 for claim in reading.claims if claim.arithmetic)


@given(
    st.lists(
        st.sampled_from([*"=≈()[]{}^_/*x-+.,:;<°√π∫ \n$", "12", "0", "9e99", "mm", "sin", "say", r"\frac", "d", "~~"]),
        max_size=30,
    )
)
def test_any_text_can_be_read(pieces):
    lines = written_lines("".join(pieces))
    assert read_answer(lines).lines == lines


@pytest.mark.parametrize(
    ("line", "values"),
    [
        ("P = 2.5 x 4.1 = 10.25 kW (eq 14.5a)", [10.25]),
        ("Ft = 5000/5.027 = 994.6 N (Cs = 1)", [994.6, 1]),
        ("b = 27.26 say 30 mm, a = 60 mm", [27.26, 30, 60]),
        ("d = 7.35 mm, use M8", [7.35, 8]),
        ("a = 25% of y = 5.2 mm", [5.2]),
        ("T1 = 2 T2", []),
        ("Tc = 0.01 b x 25^2", []),
    ],
)
def test_results_are_told_from_references_and_formulas(line, values):
    assert ([claim.value for claim in read(line).claims], read(line).unread) == (values, [])


def test_a_colon_after_a_result_starts_a_statement_and_a_numbered_symbol_is_a_name():
    claims = read("Try m = 5 mm: z1 = 200/5 = 40\nBearing O: C10 = 1.2 x 1624 = 1949 N").claims
    assert [claim.name for claim in claims] == ["Try m", "z1", "Bearing O C10"]
