"""Draw a recorded route with Panda3D's GeoMipTerrain, and print its frame times as JSON.

Settings are those of its manual: block 32, near 40, far 100, one unit for each cell, a colour map, and one
light. It has no sky, water, shadows or trees. Run by `frames.py`, in a process of its own.
"""

import json
import sys
import time
from pathlib import Path

import numpy as np
from direct.showbase.ShowBase import ShowBase
from panda3d.core import DirectionalLight, Filename, GeoMipTerrain, loadPrcFileData


def main(folder):
    route = json.loads((folder / "route.json").read_text())
    loadPrcFileData("", "win-size {} {}\nsync-video 0\naudio-library-name null".format(*route["window"]))
    base, terrain, cell_m = ShowBase(), GeoMipTerrain("terrain"), route["cell_m"]
    base.disableMouse()
    terrain.setHeightfield(Filename.fromOsSpecific(str(folder / "heights.png")))
    terrain.setColorMap(Filename.fromOsSpecific(str(folder / "colours.png")))
    terrain.setBlockSize(32)
    terrain.setNear(40)
    terrain.setFar(100)
    terrain.setFocalPoint(base.camera)
    root = terrain.getRoot()
    root.reparentTo(base.render)
    root.setSz(route["height_range_m"] / cell_m)
    root.setZ(route["min_height_m"] / cell_m)
    terrain.generate()
    sun = base.render.attachNewNode(DirectionalLight("sun"))
    sun.setHpr(60, -50, 0)
    base.render.setLight(sun)
    base.camLens.setNear(0.1)

    times = []
    for x, y, z, heading_deg, pitch_deg, _, fov_deg in route["cameras"][:40] + route["cameras"]:
        start = time.perf_counter()
        base.camLens.setMinFov(fov_deg)
        base.camera.setPos(x / cell_m, route["size"] - 1 - z / cell_m, y / cell_m)
        base.camera.setHpr(-heading_deg, pitch_deg, 0)
        terrain.update()
        base.taskMgr.step()
        times.append((time.perf_counter() - start) * 1000)
        if len(times) % 150 == 90:  # look at these, to see that it is drawing what it should
            base.win.saveScreenshot(Filename.fromOsSpecific(str(folder / f"panda3d-{len(times)}.jpg")))
    print(json.dumps({"median": np.median(times[40:]), "p99": np.percentile(times[40:], 99)}))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
