"""What the player reads about an elevation file, and about the scale of a real place."""

from ..elevation import assumptions
from ..elevation.raster import Raster
from ..language import tr, tr_later
from ..world.scale import Scale

ASSUMED = tr_later("The file does not say, so this is assumed:")
TOPIC_NAMES = {
    assumptions.FIRST_ROW: tr_later("First row"),
    assumptions.HEIGHT_UNIT: tr_later("Heights in"),
    assumptions.CELL_UNIT: tr_later("Cells in"),
    assumptions.BORDER: tr_later("Rim of zeros"),
    assumptions.SPIKES: tr_later("Spikes"),
}
ANSWER_NAMES = {
    assumptions.NORTH: tr_later("north"),
    assumptions.SOUTH: tr_later("south"),
    assumptions.METRES: tr_later("metres"),
    assumptions.FEET: tr_later("feet"),
    assumptions.DEGREES: tr_later("degrees"),
    assumptions.SHADES: tr_later("shades"),
    assumptions.LEFT_OUT: tr_later("leave out"),
    assumptions.KEPT: tr_later("keep"),
}


def describe_assumptions(raster: Raster) -> list[str]:
    lines = [
        f"  {tr(TOPIC_NAMES[topic])}: {tr(ANSWER_NAMES[answer])}" for topic, answer in raster.assumed.items()
    ]
    return [tr(ASSUMED), *lines] if lines else []


def describe_scale(scale: Scale) -> str:
    if scale.stretch != 1:
        return tr(
            "Scale 1:{times:g}, with heights stretched {stretch:g} times",
            times=scale.times,
            stretch=scale.stretch,
        )
    return tr("Life size") if scale.times == 1 else tr("A model at a scale of 1:{times:g}", times=scale.times)


def describe_source(raster: Raster) -> list[str]:
    """What was read, a fact to a line."""
    totals = raster.totals
    lines = [
        tr(
            "{format}, {columns} by {rows} points",
            format=tr(raster.format),
            columns=raster.columns,
            rows=raster.rows,
        )
    ]
    if cell_m := raster.middle_cell_m:
        east_m, north_m = (float(f"{metres:.3g}") for metres in cell_m)
        lines.append(tr("Cells of {east_m:g} by {north_m:g} m", east_m=east_m, north_m=north_m))
    else:
        lines.append(tr("It gives no size, so the width below is a guess."))
    if raster.in_metres:
        lines.append(
            tr("Heights from {low_m} to {high_m} m", low_m=round(totals.lowest), high_m=round(totals.highest))
        )
    else:
        lines.append(tr("It gives no metres, so the heights below are guesses."))
    if totals.voids:
        percent = max(round(100 * totals.voids / raster.heights.size), 1)
        lines.append(tr("{percent}% of the points have no height.", percent=percent))
    return [*lines, *raster.remarks]
