import pytest

pytestmark = pytest.mark.slow


def test_leaving_just_after_the_last_beacon_keeps_the_ending_and_it_comes_once(player):
    player.enter()
    for number in range(len(player.game.world.landmarks)):
        player.light(number)
    player.app.go_to_title()
    player.enter()
    player.until(lambda: player.scene == "LetterScene")
    player.click("Keep it")
    assert player.reads("Your best time on this island")
    player.app.go_to_title()
    player.enter()
    for _ in range(24):
        player.frame(0.25)
    assert player.scene == "WorldScene"
