import { useId, type ReactNode } from "react";
import { Dialog } from "../../viewer/ui";
import { closeDialog } from "../state/store";

interface FormDialogProps {
  readonly title: string;
  /** The text of the button that submits it. */
  readonly action: string;
  readonly isDestructive?: boolean;
  /** Gets the value of the control of each name. */
  readonly onSubmit: (valueOf: (name: string) => string) => unknown;
  readonly children: ReactNode;
}

export function FormDialog({ title, action, isDestructive, onSubmit, children }: FormDialogProps): ReactNode {
  const id = useId();
  const footer = (
    <>
      <button type="button" className="button" onClick={closeDialog}>
        Cancel
      </button>
      <button type="submit" form={id} className={`button ${isDestructive ? "danger" : "primary"}`}>
        {action}
      </button>
    </>
  );
  return (
    <Dialog title={title} onClose={closeDialog} footer={footer}>
      <form
        id={id}
        className="app-stack"
        onSubmit={(event) => {
          event.preventDefault();
          const values = new FormData(event.currentTarget);
          closeDialog();
          onSubmit((name) => String(values.get(name) ?? "").trim());
        }}
      >
        {children}
      </form>
    </Dialog>
  );
}

/** The control `name`, which may not be blank. */
export function NameField({ label, suggestion }: { readonly label: string; readonly suggestion: string }): ReactNode {
  return (
    <label className="form-field">
      <span>{label}</span>
      <input
        className="input"
        name="name"
        defaultValue={suggestion}
        required
        pattern=".*\S.*"
        autoComplete="off"
        data-autofocus
        onFocus={(event) => event.currentTarget.select()}
      />
    </label>
  );
}
