import type { KeyboardEvent } from "react";

/** Arrow keys, Home and End among the items of a menu or a row of tabs. Gives the item that took the focus. */
export function moveFocus(
  event: KeyboardEvent<HTMLElement>,
  selector: string,
  backKey: string,
  forwardKey: string,
): HTMLElement | undefined {
  const items = [...event.currentTarget.querySelectorAll<HTMLElement>(selector)];
  const current = items.findIndex((item) => item === document.activeElement);
  const index = { [backKey]: current - 1, [forwardKey]: (current + 1) % items.length, Home: 0, End: -1 }[event.key];
  if (index === undefined || current < 0) return undefined;
  event.preventDefault();
  items.at(index)?.focus();
  return items.at(index);
}
