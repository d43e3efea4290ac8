"""Record a page frame by frame, as a GIF with a pointer and a caption."""

from io import BytesIO
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont
from playwright.sync_api import Locator, Page, expect

Point = tuple[float, float]

#: A screenshot has no pointer, so this arrow is drawn on it. The tip is at (0, 0).
_ARROW = [(0, 0), (0, 27), (7, 21), (12, 32), (17, 30), (12, 19), (21, 19)]
_CAPTION_HEIGHT = 48
_INK, _PRESSED = "#11161d", "#e8710a"
#: The pointer goes from one place to the next in this many frames.
_FRAMES_PER_MOVE = 10


def settled_screenshot(part: Page | Locator) -> Image.Image:
    """Wait until the results have come and nothing moves, however busy the machine is."""
    page = part.page if isinstance(part, Locator) else part
    expect(page.locator("[aria-busy=true]:visible")).to_have_count(0)
    earlier = b""
    while (latest := part.screenshot()) != earlier:
        earlier = latest
        page.wait_for_timeout(400)
    return Image.open(BytesIO(latest)).convert("RGB")


class Animation:
    """Each frame is given its duration, so the time that recording takes does not show."""

    def __init__(self, page: Page, pointer: Point) -> None:
        self.caption = ""
        self._page = page
        self._pointer = pointer
        self._screen = settled_screenshot(page)
        self._frames: list[Image.Image] = []
        self._milliseconds: list[int] = []

    def show(self, milliseconds: int, *, pressed: bool = False) -> None:
        """Add a frame of the page as it is."""
        self._screen = settled_screenshot(self._page)
        self._add_frame(milliseconds, pressed)

    def move_to(self, target: Point) -> None:
        """Only the drawn pointer crosses the page, so nothing on its way reacts to it."""
        (x, y), (to_x, to_y) = self._pointer, target
        for step in range(1, _FRAMES_PER_MOVE + 1):
            share = step / _FRAMES_PER_MOVE
            self._pointer = (x + share * (to_x - x), y + share * (to_y - y))
            self._add_frame(50, pressed=False)

    def click(self, control: Locator) -> None:
        box = control.bounding_box()
        assert box
        self.move_to((box["x"] + box["width"] / 2, box["y"] + box["height"] / 2))
        self._add_frame(300, pressed=True)
        control.click()

    def drag(self, start: Point, *through: Point) -> None:
        self.move_to(start)
        self._page.mouse.move(*start)
        self._page.mouse.down()
        self._add_frame(300, pressed=True)
        for point in through:
            self._pointer = point
            self._page.mouse.move(*point)
            self.show(400, pressed=True)
        self._page.mouse.up()

    def pause(self, milliseconds: int) -> None:
        self._add_frame(milliseconds, pressed=False)

    def save(self, path: Path) -> None:
        """All frames share one palette, so that a frame stores only the pixels that changed."""
        width, height = self._frames[0].size
        sampled = self._frames[::_FRAMES_PER_MOVE]
        strip = Image.new("RGB", (width, height * len(sampled)))
        for number, frame in enumerate(sampled):
            strip.paste(frame, (0, height * number))
        # A GIF has 256 colours, and one is left to mark the pixels that stay as they were.
        palette = strip.quantize(255, Image.Quantize.MEDIANCUT)
        first, *rest = (
            frame.quantize(palette=palette, dither=Image.Dither.NONE) for frame in self._frames
        )
        first.save(path, save_all=True, append_images=rest, duration=self._milliseconds, loop=0)

    def _add_frame(self, milliseconds: int, pressed: bool) -> None:
        width, height = self._screen.size
        frame = Image.new("RGB", (width, height + _CAPTION_HEIGHT), _INK)
        frame.paste(self._screen)
        draw = ImageDraw.Draw(frame)
        middle = (width / 2, height + _CAPTION_HEIGHT / 2)
        draw.text(middle, self.caption, "white", ImageFont.load_default(24), anchor="mm")
        x, y = self._pointer
        if pressed:
            draw.circle((x, y), 18, outline=_PRESSED, width=4)
        draw.polygon([(x + dx, y + dy) for dx, dy in _ARROW], _INK, outline="white", width=2)
        self._frames.append(frame)
        self._milliseconds.append(milliseconds)
