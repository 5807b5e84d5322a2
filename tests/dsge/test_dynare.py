import dataclasses

import pytest
import sympy

from dsge_support import growth, keynesian
from dynare_support import assert_agrees_with_dynare, gaps_from_dynare, needs_dynare, run_mod_file
from fxbook.dsge import Equation, Model, Parameter, Shock, Solution, Variable


def awkward():
    """Dynare's keywords as names, a calibrated parameter, nested powers, and quotes in a tag."""
    x, y, e = Variable("var"), Variable("end", log=False), Shock("model")
    power, level = Parameter("discount"), Parameter("periods", positive=True)
    return Model(
        [
            Equation(x, level * x(-1) ** power**2 * sympy.exp(e), "Walras's law']; // @{x}\n"),
            Equation(y, sympy.tanh(y(+1)) / 3 - sympy.pi / sympy.sqrt(x) + 2**-x, "é"),
        ],
        parameters={power: -0.7},
        shocks={e: power**2 / 10},
        guess={level: 1, x: 1, y: 0},
        targets={level: Equation(x, 2, "target")},
        reports={"steady": x(+1) / x.steady + e},
        name="A title\nend;",
    )


@needs_dynare
@pytest.mark.parametrize(("model", "hp"), [(growth, 1600), (keynesian, None), (awkward, None)])
def test_dynare_finds_the_same_solution_and_moments(model, hp, tmp_path):
    assert_agrees_with_dynare(model().solve(), tmp_path, hp)


@needs_dynare
def test_the_exported_file_runs_as_it_is_and_follows_an_edited_parameter(tmp_path):
    text = growth().solve().to_dynare(periods=3).replace("par_alpha = 0.3;", "par_alpha = 0.4;")
    printed = run_mod_file(text, tmp_path, "printf('\\n%.12f', 100 * oo_.irfs.ln_k_eps_tfp(3))")
    expected = growth().solve({"alpha": 0.4}).impulse_response("tfp").at[2, "k"]
    assert float(printed.split()[-1]) == pytest.approx(expected, abs=1e-9)


@needs_dynare
def test_the_comparison_sees_a_small_error(tmp_path):
    solved = growth().solve()._solved
    wrong = Solution(growth(), dataclasses.replace(solved, policy=solved.policy * 1.000001))
    assert (gaps_from_dynare(wrong, tmp_path)[["transition", "impact", "covariance"]] > 1e-7).all()


def test_text_from_the_user_cannot_leave_its_tag_or_comment():
    lines = awkward().solve().to_dynare().splitlines()
    tagged = next(line for line in lines if "Walras" in line)
    assert tagged.count("'") == 2 and tagged.count(";") == 1 and "@" not in tagged
    assert lines[0] == "// A title end "
