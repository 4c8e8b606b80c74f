"""Print all that is said on an island and on the next ones of its chain, to be read through.

python -m tests.tools.talk SEED [ISLANDS]
"""

import sys

from game.codes.spec import WorldSpec
from game.features.far_shore import far_shore_of
from game.features.features import features_of
from game.worldgen.generate import generate
from tests.talker import chat, come_to_talk
from tests.traveller import landed, play


def print_the_talk(world):
    game = landed(world)
    print(f"\n# {world.spec.seed}")
    for islander in features_of(world).islanders:
        print(f"\n{islander.name}, {islander.id}")
        heard = []
        for _ in islander.role.lines:
            play(game, come_to_talk(game, islander.id) if not (heard and game.offer) else ())
            texts = [remark.text for remark in chat(game)]
            if texts not in heard:
                heard.append(texts)
                print("  " + " / ".join(texts))


if __name__ == "__main__":
    spec = WorldSpec(sys.argv[1])
    for _ in range(int(sys.argv[2]) if len(sys.argv) > 2 else 3):
        world = generate(spec)
        print_the_talk(world)
        spec = far_shore_of(world).spec
