"""The wheel, installed in a new environment and used away from the checkout."""

import json
import os
import subprocess
import sys
import venv
import zipfile

import pytest

from book_support import REPOSITORY


@pytest.mark.wheel
def test_the_wheel_carries_the_book_and_runs_a_notebook_on_its_bundled_data(tmp_path):
    environment = {k: v for k, v in os.environ.items() if not k.startswith(("FXBOOK", "PYTHON"))}

    def call(*arguments):
        subprocess.run(list(map(str, arguments)), cwd=tmp_path, env=environment, check=True)

    call(sys.executable, "-m", "build", "--wheel", "--outdir", tmp_path, REPOSITORY)
    (wheel,) = tmp_path.glob("*.whl")
    names = zipfile.ZipFile(wheel).namelist()
    assert {"fxbook/_source/_toc.yml", "fxbook/_source/docs/data.md"} <= set(names)
    assert not [name for name in names if name.endswith(".ipynb")]

    venv.create(tmp_path / "environment", with_pip=True)
    scripts = tmp_path / "environment" / ("Scripts" if os.name == "nt" else "bin")
    pins = REPOSITORY / "constraints.txt"
    call(scripts / "python", "-m", "pip", "install", "--quiet", "--no-compile", "-c", pins, wheel)
    call(scripts / "fxbook", "run", "reer/weights", "-p", "country", "MEX", "--out", "results")
    manifest = json.loads((tmp_path / "results/run.json").read_text(encoding="utf-8"))
    assert manifest["values"]["home"] == "Mexico"
