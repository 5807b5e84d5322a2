import numpy as np
import pandas as pd
import pytest
import sympy as sp

from book_support import make_book
from fxbook import ClaimError, InputError
from fxbook.claims import Claims, last_digit, published

DEFAULTS = {"side": 3.0, "label": "Euclid", "quote": "", "gate": ""}
WHERE = {"source": "Table 1", "statement": "A statement."}
x, y = sp.symbols("x y", positive=True)


@pytest.fixture
def claims(tmp_path, monkeypatch):
    monkeypatch.setenv("FXBOOK_ROOT", str(make_book(tmp_path)))
    return Claims("demo/square", dict(DEFAULTS))


def number(claims, **changes):
    usual = {"published": 1.0, "ours": 1.0, "tolerance": 0.1, "reason": "digits"}
    return claims.number("n", **WHERE, **usual | changes)


@pytest.mark.parametrize("expect", ["reproduced", "approximate", "calibrated"])
def test_an_agreeing_verdict_needs_agreement(claims, expect):
    assert number(claims, ours=1.09, expect=expect).verdict == expect
    with pytest.raises(ClaimError, match=r"demo/n: expected .* does not agree"):
        number(claims, ours=1.11, expect=expect)


@pytest.mark.parametrize("expect", ["corrected", "differs"])
def test_a_disagreeing_verdict_needs_disagreement_a_note_and_our_pinned_value(claims, expect):
    declared = {"ours": 2.0, "expect": expect, "pinned": 2.0, "note": "Why."}
    assert number(claims, **declared).verdict == expect
    for change, cause in [
        ({"ours": 1.0}, "agrees with the paper"),
        ({"ours": 2.03}, "moved from the pinned"),
        ({"pinned": None}, "must pin"),
        ({"note": ""}, "needs a note"),
    ]:
        with pytest.raises(ClaimError, match=cause):
            number(claims, **declared | change)


@pytest.mark.parametrize(
    "changes",
    [
        {"ours": np.nan},
        {"published": np.nan},
        {"ours": [1.0, 1.0]},
        {"tolerance": np.inf},
        {"reason": ""},
        {"expect": "fine"},
        {"published": {"a": 1.0}, "ours": {"b": 1.0}},
        {"published": 0.1, "ours": 0.12, "relative": True},
    ],
)
def test_a_comparison_that_checks_nothing_does_not_pass(claims, changes):
    with pytest.raises(ClaimError):
        number(claims, **changes)


def test_tables_are_compared_by_label_with_a_tolerance_for_each_cell(claims):
    paper = pd.DataFrame({"a": [1.0, np.nan], "b": [2.0, 3.0]}, index=["r", "s"])
    ours = pd.DataFrame({"b": [3.4, 2.0], "a": [9.0, 1.0]}, index=["s", "r"])
    tolerance = pd.DataFrame({"a": 0.01, "b": [0.01, 0.5]}, index=["r", "s"])
    claim = number(claims, published=paper, ours=ours, tolerance=tolerance)
    assert claim.published["s"] == {"a": None, "b": 3.0}
    with pytest.raises(ClaimError):
        number(claims, published=paper, ours=ours, tolerance=tolerance.iloc[::-1].to_numpy())


def test_an_equation_is_proved_or_shown_to_be_wrong(claims):
    derived, wrong = (x**2 - 1) / (x - 1), {"expect": "corrected", "note": "A sign."}
    assert claims.equation("e", **WHERE, printed=y, derived=derived, given={y: x + 1}).ours == "y"
    assert claims.equation("e", **WHERE, printed=x - 1, derived=derived, corrected=x + 1, **wrong)
    for declared in [
        {"printed": x - 1},
        {"printed": x + 1, "corrected": x + 1, **wrong},
        {"printed": x - 1, "corrected": x + 2, **wrong},
    ]:
        with pytest.raises(ClaimError):
            claims.equation("e", **WHERE, derived=derived, **declared)


def test_a_statement_needs_a_truth_value(claims):
    assert claims.statement("s", **WHERE, holds=np.True_, ours=1).verdict == "reproduced"
    for holds in (False, "False", [False], x > 1):
        with pytest.raises(ClaimError):
            claims.statement("s", **WHERE, holds=holds, ours=1)


def test_on_a_rerun_comparisons_lapse_but_identities_are_enforced(claims):
    rerun = Claims("demo/square", DEFAULTS | {"side": "4"})
    assert number(rerun, ours=50.0).verdict == "not_applicable"
    assert rerun.identity("i", statement="Zero.", residual=[1e-12, 0]).verdict == "reproduced"
    for residual in (1e-6, [0, np.nan], [], x - y):
        with pytest.raises(ClaimError):
            rerun.identity("i", statement="Zero.", residual=residual)
    with pytest.raises(InputError, match="'side' must be float"):
        Claims("demo/square", DEFAULTS | {"side": "wide"})


def test_published_tables_keep_their_printed_precision():
    assert published("reer/table_6").loc["J1", "C2"] == -0.169
    assert list(last_digit("reer/table_6").loc["J1", ["C1", "C2"]]) == [0.01, 0.001]
    assert last_digit("reer/table_6").loc["U1", "U2"] == 0.01  # printed as 0.90
    with pytest.raises(InputError, match="Did you mean 'reer/table_4'"):
        published("reer/table4")
