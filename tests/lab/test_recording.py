"""An array's recording over days, and damaged ones."""

import json

import numpy as np
import pytest

from custom_components.pv_pfd.core import Detector, Panel, Snapshot
from custom_components.pv_pfd.recording import Recorder
from pv_pfd_lab.cli import main

MIDNIGHT = 1_718_928_000


def record(rows):
    """Run three panels of 150, 150 and 75 W with a row every five minutes, and shade on the fourth day."""
    detector = Detector([Panel(name) for name in "abc"])
    recorder, random = Recorder(detector), np.random.default_rng(0)
    for hours in np.arange(rows) / 12:
        power = max(np.sin(np.pi * (hours % 24 - 6) / 12), 0) * random.normal([150, 150, 75], 1)
        power[0] *= 0.6 if 72 + 11 < hours < 72 + 12 else 1
        snapshot = Snapshot(MIDNIGHT + 3600 * hours, power)
        recorder.add(snapshot, detector.step(snapshot))
    return json.loads(json.dumps(recorder.as_dict(["Bow", "Deck", "Deck"])))


def test_the_last_day_is_replayed_from_what_had_been_learned_by_then(tmp_path, capsys):
    (file := tmp_path / "array.json").write_text(json.dumps({"recording": record(1080)}))
    assert main(["replay", str(file)]) == 0
    lines = capsys.readouterr().out.splitlines()
    assert lines[0] == "3 panels, 480 rows, 2024-06-23 02:00 to 2024-06-24 17:55 UTC"
    kind, times = lines[3].split(maxsplit=1)
    today, recorded = map(str.strip, times.split("recorded:"))
    assert (lines[2], kind, today[:13]) == ("Bow:", "shading", "2024-06-24 11")
    assert today == recorded
    # With nothing learned, the small panel would count as shaded.
    assert not [line for line in lines[4:] if "shading" in line]
    assert "Deck (2): nothing found" in lines


def test_a_large_array_keeps_less_time(monkeypatch):
    monkeypatch.setattr("custom_components.pv_pfd.recording.recorder._LARGEST_STRETCH", 1)
    detector = Detector([Panel("a"), Panel("b")])
    recorder, verdicts = Recorder(detector), detector.step(Snapshot(0, [1, 2]))
    for second in range(1, 1000):
        recorder.add(Snapshot(second, [1, 2] if second % 7 else None), verdicts)
    assert len(recorder.as_dict("ab")["chunks"]) == 2


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda saved: saved.update(version=2), "version 2. Update"),
        (lambda saved: saved.update(chunks=[]), "is empty"),
        (lambda saved: saved["chunks"][0].update(power="AAAA"), "damaged"),
        (lambda saved: saved["chunks"][0].update(power=saved["chunks"][0]["time"]), "damaged"),
        (lambda saved: saved["settings"].update(method="other"), "damaged"),
        (lambda saved: saved["names"].pop(), "damaged"),
        (lambda saved: saved["state"].update(version=99), "cannot be replayed"),
    ],
)
def test_a_damaged_recording_says_so(tmp_path, capsys, change, cause):
    change(saved := record(3))
    (file := tmp_path / "array.json").write_text(json.dumps({"data": {"recording": saved}}))
    assert main(["replay", str(file)]) == 2
    assert cause in capsys.readouterr().err
