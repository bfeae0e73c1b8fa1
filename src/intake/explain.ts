// What to tell someone whose input gave nothing: what was found, and what to do.
import { counted, type ApiModel, type Diagnostic } from "../model";
import type { Collected } from "./collect";
import { languageOf } from "./read-sources";

const GIVE_SOURCES = "Give a project's folder or zip, a sources jar, or .java files.";

export function explainNoJava({ name, entries, passedOver, refused }: Collected, found: readonly Diagnostic[]): string {
  for (const [path, reason] of refused) return `${path} cannot be read: ${reason}.`;
  const none = name ? `No Java sources were found in ${name}` : "No Java sources were found";
  const foreign = entries.filter(({ role }) => role === "other-language");
  const leftOut = found.find(({ code }) => /^(file|project|archive)-/.test(code));
  if (leftOut) return `${none}. ${leftOut.message}`;
  if (foreign[0]) {
    return `${none}, only ${counted(foreign.length, `${languageOf(foreign[0].path)} file`)}. Restdrop reads Java alone.`;
  }
  if (passedOver.classes > 0) {
    return `${none}, only ${counted(passedOver.classes, "compiled class file")}. Give the sources, or the jar whose name ends in -sources.jar.`;
  }
  if (passedOver.skippedJava > 0 || entries.some(({ doubtfulFolders }) => doubtfulFolders)) {
    return `${none} outside tests and build output. To document those, give their own folder.`;
  }
  if (entries.some(({ path }) => /^[^/]*\.(json|html?)$/i.test(path) && entries.length > 1)) {
    return `${none}. ${GIVE_SOURCES} An exported model or HTML file opens only on its own.`;
  }
  return `${none}. ${GIVE_SOURCES}`;
}

export function explainNoEndpoints({ javaFileCount, diagnostics }: ApiModel): string {
  const none = `No endpoints were found in ${counted(javaFileCount, "Java file")}.`;
  const cause =
    diagnostics.find(({ code }) => code === "other-language") ??
    diagnostics.find(({ level, code }) => level === "error" || /^(file|project|archive)-/.test(code));
  if (cause) {
    const place = cause.origin && !cause.message.includes(cause.origin.file) ? cause.origin : undefined;
    return `${none} ${place ? `${place.file}:${place.line}: ` : ""}${cause.message}`;
  }
  return `${none} Restdrop looks for controllers and resources such as Spring's @RestController and JAX-RS's @Path. Add the module that holds them, and check "include" and "exclude" in the settings.`;
}
