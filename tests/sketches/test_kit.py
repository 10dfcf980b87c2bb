"""The drafting kit. Each topic's drawing is tested with its questions."""

import io
from xml.etree import ElementTree

import pytest
from PIL import Image

from solver.sketches.export import export
from solver.sketches.pen import UP, Pen
from solver.sketches.view import View
from solver.trace.solution import Figure


def test_a_label_moves_off_a_line_and_off_another_label():
    pen = Pen()
    pen.line(-30 + 2j, 30 + 2j)
    pen.label(0, "first", UP)
    pen.label(0, "second", UP)
    pen.place_labels()
    first, second = pen.placed
    assert all(label.clear and abs(label.centre.imag - 2) > label.half.imag for label in pen.placed)
    apart, both = first.centre - second.centre, first.half + second.half
    assert abs(apart.real) > both.real or abs(apart.imag) > both.imag


def test_hatching_stays_inside_its_shape():
    pen = Pen()
    pen.shape(0, 20, 20j, fill="hatch")
    points = [point for stroke in pen.strokes if stroke.style == "thin" for point in stroke.points]
    assert len(points) > 20
    assert all(min(point.real, point.imag, 20 - point.real - point.imag) > -1e-9 for point in points)


def test_every_format_has_the_drawing_at_its_size_with_a_millimetre_round_it():
    pen = Pen()
    pen.box(0, 40 + 10j)
    svg, png = export(pen, "svg"), export(pen, "png")
    assert (svg.width, svg.aspect) == (png.width, png.aspect) == pytest.approx((42, 12 / 42))
    assert ElementTree.fromstring(svg.data).get("width") == "42.00mm"
    assert Image.open(io.BytesIO(png.data)).width == pytest.approx(42 / 25.4 * 160, abs=1)


def test_a_missing_value_has_a_stand_in_but_a_misspelt_name_is_an_error():
    view = View(Figure("any", symbols={"load": "F"}))
    assert (view.size("load", 7), view.label("load")) == (7, "$F$")
    with pytest.raises(KeyError, match="lode"):
        view.size("lode", 7)
