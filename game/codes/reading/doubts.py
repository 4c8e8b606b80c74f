"""What a reading had to assume, so that the player can check it."""

from ...language import tr_later
from ..tracing import square_round
from .coast import Coast
from .colours import LEAST_BLUE, LEAST_CLEAR_BLUE, blueness
from .corners import four_corners
from .filters import brightness, closed, count, extent, filled, opened, share, usual_colour, widened

NO_COAST = tr_later("No closed coast was found, so whatever is dark was taken as land.")
_MOST_GUESSED_COAST = 0.06
_MOST_LAND_SHARE = 0.65  # of the page
_CLEARLY_LIGHTER = 20
_MOST_WIDENING = 1.1  # of the drawing, by islets
_MOST_LEFT_OUT_SHARE = 0.02  # of the island
_LEAST_RING_HOLE = 0.15  # as a share of the ring
_LEAST_TIDY_SHARE = 0.85
_MOST_LOOSE_LINES = 0.12  # their pixels, as a share of the land's


def doubts_about(coast: Coast) -> tuple[str, ...]:
    pieces = coast.pieces
    main = filled(pieces.main)
    land_colour = usual_colour(coast.page.broad, pieces.main)
    sea_colour = usual_colour(coast.page.broad, coast.page.inside & ~pieces.marks)
    is_painted = share(coast.paints.painted, pieces.main) > 0.5
    is_light_on_dark = brightness(land_colour).item() > brightness(sea_colour).item() + _CLEARLY_LIGHTER
    has_a_blue_sea = blueness(sea_colour).item() > LEAST_BLUE
    loose_lines = pieces.marks & ~widened(coast.land, 3) & ~pieces.writing & ~pieces.shapes & ~pieces.surround
    islets_matter = square_round(coast.land).side > _MOST_WIDENING * square_round(main).side
    doubts = {
        tr_later("The light part was taken as land, and the dark part as sea."): (
            is_painted and is_light_on_dark and not has_a_blue_sea
        ),
        tr_later("The blue part was taken as land, because it lies in the middle."): (
            is_painted and blueness(land_colour).item() > LEAST_CLEAR_BLUE and not has_a_blue_sea
        ),
        tr_later("The land runs off the edge of the picture."): coast.runs_off_the_page,
        tr_later("The land has four straight sides, so it may be a frame or the sheet itself."): (
            four_corners(main) is not None
        ),
        tr_later("The coast has gaps, which were closed."): coast.guessed_share > _MOST_GUESSED_COAST,
        tr_later("The coast is hard to tell from the marks round it."): (
            share(opened(main, 3), closed(main, 3)) < _LEAST_TIDY_SHARE
            or share(main, coast.page.inside) > _MOST_LAND_SHARE
            or count(loose_lines) > _MOST_LOOSE_LINES * count(main)
        ),
        tr_later("Some shapes beside the island were left out."): (
            count(pieces.shapes | pieces.surround) > _MOST_LEFT_OUT_SHARE * count(main)
        ),
        tr_later("Some shapes beside the island were taken as islets."): islets_matter
        and pieces.writing.any(),
    }
    return tuple(sentence for sentence, applies in doubts.items() if applies)


def doubts_if_clean(coast: Coast) -> tuple[str, ...]:
    """For a picture that is traced as it stands."""
    blue = opened(coast.paints.blue, extent(coast.pieces.main) // 30)
    is_a_ring = count(filled(blue) & ~coast.paints.blue) > _LEAST_RING_HOLE * count(blue)
    return (tr_later("The blue part was taken as land, because it is dark on light."),) if is_a_ring else ()
