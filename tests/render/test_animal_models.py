import numpy as np
import pytest

from game.features.species_table import SPECIES, SPECIES_BY_ID
from game.modelling.shapes import POSITION
from game.play.animals.sighting import Action, Member
from game.render.models.animals.figures import RIGS, figures_of

ON_THE_GROUND = (Action.STAND, Action.WATCH_LEFT, Action.FEED, Action.REST)
GAITS = (Action.WALK, Action.RUN, Action.FLY, Action.SWIM)


def test_every_species_has_a_look_and_every_look_a_species():
    assert set(RIGS) == set(SPECIES_BY_ID)


@pytest.mark.parametrize("species", SPECIES, ids=lambda species: species.id)
def test_feet_are_on_the_ground_and_limbs_move(species):
    figure = figures_of(species)[Member.LEADER]
    assert len(figure[0]) < 450  # the software renderer fills each triangle by itself
    for action, animation in figure.animations.items():
        start = animation.first + animation.lead_in
        loop = np.array([figure[start + number][..., POSITION] for number in range(animation.loop + 1)])
        lowest = loop[..., 1].min(axis=(1, 2))
        assert np.isfinite(loop).all() and np.array_equal(loop[0], loop[-1])
        if action in ON_THE_GROUND:
            assert np.abs(lowest).max() < 1e-4, action
        if action in (Action.WALK, Action.RUN):
            assert lowest.min() == pytest.approx(0, abs=1e-4), action
        if action in GAITS:
            assert np.ptp(loop, axis=0).max() > species.size_m * 0.025, action


def test_a_grazers_mouth_comes_down_to_the_grass():
    for species_id in ("deer", "sheep", "camel", "ibex"):
        species = SPECIES_BY_ID[species_id]
        figure = figures_of(species)[Member.ADULT]
        standing, feeding = (
            figure[int(figure.animations[a].pose(0, 1))] for a in (Action.STAND, Action.FEED)
        )
        nose = np.argmin(standing[:, 0, 2])
        assert feeding[nose, 0, 1] < species.size_m * 0.1 < standing[nose, 0, 1] / 4
