/** Gives a double tap the effect of one. By the second, another button may lie under the finger. */

const [WITHIN_MS, WITHIN_PX] = [500, 24];
let last: MouseEvent | undefined;
let lastTarget: EventTarget | undefined;

function dropSecondTap(event: MouseEvent): void {
  // A card on the page sees the same event again.
  if (event === last) return;
  const path = event.composedPath();
  const target = path.find((each) => each instanceof HTMLButtonElement) ?? path[0];
  const byKeyboard = event.detail === 0;
  const again =
    last &&
    event.timeStamp - last.timeStamp < WITHIN_MS &&
    (byKeyboard
      ? target === lastTarget
      : Math.hypot(event.clientX - last.clientX, event.clientY - last.clientY) < WITHIN_PX);
  // Enter in a field presses the form's button, and saving twice does no harm.
  if (target instanceof HTMLButtonElement && target.form && byKeyboard) return;
  [last, lastTarget] = [event, target];
  if (again && (target instanceof HTMLButtonElement || target instanceof HTMLDialogElement)) {
    event.stopPropagation();
    event.preventDefault();
  }
}

export function ignoreDoubleTaps(host: HTMLElement): void {
  host.addEventListener("click", dropSecondTap, { capture: true });
}
