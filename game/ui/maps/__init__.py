"""The map: its ground, lines, signs, lettering and key, on the screen and on paper."""
