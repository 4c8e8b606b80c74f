import pytest

from game.scenes.messages import Message, Messages

pytestmark = pytest.mark.slow


def test_two_are_up_at_most_and_no_problem_is_lost():
    messages = Messages()

    def up():
        return [message.words for message in messages.shown]

    for words, problem in (("full disk", True), ("a hare", False), ("no sound", True)):
        messages.add(Message(words, problem, seconds=99))
    assert up() == ["full disk", "no sound"]
    messages.add(Message("a fox", problem=False, seconds=0))
    assert up() == ["no sound", "a fox"]
    messages.move_on()
    assert up() == ["no sound", "full disk"]


def test_a_hint_gives_way_to_a_message_and_a_banner_counts_as_one(player):
    player.enter()
    assert player.reads("WASD walk")
    player.app.say("First.")
    assert not player.reads("WASD walk") and player.reads("First.")
    player.light(0)
    for _ in range(50):  # the banner fades in
        player.frame()
    name = player.game.world.landmarks[0].name
    player.app.say("Third.")
    player.app.say("Fourth.")
    assert [words for words in (name, "Fourth.", "Third.", "WASD walk") if player.reads(words)] == [
        name,
        "Fourth.",
    ]
