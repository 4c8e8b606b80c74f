"""Words stand out from what is behind them by 4.5 to 1, as WCAG measures it."""

import numpy as np
import pytest

from game.ui import theme

INKS = ("TEXT", "MUTED", "ACCENT", "WARNING")
HUD_OVER_SNOW = 255 + (np.array(theme.DARK) - 255) * theme.HUD_ALPHA / 255


def brightness(colour):
    shares = np.array(colour) / 255
    linear = np.where(shares <= 0.04045, shares / 12.92, ((shares + 0.055) / 1.055) ** 2.4)
    return linear @ (0.2126, 0.7152, 0.0722) + 0.05


def contrast(ink, ground):
    dark, light = sorted(map(brightness, (ink, ground)))
    return light / dark


@pytest.mark.parametrize("ink", INKS)
def test_every_ink_stands_out_on_every_ground(ink):
    ink = getattr(theme, ink)
    for ground in (theme.DARK, theme.RAISED, theme.SUNKEN):
        assert contrast(ink, ground) >= 4.5
        assert contrast(theme.ON_PAPER[ink], theme.ON_PAPER[ground]) >= 4.5
    assert contrast(ink, HUD_OVER_SNOW) >= 4.5
