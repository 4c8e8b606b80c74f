"""For any version to run: use all that the manual of 1.0.0 offers to programs, and print what comes of it."""

import contextlib
import hashlib
import inspect
import io
import json
import os
import re
import shlex
import threading
import time
from pathlib import Path

import numpy as np
import pygame
from PIL import Image

import game
from game.cli.main import main

SMALL = "--seed 4 --style classic --size 33"
CODE = "4+classic-size-33-check-7436"
DRAWN = "--renderer software --quality low --window 320x240"
LINES = f"""
info --seed "My First Island" --size 513
info {SMALL} --amplitude 10 --roughness 1
info {SMALL} --amplitude 25,5 --roughness 0.7 --edges wrap --corners zero
--seed -4 info --style CLASSIC --size 5 --edges clamp --corners -1,2,3,4
info --seed=042 --style classic --size 3 --corners random
info --seed {CODE} --size 33
info --seed "Sam: World: {CODE} · check word: soft deer"
info --seed "Welt: 42 · Prüfwort: little panther" --style classic --size 3
info --seed "Welt · Code: 42 · Prüfwort: little panther" --style classic --size 3
info --seed "Sam: Monde · code : 42 · mot de contrôle : little panther" --style classic --size 3
info --seed holiday.png --style classic --size 3
info --seed pen+sketch --style classic --size 3
export {SMALL} --out a.npy
export --seed 5 --style classic --size 33 --out a.npy
export --seed 5 --style classic --size 33 --out a.npy --force
export {SMALL} --out a.PNG
export {SMALL} --out a.r16
export {SMALL} --out a.glb
export {SMALL} --out map.png --map
shot {SMALL} {DRAWN} --out spawn.png --view spawn --time 18:30
shot {SMALL} {DRAWN} --out spawn.png --view summit --time 7 --force
shot {SMALL} {DRAWN} --out aerial.png --view aerial
shot {SMALL} {DRAWN} --out chart.png --view map
shot {SMALL} --renderer software --quality low --out card.png --postcard --time 18:30
info --open card.png
export --open card.png --out card.npy
info --open card.png --size 65
bench {SMALL} {DRAWN} --frames 3
doctor {DRAWN}
{SMALL} {DRAWN}
info --seed {CODE} --size 65
info --seed {CODE[:-2]}
info --seed 4 --open card.png
info --seed {"x" * 65}
info --style volcano
info --size 1000
info --roughness 1
info {SMALL} --roughness 4
info {SMALL} --edges wrap --corners 1,2,3,4
info --open nothing.png
info --open map.png
info --renderer gl
info --se 4
export {SMALL}
export {SMALL} --out a.obj
export {SMALL} --out b.npy --map
export {SMALL} --out no/such/a.npy
shot {SMALL} --out a.jpg
shot {SMALL} --out b.png --time 25:00
shot {SMALL} --out b.png --window 1x1
shot {SMALL} --out b.png --view map --postcard
bench --frames 0
fly
""".strip().splitlines()
CALLS = (
    {"seed": 4, "style": "classic", "size": 33, "amplitude": 10, "roughness": 1},
    {"seed": "café", "style": "classic", "size": 9, "edges": "wrap", "corners": "zero"},
    {"seed": "-4", "style": "classic", "size": 9, "corners": (1, 2.5, -3, 4)},
    {"seed": CODE},
    {"seed": CODE, "size": 65},
    {"seed": ""},
    {"seed": 4.5},
    {"seed": 4, "roughness": 1},
)
CHANGEABLE = {
    "generation_s",
    "version",
    "python",
    "platform",
    "numpy",
    "pygame",
    "data_dir",
    "sound",
    "warnings",
}
"""Keys whose values depend on the PC or the version. So do all of `bench` but its first few."""
STEADY_IN_BENCH = {"code", "renderer", "quality", "window", "frames"}


def run(words):
    """The exit status, and what was written to stdout and to stderr."""
    out, error = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(error):
        try:
            status = main(words)
        except SystemExit as leaving:
            status = leaving.code
    return status, out.getvalue(), error.getvalue()


def kind_of(value):
    if isinstance(value, dict):
        return {key: kind_of(each) for key, each in value.items()}
    return "a number" if type(value) in (int, float) else type(value).__name__


def digest(values):
    return f"{values.dtype} {values.shape} {hashlib.sha256(values.tobytes()).hexdigest()[:16]}"


def contents(report):
    """Heights must be the same to the bit. A picture may look better, but keeps its size."""
    path = Path(report["out"])
    match report.get("format"):
        case "npy":
            return digest(np.load(path))
        case "r16":
            return digest(np.fromfile(path, "<u2"))
        case "png":
            return digest(np.asarray(Image.open(path)).astype("<u2"))
        case "glb":
            data = path.read_bytes()
            points_start = 28 + int.from_bytes(data[12:16], "little")
            return digest(np.frombuffer(data, "<f4", 3 * report["size"] ** 2, points_start))
    return Image.open(path).size


def quit_once_there_is_a_save():
    while not any(Path(os.environ["FARSHORE_HOME"]).glob("worlds/*.json")):
        time.sleep(0.05)
    pygame.event.post(pygame.event.Event(pygame.QUIT))


def answer_to(line):
    if line.startswith(SMALL):  # with no command, it plays
        threading.Thread(target=quit_once_there_is_a_save, daemon=True).start()
    status, out, error = run([*shlex.split(line), "--json"])
    if status != 0:
        return {"status": status, "stdout": out, "lines on stderr": error.count("\n")}
    report = json.loads(out)
    changeable = report.keys() - STEADY_IN_BENCH if line.startswith("bench") else CHANGEABLE & report.keys()
    answer = {"status": status, "json": report | {key: kind_of(report[key]) for key in changeable}}
    return answer | {"file": contents(report)} if "out" in report else answer


def flags_of(*command):
    status, out, _ = run([*command, "--help"])
    return {"status": status, "flags": dict.fromkeys(sorted(re.findall(r"--[a-z]+", out)), True)}


def heights_from(call):
    try:
        return digest(game.heightmap(**call))
    except game.CodeError as error:
        return {"is a ValueError": isinstance(error, ValueError)}


def all_answers():
    answers = {line: answer_to(line) for line in LINES}
    for command in ([], ["info"], ["export"], ["shot"], ["bench"], ["doctor"]):
        answers[" ".join([*command, "--help"])] = flags_of(*command)
    answers["--version"] = run(["--version"])[1] == f"farshore {game.__version__}\n"
    answers["first line of info"] = run(["info", "--seed", CODE])[1].splitlines()[0]
    answers["names"] = {name: hasattr(game, name) for name in game.__all__}
    parameters = inspect.signature(game.heightmap).parameters
    answers["arguments"] = {name: f"{each.kind.name} {each.default}" for name, each in parameters.items()}
    return answers | {f"heightmap {call}": heights_from(call) for call in CALLS}


if __name__ == "__main__":
    print(json.dumps(all_answers()))
