import { useEffect, useState, type ReactNode } from "react";
import { Icon } from "../../viewer/ui";
import { choiceOfDrop } from "../files/drop";
import { addSources, importAsNew } from "../state/importing";
import { showDialog, useApp } from "../state/store";

const carriesFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false;
const isInside = ({ target }: DragEvent, selector: string): boolean =>
  target instanceof Element && target.closest(selector) !== null;

/** A visible file field, such as the request panel's, takes its own drops. */
const isOurs = (event: DragEvent): boolean => carriesFiles(event) && !isInside(event, 'input[type="file"]');

function receive(event: DragEvent): void {
  const choice = event.dataTransfer && choiceOfDrop(event.dataTransfer);
  if (!choice) return;
  const { open } = useApp.getState();
  if (!open) void importAsNew(choice);
  else if (isInside(event, ".app-add-target")) void addSources(open.project.record.id, choice);
  else showDialog({ kind: "drop", choice });
}

/** Makes the whole window take files. */
export function DropTarget(): ReactNode {
  const [isOver, setOver] = useState(false);

  useEffect(() => {
    const listening = new AbortController();
    // Captured, so that the editor does not take a dropped file for text.
    const options = { signal: listening.signal, capture: true };
    const claim = (event: DragEvent): boolean => {
      if (!isOurs(event)) return false;
      event.preventDefault();
      event.stopPropagation();
      return true;
    };
    const onDrop = (event: DragEvent): void => {
      setOver(false);
      if (claim(event)) receive(event);
    };
    addEventListener("dragover", (event) => setOver(claim(event) && !isInside(event, ".app-add-target")), options);
    addEventListener("dragleave", (event) => event.relatedTarget ?? setOver(false), options);
    addEventListener("drop", onDrop, options);
    return () => listening.abort();
  }, []);

  return (
    isOver && (
      <div className="app-drop-veil">
        <p>
          <Icon name="upload" size={20} /> Drop it anywhere
        </p>
      </div>
    )
  );
}
