"""The trainer, and that the product runs just what it trained."""

from dataclasses import fields, replace

import numpy as np
import pytest

from custom_components.pv_pfd.core.compare.present import Present
from custom_components.pv_pfd.core.judge.judge import WEIGHTS, Judge, Summary
from custom_components.pv_pfd.core.judge.network import read_past
from custom_components.pv_pfd.core.judge.weights import read_weights
from pv_pfd_lab.cli import main
from pv_pfd_lab.train.lessons import lessons_of


def needs(module):
    pytest.importorskip("jax", reason="the train extra is not installed")
    return pytest.importorskip(f"pv_pfd_lab.train.{module}")


def test_a_seed_gives_the_same_lessons_and_they_hold_only_numbers():
    for seed in range(8):
        for one, again in zip(lessons_of((seed,)), lessons_of((seed,)), strict=True):
            assert np.array_equal(one.today, again.today)
            assert np.isfinite(one.today).all()
            assert np.isfinite(one.past).all()


def test_the_product_reading_by_reading_says_what_the_trainer_says_of_whole_days(monkeypatch):
    learning, days, compare = needs("learning"), [], Present.compare
    with monkeypatch.context() as patch:
        patch.setattr(
            Present, "compare", lambda *both: days.append((both[0].past, both[1])) or compare(*both)
        )
        lessons = [each for seed in range(3) for each in lessons_of((seed,))]
    batch = learning.batch_of(lessons, sum(len(each.peers) for each in lessons), 192)
    trained, at = np.asarray(learning.answer(WEIGHTS, batch)), 0
    assert trained[..., 0].max() > 3
    for past, moments in days:
        judge = Judge(Summary(past, None, WEIGHTS, read_past(np, WEIGHTS, past.features, past.of_peers)))
        own = slice(at, at := at + len(moments.output))
        for row in range(len(moments.time)):
            one = {each.name: getattr(moments, each.name)[..., row : row + 1] for each in fields(moments)}
            with np.errstate(all="ignore"):
                said = judge.weigh(replace(moments, **one))[1]
            # The trainer keeps its lessons in half precision.
            np.testing.assert_allclose(said[:, 0], trained[row, own], atol=0.05, rtol=0.005)


@pytest.mark.slow
def test_a_training_that_is_interrupted_ends_with_the_same_weights(tmp_path, monkeypatch):
    course, results = needs("course"), []
    for name, interrupted in (("whole", False), ("broken", True)):
        plan = course.Course(tmp_path / f"{name}.npz", seed=3, rounds=2, worlds=2, start=None, solar_log=None)
        if interrupted:
            with monkeypatch.context() as patch:
                patch.setattr(course, "print", lambda *_, **__: 1 / 0, raising=False)
                with pytest.raises(ZeroDivisionError):
                    course.train(plan)
            assert plan.checkpoint.exists()
            assert not np.array_equal(read_weights(plan.out)["own"], results[0]["own"])
        course.train(plan)
        results.append(read_weights(plan.out))
    assert all(np.array_equal(results[0][name], results[1][name]) for name in WEIGHTS)


@pytest.mark.slow
def test_the_command_goes_on_from_the_shipped_weights(tmp_path):
    needs("course")
    assert main(["train", str(out := tmp_path / "new.npz"), "--start", "--rounds", "1", "--worlds", "1"]) == 0
    assert 0 < np.abs(read_weights(out)["own"] - WEIGHTS["own"]).max() < 0.05


def test_the_command_names_what_it_cannot_use(tmp_path, capsys, monkeypatch):
    (start := tmp_path / "notes.txt").write_text("no weights")
    for found, flags, cause in (
        (False, [tmp_path / "new.npz"], "pip install '.[train]'"),
        (True, [tmp_path / "nowhere" / "new.npz"], "Cannot write"),
        (True, [tmp_path / "new.npz", "--start", start], "Cannot read the judge's weights"),
    ):
        monkeypatch.setattr("pv_pfd_lab.train.command.find_spec", lambda _, found=found: found)
        assert main(["train", *map(str, flags)]) == 2
        assert cause in capsys.readouterr().err
