"""Making a user's picture plain, whatever mode it was saved in."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from PIL.Image import Image

_LEVELS_IN_16_BITS_TO_ONE_IN_8 = 257


def upright_on_white(picture: Image, longest_side: int) -> Image:
    """In RGB, the way up that its file says, and shrunk to so many pixels if it is larger."""
    from PIL import Image, ImageOps

    if picture.mode.startswith("I"):
        picture = picture.convert("I").point(lambda level: level / _LEVELS_IN_16_BITS_TO_ONE_IN_8).convert("L")
    elif picture.mode in ("1", "P") or "transparency" in picture.info:
        # A palette, or one colour that stands for transparent, would not survive smooth shrinking.
        picture = picture.convert("RGBA")
    picture.thumbnail((longest_side, longest_side))
    picture = ImageOps.exif_transpose(picture).convert("RGBA")
    page = Image.new("RGB", picture.size, "white")
    page.paste(picture, mask=picture)
    return page
