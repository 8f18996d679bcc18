"""`replay --report`: the review first, then the alerts, and the fit's terms last."""

import re

import pytest

from pv_pfd_lab.bench.speed import write_log
from pv_pfd_lab.cli import main

from ..reading import figure, text_of
from .test_replay import DATA, MPPT_DAY


@pytest.fixture
def report(tmp_path):
    def report(*arguments):
        page = tmp_path / "report.html"
        assert main(["replay", *map(str, arguments), "--report", str(page)]) == 0
        return page.read_text()

    return report


def test_it_is_one_page_in_which_names_stay_text(report, tmp_path):
    (log := tmp_path / "log.csv").write_text(MPPT_DAY.read_text().replace("SP1", "<script>"))
    assert main(["replay", str(log), "--report", str(log)]) == 2
    html = report(log)
    alerts = html.partition("<h2>Alerts")[2]
    assert (alerts.count("<svg"), alerts.count("<rect"), alerts.count("<li>shading")) == (4, 4, 4)
    assert "&lt;script&gt;" in html
    assert "<script" not in html
    assert "http" not in html


def test_it_leads_with_the_answer_and_ends_with_the_fit(report, tmp_path):
    write_log(log := tmp_path / "log.csv", rows=3 * 288 + 12, panels=3, step=300)
    html = report(log, "--price", 10)
    _, headline, lead, *rest = text_of(html).splitlines()
    # The shadow takes 40 % of about 119 W for the 55 minutes after 09:00, on three days.
    assert 110 < figure(r"^About # Wh .* was lost in [34] days", headline) < 140
    assert 1.1 < figure(r"\(worth #\)", headline) < 1.4
    assert "The dearest shadow is on P0, from about 09:00 until 10:00" in lead
    assert "Shade on 1 of 3 panels: P0." in lead
    alerts = rest[rest.index("Alerts") + 1]
    assert re.search(
        r"3 times on 3 days \(2024-06-22 to 2024-06-24\), mostly 09:(00|15) to 10:(00|15)", alerts
    )
    assert figure("Judged in # % of the good daylight", alerts) >= 90
    titles = re.findall("<h2>(.*?)<", html)
    assert (titles[0], titles[-1]) == ("Shadows, dearest first", "What the fit has learned")

    alone = text_of(report(log, "--price", 10, "--review-only"))
    assert alone.splitlines()[1] == headline
    assert "alert" not in alone.lower().partition("notes")[0]


def test_a_log_that_could_not_be_judged_is_not_called_clean(report, tmp_path):
    rows = [f"2024-06-01T12:{at:02},{100 + at},limited,{at},limited" for at in range(40)]
    (log := tmp_path / "log.csv").write_text("\n".join(["time,A power,A mode,B power,B mode", *rows]))
    for flags in ((), ("--review-only",)):
        text = text_of(report(log, *flags))
        assert text.splitlines()[1].startswith("No answer")
        assert not re.search("Nothing found|No alert|no loss found|No panel was found", text)


def test_a_string_has_its_alerts_and_no_costs(report):
    text = text_of(report(DATA / "rivai-string-day.csv", "--topology", "string"))
    assert text.splitlines()[1:4] == [
        "Weak output on 1 of 11 panels: PV5.",
        "Shade on 1 of 11 panels: PV6.",
        "Alerts",
    ]
