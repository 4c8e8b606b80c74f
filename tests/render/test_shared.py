import numpy as np
import pytest

from game.render.daylight import LIGHTNESS, daylight_at, path_at
from game.render.reef import Reef
from game.render.shadows import in_light, terrain_shadows
from game.render.view import Camera
from tests.support import world_of


def test_the_sun_rises_in_the_east_and_sets_in_the_west():
    assert daylight_at(6).sun == pytest.approx((1, 0, 0)) and daylight_at(19).sun == pytest.approx((-1, 0, 0))
    assert daylight_at(12.5).sun[1] > 0.85 and daylight_at(0.5).sun[1] < 0 < daylight_at(0.5).moon[1]


def test_the_light_never_jumps_and_night_can_be_walked_in():
    lights = [daylight_at(step / 600) for step in range(14401)]
    on_a_wall = np.array([light.ambient + light.direct * max(light.toward_light[0], 0) for light in lights])
    assert np.abs(np.diff(on_a_wall, axis=0)).max() < 0.008 and (on_a_wall @ LIGHTNESS).min() > 0.2


def test_a_ridge_casts_its_shadow_west_in_the_morning_and_east_in_the_evening():
    heights = np.zeros((129, 129), np.float32)
    heights[:, 64:70] = 30
    morning, evening = terrain_shadows(heights, 512)
    for passage, shaded, lit in ((0.08, 50, 85), (0.92, 85, 50)):
        assert in_light(morning, evening, passage)[20, [shaded, lit]].tolist() == [0, 1]
    for cells in range(7, 26):  # the light clears the ridge's top at the passage that geometry gives
        east, up, _ = path_at(float(morning[20, 64 - cells]))
        assert np.degrees(np.arctan2(up, east)) == pytest.approx(np.degrees(np.arctan2(30, cells * 4)), abs=4)


def test_sea_life_stays_between_the_bed_and_the_surface_and_is_the_same_on_coming_back():
    reef, models = Reef(world := world_of()), set()
    cameras = [Camera(along, 0, along * 0.9) for along in range(-40, 2100, 45)]
    seen = [reef.around(camera) for camera in cameras]
    for life in (life for lives in seen for life in lives):
        models.add(life.mesh)
        top_m = life.y + float(life.mesh()[..., 1].max()) * life.scale
        assert world.height_at(life.x, life.z) <= life.y and top_m < world.water_at(life.x, life.z)
    assert len(models) == 3 and reef.around(cameras[2]) == seen[2]
