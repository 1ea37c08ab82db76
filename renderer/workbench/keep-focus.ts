import { dock } from './dock';

/** Long enough for a dialog or a menu to hand the focus on by itself. */
const GRACE_MS = 120;

const canHoldFocus = (element: HTMLElement) =>
  element.isConnected && !element.matches(':disabled, .part:not([data-visible]), .part:not([data-visible]) *');

function focusablesAround(element: HTMLElement | null | undefined): HTMLElement[] {
  const around = element?.parentElement?.closest<HTMLElement>('section[tabindex], [role$="dialog"]');
  return around ? [around, ...focusablesAround(around)] : [];
}

/**
 * When the focused control is removed or disabled, the keyboard moves to the section, dialog or part around it, and
 * Tab goes on from there. Never to another control: a second Enter must not press what the user did not choose.
 */
export function keepFocus(): void {
  let trail: readonly HTMLElement[] = [];
  let timer: ReturnType<typeof setTimeout> | undefined;

  function rescue() {
    timer = undefined;
    const [last] = trail;
    const focused = document.activeElement;
    if ((last && canHoldFocus(last)) || (focused !== document.body && focused !== last)) return;
    const activePart = `.part[data-instance="${CSS.escape(dock().activePanel?.id ?? '')}"]`;
    (trail.find(canHoldFocus) ?? document.querySelector<HTMLElement>(activePart))?.focus({ preventScroll: true });
  }

  addEventListener('focusin', ({ target }) => {
    if (target instanceof HTMLElement) trail = [target, ...focusablesAround(target)];
  });
  new MutationObserver(() => (timer ??= setTimeout(rescue, GRACE_MS))).observe(document.body, {
    subtree: true,
    childList: true,
    attributeFilter: ['disabled', 'data-visible'],
  });
}
