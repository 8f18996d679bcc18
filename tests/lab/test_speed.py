"""The speed benchmark's machinery. Its figures are for people: no test here judges a time."""

import pytest

from pv_pfd_lab.bench import side_by_side
from pv_pfd_lab.bench.versions import versions
from pv_pfd_lab.errors import UserError


def test_without_the_commit_this_version_is_measured_alone(capsys):
    with versions("no-such-commit") as (only,):
        assert "replay" in only.command("--help").printed
        with pytest.raises(UserError, match="Cannot read missing"):
            only.run("raise SystemExit('Cannot read missing')")
    assert "measured alone" in capsys.readouterr().err


@pytest.mark.slow
def test_each_version_runs_its_own_code(monkeypatch):
    monkeypatch.setattr(side_by_side, "_LOGS", [(0.1, 4)])
    with versions("HEAD") as both:
        if len(both) < 2:
            pytest.skip("This copy of the project has no history")
        for version in both:
            code = "import custom_components.pv_pfd.core as core; print(core.__file__)"
            assert version.run(code).printed.startswith(str(version.root.resolve()))
        (row,) = side_by_side.replays(both, rounds=1)
    assert (row["rows"], row["panels"]) == (144, 4)
    assert {"ms_a_row", "earlier_ms_a_row", "over_earlier", "peak_mb"} < row.keys()
