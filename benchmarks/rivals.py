"""The steps of the spring question, written out for handcalcs and for efficalc."""

from math import ceil, pi, sqrt

import efficalc
from efficalc import PI, Calculation, Input, brackets
from efficalc.report_builder import ReportBuilder
from handcalcs.decorator import handcalc


@handcalc(jupyter_display=False)
def _handcalcs_steps(F, y, tau, G, C, d, g):
    K = (4 * C - 1) / (4 * C - 4) + 0.615 / C
    d_min = sqrt(8 * F * C * K / (pi * tau))
    D = C * d
    D_o = D + d
    D_i = D - d
    tau_a = 8 * F * D * K / (pi * d**3)
    i_min = y * G * d**4 / (8 * F * D**3)
    i = ceil(i_min)
    i_t = i + 2
    y_a = 8 * F * D**3 * i / (G * d**4)
    k = F / y_a
    l_s = i_t * d
    a = (i_t - 1) * g
    l_0 = l_s + y_a + a
    p = (l_0 - 2 * d) / i
    return locals()


def _efficalc_steps(load: float) -> None:
    F, y, tau, G = Input("F", load, "N"), Input("y", 20, "mm"), Input("tau", 350, "MPa"), Input("G", 82700, "MPa")
    C, d, g = Input("C", 6), Input("d", 5.3, "mm"), Input("g", 1, "mm")
    K = Calculation("K", (4 * C - 1) / (4 * C - 4) + 0.615 / C)
    Calculation("d_{min}", efficalc.sqrt(8 * F * C * K / (PI * tau)), "mm")
    D = Calculation("D", C * d, "mm")
    Calculation("D_o", D + d, "mm")
    Calculation("D_i", D - d, "mm")
    Calculation("tau_a", 8 * F * D * K / (PI * d**3), "MPa")
    i = Input("i", ceil(Calculation("i_{min}", y * G * d**4 / (8 * F * D**3)).result()))
    i_t = Calculation("i_t", i + 2)
    y_a = Calculation("y_a", 8 * F * D**3 * i / (G * d**4), "mm")
    Calculation("k", F / y_a, "N/mm")
    l_s = Calculation("l_s", i_t * d, "mm")
    a = Calculation("a", brackets(i_t - 1) * g, "mm")
    l_0 = Calculation("l_0", l_s + y_a + a, "mm")
    Calculation("p", (l_0 - 2 * d) / i, "mm")


def by_handcalcs(load: float) -> str:
    return _handcalcs_steps(load, 20, 350, 82700, 6, 5.3, 1)[0]


def by_efficalc(load: float) -> str:
    return ReportBuilder(lambda: _efficalc_steps(load)).get_html_as_str()
