import type { Comments } from "../../java";
import { withoutMarkers } from "./doc-comment";

const NOT_DOCUMENTATION = [
  // Notes to programmers and to tools.
  /^(TODO|FIXME|XXX|HACK|NOSONAR|NOPMD|noinspection|CHECKSTYLE|(end)?region\b|language=|spotless:|\$NON-NLS|<\/?editor-fold)/im,
  /\?$|^(copyright|licensed|SPDX-)/im,
  // Code that was commented out.
  /^@(?!param\s|return\s)|[{}]$|[\w)"\]];\s*(\/\/.*)?$|^(public|private|protected) .*[(=;]/m,
  // Headings of a part of the class.
  /[-=*/#~_]{3}|^(\w+ )?(fields|properties|attributes|members|constants|variables|constructors?|methods|endpoints|getters?\b.*):?$/im,
];

function documentationIn(comments: readonly string[]): string | undefined {
  const lines = comments.flatMap((comment) => withoutMarkers(comment).split("\n"));
  const text = lines.map((line) => line.trim()).join("\n");
  return text.trim() && !NOT_DOCUMENTATION.some((pattern) => pattern.test(text)) ? text : undefined;
}

/** What `//` and `/* *\/` comments say of a declaration, when they read as a description. */
export function ordinaryText({ leading, trailing }: Comments): string | undefined {
  return (trailing && documentationIn([trailing])) || (leading && documentationIn(leading));
}
