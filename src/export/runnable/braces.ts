import { parseJson } from "../../requests";
import { omission, routeLabel } from "../shared/omissions";
import type { Call } from "./calls";

/** `mediaType` is that of a body. */
export type Escape = (text: string, mediaType?: string) => string;

/**
 * Postman and `.http` clients take `{{x}}` for a variable, or even for script, and share no escape for it.
 * JSON and XML have escapes of their own. Any other text gets a space, and is reported.
 */
export class BraceGuard {
  private readonly altered: string[] = [];

  of({ operation }: Call): Escape {
    return (text, mediaType = "") => {
      if (!text.includes("{{")) return text;
      if (mediaType.includes("json") && parseJson(text) !== undefined) return text.replace(/(?<=\{)\{/g, "\\u007b");
      if (mediaType.includes("xml")) return text.replace(/(?<=\{)\{/g, "&#123;");
      this.altered.push(routeLabel(operation));
      return spaceBraces(text);
    };
  }

  omissions(): readonly string[] {
    return omission("A space is put into {{, which would be read as a variable", this.altered);
  }
}

export function spaceBraces(text: string): string {
  return text.replace(/\{(?=\{)/g, "{ ");
}
