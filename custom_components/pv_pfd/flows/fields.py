"""Form fields that several steps use."""

from collections.abc import Iterable, Mapping

from homeassistant.helpers.selector import (
    NumberSelector,
    NumberSelectorConfig,
    NumberSelectorMode,
    SelectOptionDict,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
)


def number(low: float, high: float, unit: str | None = None, whole: bool = False) -> NumberSelector:
    """Return a box for a number."""
    config = NumberSelectorConfig(min=low, max=high, step=1 if whole else "any", mode=NumberSelectorMode.BOX)
    if unit:
        config["unit_of_measurement"] = unit
    return NumberSelector(config)


def pick(labels: Mapping[str, str], multiple: bool = False) -> SelectSelector:
    """Return a choice among things that have names of their own."""
    options = [SelectOptionDict(value=value, label=label) for value, label in labels.items()]
    mode = SelectSelectorMode.LIST if multiple or len(options) <= 8 else SelectSelectorMode.DROPDOWN
    return SelectSelector(SelectSelectorConfig(options=options, multiple=multiple, mode=mode))


def choice(translation_key: str, values: Iterable[str]) -> SelectSelector:
    """Return a choice among translated words."""
    options = [str(value) for value in values]
    return SelectSelector(
        SelectSelectorConfig(
            options=options, translation_key=translation_key, mode=SelectSelectorMode.DROPDOWN
        )
    )


PORT = number(1, 65535, whole=True)
RATED_POWER = number(1, 100_000, "W")
