import type { ComponentProps, ReactNode } from "react";
import { choiceOfFiles, type Choice } from "../files/choice";

interface FileInputProps extends ComponentProps<"input"> {
  readonly takes: "files" | "folder";
  readonly onChoose: (choice: Choice) => void;
}

/** Invisible: put it in a label that looks like a button. It takes any file, so that a wrong one is explained. */
export function FileInput({ takes, onChoose, ...rest }: FileInputProps): ReactNode {
  return (
    <input
      {...rest}
      {...(takes === "folder" && { webkitdirectory: "" })}
      type="file"
      multiple
      className="visually-hidden"
      onChange={({ currentTarget }) => {
        const picked = [...(currentTarget.files ?? [])];
        // Otherwise picking the same file again would not count as a change.
        currentTarget.value = "";
        if (picked.length > 0) onChoose(choiceOfFiles(picked));
      }}
    />
  );
}
