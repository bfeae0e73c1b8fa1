import { InputError, type Diagnostic, type SourceFile } from "../model";
import type { Entry } from "./collect";
import { pathsNamedIn } from "./named-files";
import type { RawInput } from "./raw-input";
import { readSources } from "./read-sources";

export const SETTINGS_FILE = "restdrop.json";

/** Settings from outside the project, as the `restdrop.json` at its top, followed by the files that they name. */
export async function readSettingsFile(
  input: RawInput,
  findBeside: (path: string) => RawInput | undefined,
): Promise<readonly [SourceFile, ...SourceFile[]]> {
  const refuse = ({ code, message }: Diagnostic): void => {
    if (!code.startsWith("encoding-")) throw new InputError(message.replace(SETTINGS_FILE, input.path));
  };
  const entry: Entry = { path: SETTINGS_FILE, role: "configuration", input };
  const [settings = { path: SETTINGS_FILE, text: "" }] = await readSources([entry], {}, refuse);
  const named = [...new Set(pathsNamedIn(settings))].flatMap((written): Entry | [] => {
    const found = findBeside(written);
    return found ? { path: written.replace(/^(\.{0,2}\/)+/, ""), role: "nameable", input: found } : [];
  });
  const files = await readSources([entry, ...named], {}, refuse);
  return [settings, ...files.filter(({ path }) => path !== SETTINGS_FILE)];
}
