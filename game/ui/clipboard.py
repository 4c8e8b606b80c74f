"""The system clipboard, which a PC may not have."""

import pygame

_NO_CLIPBOARD = ("dummy", "offscreen", "KMSDRM")  # here SDL only remembers the text for itself


def available() -> bool:
    return pygame.display.get_driver() not in _NO_CLIPBOARD


def put(text: str) -> bool:
    try:
        pygame.scrap.put_text(text)
    except (pygame.error, ValueError):
        return False
    return available()


def get() -> str:
    try:
        return pygame.scrap.get_text()
    except (pygame.error, UnicodeError):
        return ""
