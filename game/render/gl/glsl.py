"""Turn the one shader source into each dialect of GLSL. This needs no OpenGL."""

import re
from functools import cache

from ...resources import SHADERS
from .. import footpaths, patterns, rock_face
from ..daylight import (
    FIRE_COLOUR,
    FIRE_FALLOFF,
    LEAF_GLOW,
    LIGHTNESS,
    NIGHT_GREY,
    SHADE_TINT,
    SKY_FILL,
    WHITE_KNEE,
)
from ..scenery import DELAY_RANGE, DEPTH_RANGE_M, STEEPEST_SOIL_UP
from ..shadows import SOFTNESS
from ..things.foot_shadows import OVAL_HARDNESS, POOL_COLOUR, SHADOW_COLOUR
from ..weather import veil

DIALECTS = {(3, 3): 330, (3, 1): 140, (2, 1): 120}
"""By the least version of OpenGL that has each."""
_CONSTANTS = {
    "DELAY_RANGE": DELAY_RANGE,
    "SHADOW_SHARPNESS": 0.5 / SOFTNESS,
    "SHALLOWEST_M": DEPTH_RANGE_M[0],
    "DEEPEST_M": DEPTH_RANGE_M[1],
    "MIST_PER_M": veil.MIST_PER_M,
    "MIST_DEPTH_M": veil.MIST_DEPTH_M,
    "THICKEST_MIST": veil.THICKEST_MIST,
    "SKY_M": veil.SKY_M,
    "SNOW_COVER": veil.SNOW_COVER,
    "SNOW_EDGE_M": veil.SNOW_EDGE_M,
    "STEEPEST_SOIL_UP": STEEPEST_SOIL_UP,
    "NIGHT_GREY": NIGHT_GREY,
    "LEAF_GLOW": LEAF_GLOW,
    "SKY_FILL": SKY_FILL,
    "FIRE_FALLOFF": FIRE_FALLOFF,
    "WHITE_KNEE": WHITE_KNEE,
    "OVAL_HARDNESS": OVAL_HARDNESS,
    "PATH_EDGE": footpaths.EDGE,
    "PALE_FROM": footpaths.PALE_FROM,
    "ROCK_SIDE_M": rock_face.SIDE_M,
    "ROCK_BRIGHTNESS": rock_face.BRIGHTNESS,
    "TURF_SIDE_M": patterns.TURF_SIDE_M,
}
_COLOURS = {
    "SHADE_TINT": SHADE_TINT.tolist(),
    "FIRE_COLOUR": FIRE_COLOUR.tolist(),
    "SHADOW_COLOUR": SHADOW_COLOUR,
    "POOL_COLOUR": POOL_COLOUR,
    "TRODDEN": footpaths.TRODDEN,
    "LIGHTNESS": LIGHTNESS.tolist(),
}

GROUND_SWITCH_BITS = {"NEAR": 4, "PATH": 2, "ROCK": 1}
GROUND_VARIANTS = tuple(
    tuple(name for name, bit in GROUND_SWITCH_BITS.items() if number & bit) for number in range(8)
)
"""By the sum of their bits."""

VARIANTS: dict[str, tuple[tuple[str, ...], ...]] = {
    "terrain": (*GROUND_VARIANTS, ("MIRROR",)),
    "plain_terrain": GROUND_VARIANTS,
    "relight": ((),),
    "sky": ((), ("NIGHT",), ("FINE",), ("NIGHT", "FINE")),
    "water": ((), ("OPEN",), ("RIVER",), ("FINE",), ("OPEN", "FINE"), ("FINE", "REFLECT")),
    "model": ((), ("THING",), ("THING", "MIRROR")),
    "woods": ((), ("MIRROR",)),
    "particle": ((),),
    "oval": ((),),
    "shower": ((),),
    "sky_light": ((),),
    "picture": ((), ("SMOOTH",)),
}
"""Every set of switches that each pass may be compiled with."""


@cache
def switches_of(**wanted: bool) -> tuple[str, ...]:
    """The names of those that are on."""
    return tuple(name for name, on in wanted.items() if on)


def source(file_name: str, switches: tuple[str, ...], dialect: int) -> str:
    text = _with_includes(file_name)
    vertex = file_name.endswith(".vert")
    head = [
        f"#version {dialect}",
        *(f"#define {switch}" for switch in (*switches, *switches_of(VERTEX=vertex))),
    ]
    head += [f"#define {name} ({value:.6f})" for name, value in _CONSTANTS.items()]
    for name, parts in _COLOURS.items():
        head.append(f"#define {name} vec{len(parts)}({', '.join(f'{part:.4f}' for part in parts)})")
    if dialect == 120:
        text = re.sub(r"^(flat )?in ", "attribute " if vertex else "varying ", text, flags=re.M)
        text = re.sub(r"^(flat )?out ", "varying ", text, flags=re.M)
        text = text.replace("texture(", "texture2D(").replace("o_colour", "gl_FragColor")
    elif not vertex:
        head.append("out vec4 o_colour;")
    return "\n".join((*head, text))


def attributes_of(code: str, switches: tuple[str, ...]) -> list[str]:
    """The names of a vertex shader's attributes, in order. One may depend on a switch, by `#ifdef` alone."""
    in_use = re.sub(
        r"^#ifdef (\w+)\n((?:(?:in|attribute) .*\n)+)#endif$",
        lambda found: found[2] if found[1] in switches else "",
        code,
        flags=re.M,
    )
    return re.findall(r"^(?:in|attribute) \w+ (a_\w+)", in_use, re.M)


def _with_includes(file_name: str) -> str:
    text = (SHADERS / file_name).read_text(encoding="ascii")
    return re.sub(r'^#include "(.+)"$', lambda found: _with_includes(found[1]), text, flags=re.M)
