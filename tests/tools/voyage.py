"""The compass bot plays from the title screen to the seventh letter and the ending, on real islands.

python -m tests.tools.voyage SEED
"""

import os
import sys
import tempfile

from tests.voyager import follow_the_compass, sail_the_voyage

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ.update(
            FARSHORE_HOME=home, SDL_VIDEODRIVER="offscreen", SDL_AUDIODRIVER="dummy", LANGUAGE="en"
        )
        said = sail_the_voyage(
            sys.argv[1], follow_the_compass, lambda player, _: player.click("On to the far shore"), print
        )
        print(*said, sep="\n")
