"""An explorer as one picture of its default setting, for a notebook that has not been run."""

import base64
import io

from PIL import Image

from turbobook.display._drawing.style import SCREEN_DPI
from turbobook.display._explorer.model import Model

_DPI = 1.2 * SCREEN_DPI  # it carries no width of its own, so this sets its size on the screen


def still(explorer: Model) -> str:
    """The panels side by side, as a PNG file in base64."""
    images = []
    for panel, marks in zip(explorer.panels, explorer.opening.marks, strict=True):
        panel.draw(marks, alt=explorer.alt).savefig(png := io.BytesIO(), format="png", dpi=_DPI)
        images.append(Image.open(png))
    size = sum(image.width for image in images), max(image.height for image in images)
    row, left = Image.new("RGB", size, "white"), 0
    for image in images:
        row.paste(image, (left, 0))
        left += image.width
    row.save(png := io.BytesIO(), format="png")
    return base64.b64encode(png.getvalue()).decode()
