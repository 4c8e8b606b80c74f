"""Seeded pictures of islands as people bring them, each with the clean drawing of the same island."""

import math
import random
from dataclasses import dataclass

import numpy as np
from PIL import Image, ImageChops, ImageDraw, ImageFilter, ImageFont

from game.codes.tracing import trace

MEDIA = ("pencil", "shaded", "ink", "paint", "bands", "crayon", "blue round white", "chalk", "white on black")
EXTRAS = ("lined", "squared", "frame", "title", "doodles", "uneven light", "shadow", "desk")
_ON_PAPER = ("pencil", "shaded", "ink", "crayon", "blue round white")
_SEAS = ((63, 72, 204), (0, 162, 232), (170, 211, 223), (20, 40, 110), (153, 217, 234), (64, 200, 208))
_LANDS = ((34, 177, 76), (181, 230, 29), (242, 239, 233), (239, 228, 176), (150, 100, 60), (20, 100, 40))
BAND_COLOURS = ((70, 170, 70), (160, 110, 60), (245, 245, 245))
_DESKS = ((70, 66, 60), (150, 105, 60), (205, 175, 130), (30, 30, 34), (60, 90, 140), (150, 150, 150))
_WORDS = ("My Treasure Island", "Dodo Bay", "by Noor, class 5", "SKULL ISLAND", "Leo 4B", "Isla de Oro")


@dataclass
class Example:
    kinds: tuple[str, ...]
    picture: Image.Image
    clean: Image.Image

    def overlap(self, drawing):
        """Intersection over union with the land that the clean picture gives."""
        wanted, land = trace(np.asarray(self.clean), "clean") > 0, drawing > 0
        return (wanted & land).sum() / (wanted | land).sum()

    def saved(self, folder, name="island"):
        """A photograph is a JPEG."""
        is_a_photograph = {"uneven light", "shadow", "desk"} & set(self.kinds)
        path = folder / f"{name}.{'jpg' if is_a_photograph else 'png'}"
        self.picture.save(path, quality=80, compress_level=1)
        return path


def mixed(seed):
    """One medium, and up to four extras."""
    dice = random.Random(f"kinds {seed}")
    medium = dice.choice(("pencil", "pencil", *MEDIA))
    extras = set(dice.sample(EXTRAS, dice.randint(1, 4)))
    if medium not in _ON_PAPER:
        extras -= {"lined", "squared"}
    if "squared" in extras:
        extras.discard("lined")
    return example(seed, medium, *sorted(extras))


def example(seed, medium, *extras):
    sheet = _Sheet(seed)
    sheet.lay_ground(medium)
    if "lined" in extras or "squared" in extras:
        sheet.rule("squared" in extras)
    sheet.draw_island(medium)
    for extra, add in (("frame", sheet.frame), ("title", sheet.title), ("doodles", sheet.doodle)):
        if extra in extras:
            add()
    picture = sheet.picture
    if "desk" in extras:
        picture = _on_a_desk(picture, sheet.dice)
    if {"uneven light", "shadow", "desk"} & set(extras):
        picture = _photographed(picture, sheet.dice, extras)
    return Example((medium, *extras), picture, ImageChops.invert(sheet.land()))


def _noise(dice, size, grain):
    """From -1 to 1, in blots of `grain` pixels across and down."""
    small = [max(length // step, 2) for length, step in zip(size, grain, strict=True)]
    values = Image.frombytes("L", small, dice.randbytes(small[0] * small[1]))
    return np.asarray(values.resize(size, Image.Resampling.BICUBIC), dtype=np.float32) / 127.5 - 1


class _Sheet:
    def __init__(self, seed):
        self.dice = dice = random.Random(seed)
        self.size = dice.choice(((1200, 900), (1400, 990), (900, 1270), (1000, 1000)))
        self.unit = min(self.size) / 100
        self.middle = [length * dice.uniform(0.46, 0.54) for length in self.size]
        waves = [(lobes, dice.uniform(0, 0.55 / lobes), dice.uniform(0, math.tau)) for lobes in range(2, 9)]
        turns = [step * math.tau / 240 for step in range(240)]
        radii = [
            1 + sum(size * math.sin(lobes * turn + phase) for lobes, size, phase in waves) for turn in turns
        ]
        scale = dice.uniform(26, 35) * self.unit / max(radii)
        self.reach = [
            (scale * r * math.cos(t), scale * r * math.sin(t)) for r, t in zip(radii, turns, strict=True)
        ]
        self.ink = (dice.randint(40, 150),) * 3

    def coast(self, times=1.0):
        return [(self.middle[0] + x * times, self.middle[1] + y * times) for x, y in self.reach]

    def land(self, times=1.0):
        mask = Image.new("L", self.size)
        ImageDraw.Draw(mask).polygon(self.coast(times), fill=255)
        return mask

    def lay_ground(self, medium):
        if medium in _ON_PAPER:
            ground = (self.dice.randint(240, 255),) * 3
        elif medium in ("paint", "bands"):
            ground, self.ink = self.dice.choice(_SEAS), (0, 0, 0)
        else:
            ground, self.ink = (0, 0, 0) if medium == "white on black" else (40, 62, 50), (235, 235, 235)
        self.picture = Image.new("RGB", self.size, ground)
        self.pen = ImageDraw.Draw(self.picture)

    def rule(self, squared):
        dice = self.dice
        width, height = self.size
        pitch = self.unit * (dice.uniform(2.4, 4.8) if squared else dice.uniform(3.3, 5))
        colour = dice.choice(((170, 190, 225), (190, 190, 190), (150, 170, 200), (140, 140, 140)))
        thickness = dice.choice((1, 2))
        for place in np.arange(pitch / 2, max(self.size), pitch):
            self.pen.line((0, place, width, place), colour, thickness)
            if squared:
                self.pen.line((place, 0, place, height), colour, thickness)
        if not squared:
            self.pen.line((width * 0.1, 0, width * 0.1, height), (220, 110, 120), 2)

    def draw_island(self, medium):
        dice = self.dice
        if medium in ("ink", "white on black"):
            self.picture.paste((25, 25, 30) if medium == "ink" else (255, 255, 255), mask=self.land())
        elif medium == "paint":
            self.picture.paste(dice.choice(_LANDS), mask=self.land())
        elif medium == "bands":
            for colour, times in zip(BAND_COLOURS, (1, 0.65, 0.3), strict=True):
                self.picture.paste(colour, mask=self.land(times))
        elif medium == "shaded":
            self.crayon(self.ink, self.land())
        elif medium in ("crayon", "blue round white"):
            sea = Image.new("L", self.size, 255) if dice.random() < 0.5 else self.land(1.3)
            self.crayon((50, 120, 220), ImageChops.subtract(sea, self.land()))
            if medium == "crayon":
                self.crayon(dice.choice(((60, 170, 70), (230, 200, 60))), self.land())
        if medium in ("pencil", "chalk", "shaded") or (medium in ("crayon", "paint") and dice.random() < 0.5):
            self.outline()

    def outline(self):
        """The hand presses unevenly, and may stop short of where it began."""
        points = self.coast()
        start = self.dice.randrange(240)
        points = (2 * points)[start : start + 241 - self.dice.choice((0, 0, 2, 5))]
        mask = Image.new("L", self.size)
        ImageDraw.Draw(mask).line(points, 255, self.dice.choice((2, 3, 4, 7)), "curve")
        self.rub(self.ink, mask, 0.85 + 0.25 * _noise(self.dice, self.size, (40, 40)))

    def crayon(self, colour, mask):
        strokes = _noise(self.dice, self.size, self.dice.choice(((60, 4), (4, 50), (5, 5))))
        self.rub(colour, mask, 0.55 + 0.45 * strokes + 0.15 * _noise(self.dice, self.size, (90, 90)))

    def rub(self, colour, mask, pressure):
        self.picture.paste(
            colour, mask=Image.fromarray((np.asarray(mask) * pressure.clip(0, 1)).astype(np.uint8))
        )

    def frame(self):
        dice = self.dice
        edge = dice.uniform(1.5, 4) * self.unit
        wobble = dice.choice((0, 0.7 * self.unit))
        thickness = dice.choice((2, 4, 12))
        for inset in (edge, edge + 1.8 * self.unit)[: dice.choice((1, 1, 2))]:
            right, bottom = (length - inset for length in self.size)
            corners = ((inset, inset), (right, inset), (right, bottom), (inset, bottom))
            points = [tuple(place + dice.uniform(-wobble, wobble) for place in corner) for corner in corners]
            self.pen.line([*points, points[0]], self.ink, thickness)

    def title(self):
        dice = self.dice
        for y in (0.1, 0.9)[: dice.choice((1, 2))]:
            font = ImageFont.load_default(round(self.unit * dice.uniform(3.5, 7)))
            place = self.size[0] * dice.uniform(0.1, 0.35), self.size[1] * y
            self.pen.text(
                place, dice.choice(_WORDS), self.ink, font, "lm", stroke_width=dice.choice((0, 0, 2))
            )

    def doodle(self):
        """Waves in the sea, and peaks and a cross on the land."""
        unit = self.unit
        for x, y in self.dice.sample(self.coast(1.35), 6):
            self.pen.line(
                [(x + step * unit / 2, y + math.sin(step) * unit / 2) for step in range(-6, 7)], self.ink, 3
            )
        for x, y in self.dice.sample(self.coast(0.45), 3):
            self.pen.line([(x - 2 * unit, y), (x, y - 3 * unit), (x + 2 * unit, y)], self.ink, 3)
        self.pen.text(self.middle, "X", (200, 30, 30), ImageFont.load_default(round(5 * unit)), "mm")


def _on_a_desk(sheet, dice):
    """Turned a little, and seen from not quite above."""
    size = [round(length * dice.uniform(1.12, 1.4)) for length in sheet.size]
    grain = 1 + dice.choice((0.02, 0.15)) * _noise(dice, size, (200, 5))
    desk = Image.fromarray((grain[..., None] * dice.choice(_DESKS)).clip(0, 255).astype(np.uint8))
    layer = Image.new("RGBA", size)
    layer.paste(
        sheet,
        [
            round((outer - inner) * dice.uniform(0.3, 0.7))
            for outer, inner in zip(size, sheet.size, strict=True)
        ],
    )
    lean = dice.uniform(0, 0.1)
    slant = (1, lean * size[0] / size[1] / 2, 0, 0, 1 + lean, 0, 0, lean / size[1])
    layer = layer.transform(size, Image.Transform.PERSPECTIVE, slant, Image.Resampling.BILINEAR)
    layer = layer.rotate(dice.uniform(-9, 9), Image.Resampling.BILINEAR)
    desk.paste(layer, mask=layer)
    return desk


def _photographed(picture, dice, extras):
    down, across = np.ogrid[-0.5 : 0.5 : picture.height * 1j, -0.5 : 0.5 : picture.width * 1j]
    light = np.full((picture.height, picture.width), dice.uniform(0.75, 0.98), dtype=np.float32)

    def along():
        turn = dice.uniform(0, math.tau)
        return across * math.cos(turn) + down * math.sin(turn)

    if "uneven light" in extras:
        light *= 1 - dice.uniform(0.2, 0.45) * (along() + 0.6)
        light *= 1 - dice.uniform(0, 0.5) * (across * across + down * down)
    if "shadow" in extras:
        edge = (along() - dice.uniform(0, 0.3)) / dice.choice((0.01, 0.05, 0.15))
        light *= 1 - dice.uniform(0.2, 0.4) * edge.clip(0, 1)
    cast = np.float32(dice.choice(((1, 1, 1), (1, 0.96, 0.85), (0.92, 0.96, 1))))
    pixels = (
        np.asarray(picture.filter(ImageFilter.GaussianBlur(dice.uniform(0.4, 1.2)))) * light[..., None] * cast
    )
    pixels += dice.uniform(2, 9) * _noise(dice, picture.size, (1, 1))[..., None]
    return Image.fromarray(pixels.clip(0, 255).astype(np.uint8))
