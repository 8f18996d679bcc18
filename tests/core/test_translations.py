import json
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
INTEGRATION = ROOT / "custom_components/pv_pfd"


def placeholders(file):
    def walk(value, path):
        if isinstance(value, str):
            assert value.strip(), path
            yield path, sorted(re.findall(r"\{\w+\}", value))
        else:
            for key, each in value.items():
                yield from walk(each, f"{path}.{key}")

    return dict(walk(json.loads(file.read_text(encoding="utf-8")), ""))


@pytest.mark.parametrize(
    "folder", [INTEGRATION / "translations", ROOT / "frontend/src/strings"], ids=["integration", "cards"]
)
@pytest.mark.parametrize("language", ["de", "es"])
def test_no_string_or_placeholder_is_missing(folder, language):
    assert placeholders(folder / f"{language}.json") == placeholders(folder / "en.json")


def test_every_error_that_the_code_raises_has_a_message():
    code = "".join(file.read_text(encoding="utf-8") for file in INTEGRATION.rglob("*.py"))
    raised = set(re.findall(r'(?:Source|Login)Error\(\s*"(\w+)"', code))
    strings = json.loads((INTEGRATION / "translations/en.json").read_text(encoding="utf-8"))
    assert len(raised) > 15
    assert not raised - set(strings["config"]["error"]) - set(strings["exceptions"])
