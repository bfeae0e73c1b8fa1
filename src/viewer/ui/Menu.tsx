import { useId, useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { Icon, type IconName } from "./Icon";
import { moveFocus } from "./move-focus";

const GAP = 6;
const MARGIN = 8;
const ITEMS = '[role^="menuitem"]:not(:disabled)';

interface MenuProps {
  /** What the button shows. */
  readonly label: ReactNode;
  /** The button's accessible name, where the label is only an icon. */
  readonly name?: string;
  /** The button's classes. */
  readonly className?: string;
  /** The edge of the button that the menu lines up with. */
  readonly align?: "start" | "end";
  readonly children: ReactNode;
}

export function Menu({ label, name, className = "button", align = "end", children }: MenuProps): ReactNode {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const menu = useRef<HTMLDivElement>(null);
  const [isOpen, setOpen] = useState(false);

  useLayoutEffect(() => {
    if (!isOpen || !button.current || !menu.current) return;
    place(menu.current, button.current.getBoundingClientRect(), align);
    menu.current.querySelector<HTMLElement>(ITEMS)?.focus({ preventScroll: true });
  }, [isOpen, align]);

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (event.key === "Tab") event.currentTarget.hidePopover();
    else moveFocus(event, ITEMS, "ArrowUp", "ArrowDown");
  }

  return (
    <>
      <button
        ref={button}
        id={`${id}-button`}
        type="button"
        className={className}
        popoverTarget={id}
        aria-haspopup="menu"
        aria-expanded={isOpen}
        aria-label={name}
        title={name}
      >
        {label}
      </button>
      <div
        ref={menu}
        id={id}
        className="menu"
        popover="auto"
        role="menu"
        tabIndex={-1}
        aria-labelledby={`${id}-button`}
        style={{ visibility: isOpen ? undefined : "hidden" }}
        onToggle={(event) => setOpen(event.newState === "open")}
        onKeyDown={onKeyDown}
      >
        {isOpen && children}
      </div>
    </>
  );
}

function place(menu: HTMLElement, anchor: DOMRect, align: "start" | "end"): void {
  const below = innerHeight - anchor.bottom - GAP - MARGIN;
  const above = anchor.top - GAP - MARGIN;
  const opensUp = menu.scrollHeight > below && above > below;
  menu.style.maxHeight = `${opensUp ? above : below}px`;
  menu.style.left = "0";
  const left = align === "start" ? anchor.left : anchor.right - menu.offsetWidth;
  menu.style.left = `${Math.max(MARGIN, Math.min(left, innerWidth - menu.offsetWidth - MARGIN))}px`;
  menu.style.top = `${opensUp ? anchor.top - GAP - menu.offsetHeight : anchor.bottom + GAP}px`;
}

interface MenuItemProps {
  readonly onSelect: () => void;
  readonly icon?: IconName;
  /** A second, smaller line. */
  readonly hint?: ReactNode;
  /** Makes the item one of a set of choices, or with `staysOpen` a check box. */
  readonly checked?: boolean;
  readonly staysOpen?: boolean;
  readonly disabled?: boolean;
  readonly children: ReactNode;
}

export function MenuItem({ onSelect, icon, hint, checked, staysOpen, disabled, children }: MenuItemProps): ReactNode {
  return (
    <button
      type="button"
      className="menu-item"
      role={checked === undefined ? "menuitem" : staysOpen ? "menuitemcheckbox" : "menuitemradio"}
      aria-checked={checked}
      disabled={disabled}
      onClick={(event) => {
        if (!staysOpen) event.currentTarget.closest<HTMLElement>("[popover]")?.hidePopover();
        onSelect();
      }}
    >
      {icon && <Icon name={icon} />}
      <span>
        {children} {hint && <small>{hint}</small>}
      </span>
      {checked && <Icon name="check" />}
    </button>
  );
}
