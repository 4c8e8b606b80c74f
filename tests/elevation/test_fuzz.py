import re
import subprocess
import sys

import pytest

from tests.support import ROOT


@pytest.mark.slow
def test_damaged_files_give_heights_or_a_message_within_caps_on_time_and_memory():
    command = [sys.executable, "-m", "tests.tools.fuzz_elevation", "1000", "900"]
    done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, timeout=300)
    assert done.returncode == 0, done.stderr
    read, refused, _ = map(int, re.findall("[0-9]+", done.stdout))
    assert read > 30 and refused > 30, "the damage should be neither harmless nor always fatal"
