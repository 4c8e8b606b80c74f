"""Chat: what comes of asking an islander to talk."""

from ...geometry.points import Point
from ...kinds.islanders.role import Islander
from ...language import tr
from ..surroundings import Surroundings
from .conversation import Remark, Talker
from .small_talk import SmallTalk


def talker_of(islander: Islander) -> Talker:
    # Translators: as in "Sam, baker".
    name = tr("{name}, {title}", name=islander.name, title=tr(islander.role.title))
    return Talker(name, islander.role.voice_hz, islander.id)


def begin_a_chat(around: Surroundings, islander: Islander, position: Point) -> None:
    """A stranger greets first. Then comes one thing: their news, or a wish, or else small talk."""
    small_talk = SmallTalk(around, islander, position)
    greeting = [] if islander.id in around.expedition.met else small_talk.greeting()
    one_thing = small_talk.news() or _on_a_topic(around, islander)
    around.conversation.begin(talker_of(islander), greeting + one_thing or small_talk.next_line())


def _on_a_topic(around: Surroundings, islander: Islander) -> list[Remark]:
    for topic in around.conversation.topics:
        if remarks := topic(islander.id):
            return list(remarks)
    return []
