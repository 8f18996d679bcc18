"""What an administrator can tell an array. Each answer checks every panel before it changes any."""

from collections.abc import Callable
from datetime import timedelta

from homeassistant.core import Context, HomeAssistant
from homeassistant.exceptions import ServiceValidationError, Unauthorized

from ..const import DOMAIN
from ..coordinator import ArrayCoordinator
from ..core import Guard, Loss
from ..core.arrays import DAY, HOUR
from ..protect.switchboard import now

SHORTEST_PAUSE, USUAL_PAUSE, LONGEST_PAUSE = timedelta(minutes=1), timedelta(hours=2), timedelta(days=7)

type Answer = Callable[[ArrayCoordinator, list[int]], None]


def refusal(key: str, name: str = "") -> ServiceValidationError:
    """Return the error that explains why nothing was done."""
    return ServiceValidationError(
        translation_domain=DOMAIN, translation_key=key, translation_placeholders={"name": name}
    )


async def async_require_admin(hass: HomeAssistant, context: Context) -> None:
    """Refuse a user who is no administrator. Automations, which only administrators can write, pass."""
    if context.user_id:
        user = await hass.auth.async_get_user(context.user_id)
        if user is None or not user.is_admin:
            raise Unauthorized(context)


def _refuse_if(array: ArrayCoordinator, key: str, panels: list[int]) -> None:
    if panels:
        raise refusal(key, ", ".join(map(array.panel_name, panels)))


def _overheated(array: ArrayCoordinator, panels: list[int]) -> list[int]:
    return [at for at in panels if array.data.verdicts[at].overheating]


def retest(array: ArrayCoordinator, panels: list[int]) -> None:
    """End the alerts, so that the panels are reconnected and judged again."""
    core = array.protector.core
    kept = [at for at in panels if core.guard(at) is Guard.KEPT_OFF]
    # For a whole array, the other panels are still worth retesting.
    for key, held in (("stays_off_overheated", _overheated(array, panels)), ("stays_off_kept", kept)):
        _refuse_if(array, key, held if held == panels else [])
    core.reconnect(panels)


def pause(array: ArrayCoordinator, panels: list[int], duration: timedelta = USUAL_PAUSE) -> None:
    """Reconnect the panels, and let shade cut nothing for a while."""
    array.protector.core.pause(panels, now() + duration.total_seconds())


def keep_off(array: ArrayCoordinator, panels: list[int]) -> None:
    """Open the switches until a person says otherwise."""
    core, in_strings = array.protector.core, array.options.in_strings
    _refuse_if(array, "has_no_switch", [at for at in panels if in_strings or not core.switch_of(at)])
    core.keep_off(panels)


def resume(array: ArrayCoordinator, panels: list[int]) -> None:
    """End a pause, or keeping off."""
    array.protector.core.resume(panels)


def end_pause(array: ArrayCoordinator, panels: list[int]) -> None:
    """End a pause, and leave off what is kept off."""
    array.protector.core.end_pause(panels)


def not_shade(array: ArrayCoordinator, panels: list[int]) -> None:
    """End the alerts, and allow such shortfalls for a while."""
    detector, time = array.detector, now()
    _refuse_if(array, "learns_nothing", [] if detector.has_outlook else panels)
    standing = [at for at in panels if array.data.verdicts[at].alert or array.data.verdicts[at].reconnect]
    # A notification may be answered hours after its alert has ended.
    meant = standing or [at for at in panels if len(panels) == 1 and time - detector.last_alert(at)[0] < DAY]
    _refuse_if(array, "stays_off_overheated", _overheated(array, meant or panels))
    _refuse_if(array, "no_alert", [] if meant else panels)
    _refuse_if(array, "diode_conducts", [at for at in meant if detector.last_alert(at)[1] >= Loss.STEP])
    for at in meant:
        since = min(time, detector.last_alert(at)[0])
        excused = detector.excuse(at, since, time if standing else min(time, since + HOUR))
        _refuse_if(array, "diode_conducts", [] if excused else [at])
        array.protector.not_shade_at[array.options.panels[at].id] = time
        array.protector.core.retest([at])


def undo_not_shade(array: ArrayCoordinator, panels: list[int]) -> None:
    """Allow no excused shortfall any more."""
    for at in panels:
        array.detector.unexcuse(at)
        array.protector.not_shade_at.pop(array.options.panels[at].id, None)


def relearn(array: ArrayCoordinator, panels: list[int]) -> None:
    """Forget what is known of the panels."""
    _refuse_if(array, "learns_nothing", [] if array.detector.has_outlook else panels)
    for at in panels:
        array.detector.relearn(at)
        array.protector.not_shade_at.pop(array.options.panels[at].id, None)
    array.protector.core.retest(panels)


def start_switch_test(array: ArrayCoordinator, _: list[int]) -> None:
    """Start the test of all the switches."""
    core, name = array.protector.core, array.config_entry.title
    if array.options.in_strings or not any(each.wiring.panels for each in core.switches.values()):
        raise refusal("has_no_switch", name)
    if core.test.is_running:
        raise refusal("test_running", name)
    if not core.can_record:
        raise refusal("test_not_saved", name)
    if not core.start_test(now()):
        raise refusal("test_needs_light", name)


def stop_switch_test(array: ArrayCoordinator, _: list[int]) -> None:
    """End the test, which puts its switch back."""
    array.protector.core.stop_test()


async def async_give(array: ArrayCoordinator, answer: Answer, panels: list[int]) -> None:
    """Apply an answer, and return once it is saved and shown."""
    array.protector.review()
    answer(array, panels)
    array.protector.review()
    array.renew_outlook()
    is_saved = await array.protector.async_save()
    await array.store.async_save(array.detector, whole=False)
    await array.async_refresh()
    if not is_saved:
        raise refusal("not_saved", array.config_entry.title)
