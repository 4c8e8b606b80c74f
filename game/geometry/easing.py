"""Keep a number in its range, or move it gently toward another."""


def clamp(value: float, low: float, high: float) -> float:
    return low if value < low else high if value > high else value


def ease(value: float, goal: float, share: float) -> float:
    """That share of the way from `value` to `goal`."""
    return value + (goal - value) * share


def smooth(share: float) -> float:
    """From 0 to 1 as `share` is, but starting and stopping gently."""
    return 0.0 if share < 0 else 1.0 if share > 1 else share * share * (3 - 2 * share)
