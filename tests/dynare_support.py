"""Run Dynare on any `fxbook.dsge` solution's model, and compare the two."""

import functools
import os
import re
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from scipy.io import loadmat

TOLERANCE = 1e-7
_USUAL_FOLDERS = ("/usr/lib/dynare/matlab", "/usr/local/lib/dynare/matlab")

_SAVE = """
names = M_.endo_names; shock_names = M_.exo_names; steady = oo_.dr.ys;
states = M_.endo_names(oo_.dr.order_var(M_.nstatic + (1:M_.nspred)));
transition = oo_.dr.ghx(oo_.dr.inv_order_var, :); impact = oo_.dr.ghu(oo_.dr.inv_order_var, :);
covariance = oo_.var; shock_std = sqrt(diag(M_.Sigma_e));
save('-v6', 'results.mat', 'names', 'shock_names', 'steady', 'states', 'transition', 'impact', ...
     'covariance', 'shock_std');
"""


@functools.cache
def dynare_folder():
    """The folder of dynare.m, or None. DYNARE_PATH names one in an unusual place."""
    for folder in filter(None, (os.environ.get("DYNARE_PATH"), *_USUAL_FOLDERS)):
        if shutil.which("octave-cli") and (Path(folder) / "dynare.m").exists():
            return folder
    return None


needs_dynare = pytest.mark.skipif(
    dynare_folder() is None,
    reason="Dynare is not installed (on Debian, install the packages dynare and octave)",
)


def run_mod_file(text, folder, then=""):
    """Run a .mod file in `folder`, then more Octave code; return what Octave printed."""
    (folder / "exported.mod").write_text(text)
    script = f"addpath(getenv('DYNARE_PATH'));\ndynare exported.mod nolog\n{then}\n"
    (folder / "run_exported.m").write_text(script)
    finished = subprocess.run(
        ["octave-cli", "--no-history", "--norc", "--quiet", "run_exported.m"],
        cwd=folder,
        env=os.environ | {"DYNARE_PATH": dynare_folder()},
        capture_output=True,
        text=True,
        timeout=300,
    )
    if finished.returncode:
        raise RuntimeError(f"Dynare failed:\n{finished.stdout[-2000:]}\n{finished.stderr[-2000:]}")
    return finished.stdout


def gaps_from_dynare(solution, folder, hp=None):
    """The largest gap in each result: absolute, or relative where a value is above one."""
    # Dynare integrates the spectrum on a grid; this one is fine enough to be exact to 1e-9.
    text = solution.to_dynare(periods=0, hp=hp).replace(
        "nograph", "nograph, noprint, nodecomposition, ar=1, filtered_theoretical_moments_grid=1024"
    )
    run_mod_file(text, folder, _SAVE)
    saved = loadmat(folder / "results.mat")
    names, states, shocks = (
        [str(cell[0]) for cell in saved[key].ravel()] for key in ("names", "states", "shock_names")
    )
    steady = pd.Series(saved["steady"].ravel(), _bare(names))
    in_logs = [name.startswith("ln_") for name in names]
    steady[in_logs] = np.exp(steady[in_logs])
    names, states, shocks = _bare(names), _bare(states), _bare(shocks)
    # Dynare drops a lag that cancels; its column is then zero.
    transition = pd.DataFrame(saved["transition"], names, states)
    transition = transition.reindex(columns=solution.transition.columns.union(states), fill_value=0)
    pairs = {
        "steady state": (solution.steady_state, steady),
        "transition": (solution.transition, transition),
        "impact": (solution.impact, pd.DataFrame(saved["impact"], names, shocks)),
        "shock std": (solution.shock_std, pd.Series(saved["shock_std"].ravel(), shocks)),
    }
    if hp is not None or solution.eigenvalues.query("stable")["modulus"].max() < 1 - 1e-6:
        theirs = pd.DataFrame(1e4 * saved["covariance"], names, names)
        ours = solution.moments(hp).covariance
        pairs["covariance"] = (ours, theirs)
    return pd.Series({name: _gap(*pair) for name, pair in pairs.items()})


def assert_agrees_with_dynare(solution, folder, hp=None):
    """The steady state, decision rules and covariances (in squared percent) agree to 1e-7."""
    gaps = gaps_from_dynare(solution, folder, hp)
    assert (gaps < TOLERANCE).all(), f"Gaps from Dynare:\n{gaps}"


def _bare(names):
    return [re.sub(r"^(ln|lev|eps)_", "", name) for name in names]


def _gap(ours, theirs):
    """NaN if the labels differ."""
    ours, theirs = (side.to_numpy() for side in ours.align(theirs))
    return np.max(np.abs(ours - theirs) / np.maximum(1, np.abs(theirs)), initial=0)
