"""Keeps an array's repair notices in step with what is known about its panels and relays."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..const import DOMAIN
from ..coordinator import ArrayCoordinator
from ..core import Ageing, Fault, Outlook, Reason
from ..core.protect.terms import positions

# A panel that gives nothing has a problem sensor to say so.
_NOT_JUDGED = {
    Reason.CHARGER_LIMITED: "not_judged_limited",
    Reason.LIMIT_INFERRED: "not_judged_limited",
    Reason.LEARNING: "not_judged_learning",
    Reason.SUN_UNKNOWN: "not_judged_learning",
    Reason.NO_READING: "not_judged_no_data",
    Reason.FROZEN: "not_judged_no_data",
    Reason.NOT_A_PANEL: "not_judged_no_data",
    Reason.NO_REFERENCE: "not_judged_alone",
}
_NAMED = 4


@dataclass(frozen=True, slots=True)
class _Notice:
    kind: str
    name: str
    """It goes into the title alone, which is plain text. A description is Markdown."""
    percent: str = ""
    severity: ir.IssueSeverity = ir.IssueSeverity.WARNING
    ageing_panel: str | None = None
    watts: str = ""
    open_switch: str | None = None


@callback
def issues_of(hass: HomeAssistant, prefix: str) -> list[str]:
    """Return the IDs of our notices that start like this. Each starts with its entry's ID."""
    return [
        name for domain, name in ir.async_get(hass).issues if domain == DOMAIN and name.startswith(prefix)
    ]


class Notices:
    """Notices outlive a reload, so that one which the user has ignored stays ignored."""

    def __init__(self, hass: HomeAssistant, coordinator: ArrayCoordinator) -> None:
        self._hass, self._coordinator = hass, coordinator
        self._prefix = f"{coordinator.config_entry.entry_id}_notice_"
        self._outlook: Outlook | None = None
        self._of_outlook: dict[str, _Notice] = {}
        self._raised: dict[str, _Notice] | None = None

    @callback
    def update(self) -> None:
        if (outlook := self._coordinator.data.outlook) is not self._outlook:
            self._outlook, self._of_outlook = outlook, self._read(outlook)
        wanted = self._of_outlook | dict(self._of_protection()) | self._of_backflow()
        if wanted == self._raised:
            return
        self._raised = wanted
        for gone in set(issues_of(self._hass, self._prefix)) - set(wanted):
            ir.async_delete_issue(self._hass, DOMAIN, gone)
        for issue_id, notice in wanted.items():
            ir.async_create_issue(
                self._hass,
                DOMAIN,
                issue_id,
                data={
                    "entry": self._coordinator.config_entry.entry_id,
                    "panel": notice.ageing_panel,
                    "switch": notice.open_switch,
                },
                is_fixable=bool(notice.ageing_panel or notice.open_switch),
                severity=notice.severity,
                translation_key=notice.kind,
                translation_placeholders={
                    "name": notice.name,
                    "percent": notice.percent,
                    "watts": notice.watts,
                },
            )

    def _of_protection(self) -> Iterator[tuple[str, _Notice]]:
        protector = self._coordinator.protector
        for failure in protector.summary.failures:
            if kind := failure.notice:
                about_panels = failure.switch is None or kind in (
                    "relay_stuck",
                    "relay_open",
                    "no_automation",
                )
                name = self._names(failure.panels) if about_panels else self._name_of(str(failure.switch))
                severity = ir.IssueSeverity.ERROR if failure.switch else ir.IssueSeverity.WARNING
                notice = _Notice(
                    kind,
                    name,
                    severity=severity,
                    open_switch=failure.switch if kind == "relay_open" else None,
                )
                yield f"{self._prefix}{kind}_{failure.switch}", notice
        for automation in protector.board.plan.needless:
            yield f"{self._prefix}overlap_{automation}", _Notice("overlap", self._name_of(automation))

    def _of_backflow(self) -> dict[str, _Notice]:
        if not (panels := positions(self._coordinator.data.verdicts.fault == Fault.REVERSE_CURRENT)):
            return {}
        notice = _Notice("reverse_current", self._names(panels), severity=ir.IssueSeverity.ERROR)
        return {self._prefix + notice.kind: notice}

    def _name_of(self, entity_id: str) -> str:
        state = self._hass.states.get(entity_id)
        return state.name if state else entity_id

    def _names(self, panels: Sequence[int]) -> str:
        more = f" (+{len(panels) - _NAMED})" if len(panels) > _NAMED else ""
        return ", ".join(map(self._coordinator.panel_name, panels[:_NAMED])) + more

    def _read(self, outlook: Outlook) -> dict[str, _Notice]:
        found = {}
        for index, panel in enumerate(self._coordinator.options.panels):
            if ageing := Ageing(outlook.ageing[index]):
                drop, name = f"{outlook.health_drop[index]:.0f}", self._coordinator.panel_name(index)
                found[f"{self._prefix}ageing_{panel.id}"] = _Notice(
                    ageing.key, name, drop, ageing_panel=panel.id
                )
        neglected: dict[str, list[int]] = {}
        for index in map(int, outlook.neglect.nonzero()[0]):
            if kind := _NOT_JUDGED.get(Reason(outlook.neglect[index])):
                neglected.setdefault(kind, []).append(index)
        for kind, panels in neglected.items():
            found[f"{self._prefix}{kind}"] = _Notice(kind, self._names(panels))
        if outlook.doubted_scale is not None and (doubted := positions(outlook.doubted_scale)):
            ratings = {self._coordinator.detector.panels[at].rated_power or 0 for at in doubted} - {0}
            kind = "rating_not_reached" if ratings else "scale_doubted"
            watts = ", ".join(f"{each:g}" for each in sorted(ratings))
            found[f"{self._prefix}{kind}"] = _Notice(kind, self._names(doubted), watts=watts)
        return found
