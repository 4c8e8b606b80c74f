"""Keep a number in its range, or move it gently toward another."""


def clamp(value: float, low: float, high: float) -> float:
    return min(max(value, low), high)


def ease(value: float, goal: float, share: float) -> float:
    """That share of the way from `value` to `goal`."""
    return value + (goal - value) * share


def smooth(share: float) -> float:
    """From 0 to 1 as `share` is, but starting and stopping gently."""
    share = clamp(share, 0.0, 1.0)
    return share * share * (3 - 2 * share)
