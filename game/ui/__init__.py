"""Widgets, HUD and map, drawn on pygame surfaces so that either renderer can show them."""
