import { useLayoutEffect, useRef, type ReactNode } from "react";
import { Icon } from "./Icon";

interface DialogProps {
  readonly title: string;
  /** Called for Escape, the close button and a click outside. The dialog is open for as long as it is rendered. */
  readonly onClose: () => void;
  /** `wide`, or a class that sets `--dialog-width`. */
  readonly className?: string;
  readonly closeLabel?: string;
  /** The buttons at the bottom. */
  readonly footer?: ReactNode;
  /** An element with `data-autofocus` takes the focus. */
  readonly children: ReactNode;
}

export function Dialog({
  title,
  onClose,
  className = "",
  closeLabel = "Close",
  footer,
  children,
}: DialogProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);

  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    element?.querySelector<HTMLElement>("[data-autofocus]")?.focus();
    // Closing it before it leaves the page gives the focus back to what opened it.
    return () => element?.close();
  }, []);

  return (
    <dialog
      ref={dialog}
      className={`dialog ${className}`}
      aria-label={title}
      onCancel={(event) => {
        // A file chooser inside the dialog also fires `cancel`.
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        onClose();
      }}
      onMouseDown={(event) => event.target === event.currentTarget && onClose()}
    >
      <div className="dialog-head">
        <h2>{title}</h2>
        <button type="button" className="button quiet square" aria-label={closeLabel} onClick={onClose}>
          <Icon name="close" />
        </button>
      </div>
      <div className="dialog-body">{children}</div>
      {footer && <div className="dialog-foot">{footer}</div>}
    </dialog>
  );
}
