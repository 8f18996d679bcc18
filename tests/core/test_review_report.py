"""The review in words and pictures, from a history to what a reader sees."""

import re
import subprocess
import sys
from base64 import b64decode
from io import BytesIO

import numpy as np
import pytest
from PIL import Image

from custom_components.pv_pfd.core import Panel
from custom_components.pv_pfd.core.review import Cause, Doubt, History, review
from custom_components.pv_pfd.core.sun import sun_path
from custom_components.pv_pfd.review import document
from custom_components.pv_pfd.review.telling import Telling
from custom_components.pv_pfd.review.words import Words

from ..reading import figure, text_of
from .test_translations import INTEGRATION, ROOT, placeholders

PHRASES = INTEGRATION / "review/phrases"
NEW_YEAR = 1735689600


def sunshine(days, panels=3, step=3600, first_day=0):
    """Return times, their hours, and the equal output of some panels."""
    times = NEW_YEAR + np.arange(86400 * first_day, 86400 * (first_day + days), step, dtype=float)
    dice, (elevation, _) = np.random.default_rng(1), sun_path(times + step / 2, 40, 0)
    light = 300 * np.maximum(np.sin(elevation), 0) ** 1.15 * dice.uniform(0.9, 1, len(times))
    return times, times / 3600 % 24, light[:, np.newaxis] * dice.normal(1, 0.004, (len(times), panels))


def report(times, watts, groups="", words=None, price=None):
    names = [f"P{at + 1}" for at in range(watts.shape[1])]
    panels = [Panel(name, group=groups[at : at + 1]) for at, name in enumerate(names)]
    telling = Telling(review(panels, History(times, watts)), names, words or Words(), price)
    return document.report("Roof", telling.answer(), document.body(telling), telling.words)


@pytest.fixture(scope="module")
def shaded_year():
    times, hours, watts = sunshine(365, step=900)
    summer = (times >= NEW_YEAR + 90 * 86400) & (times < NEW_YEAR + 273 * 86400)
    watts[summer & (hours < 9.75), 2] *= 0.4
    watts[(hours >= 13) & (hours < 14), 0] *= 0.8
    return times, watts


def test_it_leads_with_the_answer_and_names_the_shadows_dearest_first(shaded_year):
    page = report(*shaded_year, words=Words(currency="GBP"), price=0.25)
    text = text_of(page)
    lost = (sunshine(365, step=900)[2] - shaded_year[1]).sum(axis=0) / 4000
    headline = text.splitlines()[1]
    assert figure(r"^About # kWh .* in the 12 months to December 2025\.$", headline) == pytest.approx(
        sum(lost), 0.1
    )
    assert figure(r"\(£#\)", headline) == pytest.approx(sum(lost) / 4, rel=0.1)
    first, second = re.findall(r"^P\d, from.*", text, re.MULTILINE)
    assert first.startswith("P3, from dawn until about 09:45, April to September: ")
    assert second.startswith("P1, from about 13:00 until 14:00, all year: ")
    assert figure("range is # to", first) < lost[2] < figure(r"range is \d+ to #", first)
    assert figure("save that at most, which is worth £#", first) == pytest.approx(lost[2] / 4, rel=0.1)
    assert not re.search(r"<script|(src|href)=\"(?!data:)", page)


def test_the_picture_has_the_shadow_under_its_months_and_beside_its_hours(shaded_year):
    picture = re.search("<figure>.*?</figure>", report(*shaded_year))[0]
    pixels = np.array(Image.open(BytesIO(b64decode(re.search('base64,([^"]*)', picture)[1]))).convert("RGBA"))
    labels = {text: float(at) / 100 for at, text in re.findall(r':([\d.]+)%">([^<]*)', picture)}

    def colour(month, hour):
        red, _, blue, opacity = pixels[int(labels[hour] * len(pixels)), int(labels[month] * 365) + 9]
        return "blank" if not opacity else "lost" if red > blue else "clear"

    assert pixels.shape[1] == 365
    morning, noon, evening = [
        label for label in labels if label in ("08:00", "09:00", "12:00", "18:00", "16:00")
    ][:3]
    assert [colour(month, morning) for month in ("Mar", "May", "Sep", "Nov")] == [
        "clear",
        "lost",
        "lost",
        "clear",
    ]
    assert (colour("Jul", noon), colour("Jul", evening), pixels[0, 0, 3]) == ("clear", "clear", 0)


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (
            Words("de", "EUR"),
            r"P3, von Sonnenaufgang bis etwa 09:45, April bis September.*Wert von \d\.\d{3} €",
        ),
        (
            Words("es-419", "MXN"),
            r"P3, desde el amanecer hasta las 09:45.*de abril a septiembre.*\d\.\d{3} MXN",
        ),
        (Words("en", "USD", ".'", True), r"P3, from dawn until about 9:45 AM.*worth \$\d'\d{3}\."),
        (Words("de", of_strings=True), r"Jeder String, im Jahr"),
    ],
)
def test_it_is_written_as_its_reader_writes(shaded_year, words, expected):
    assert re.search(expected, text_of(report(*shaded_year, words=words, price=100)))


@pytest.mark.parametrize("language", ["de", "es"])
def test_no_phrase_or_placeholder_is_missing(language):
    english = placeholders(PHRASES / "en.json")
    assert placeholders(PHRASES / f"{language}.json") == english
    needed = [f".{kind}_{each}" for kind in ("cause", "because") for each in Cause]
    assert {*needed, *(f".doubt_{each}" for each in Doubt)} <= english.keys()


def test_a_clean_history_says_what_it_cannot_see():
    times, _, watts = sunshine(40, first_day=100)
    _, headline, lead, *rest = text_of(report(times, watts)).splitlines()
    assert headline == "No panel was found to lose against the others."
    assert "that all panels share cannot be seen" in lead
    assert "The readings are 60 minutes apart, so a much shorter shadow is missed." in rest[-1]
    assert "It cannot be told yet: that takes two years" in " ".join(rest)


@pytest.mark.parametrize(
    ("groups", "step", "headline", "reason"),
    [
        ("abc", 3600, "No answer", "P1, P2 and P3: there is no panel to compare with"),
        ("aab", 3600, "No loss was found, but only 2 of the panels", "P3: there is no panel to compare with"),
        ("", 3 * 3600, "No answer", "P1, P2 and P3: the readings are over an hour apart"),
    ],
)
def test_what_cannot_be_judged_gets_no_all_clear(groups, step, headline, reason):
    times, _, watts = sunshine(40, step=step, first_day=100)
    text = text_of(report(times, watts, groups))
    assert text.splitlines()[1].startswith(headline)
    assert f"There is no figure for {reason}." in text.splitlines()[2]
    assert "P3 has no figure" in text


def test_one_reading_is_too_little_and_not_too_coarse():
    times, _, watts = sunshine(1, first_day=100)
    noon = [watts[:, 0].argmax()]
    text = text_of(report(times[noon], watts[noon]))
    assert "readings are missing" in text
    assert "over an hour apart" not in text


def test_a_panel_that_has_always_been_short_gets_a_question():
    times, _, watts = sunshine(40, panels=12, first_day=100)
    watts[:, 1] *= 0.65
    page = report(times, watts)
    assert "P2 (65 %) has always given only a part of what the others give. Is it a smaller one?" in text_of(
        page
    )
    assert "No panel was found to lose" not in page
    assert "<summary>4 more</summary>" in page


def test_a_dead_panel_has_its_cost_and_its_pictures_in_front():
    times, _, watts = sunshine(20, first_day=100)
    lost = watts[-5 * 24 :, 1].sum() / 1000
    watts[-5 * 24 :, 1] = 0
    page = report(times, watts)
    assert figure(r"no output account for # kWh \(P2\)", text_of(page)) == pytest.approx(lost, rel=0.05)
    assert re.findall("<details open><summary><strong>(..)", page) == ["P2"]


def test_the_renderer_loads_without_home_assistant():
    code = "import sys, custom_components.pv_pfd.review.document; sys.exit('homeassistant' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT, check=False).returncode == 0
