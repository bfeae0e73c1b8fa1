// A list of changes in words.
import type { Change, ChangeReport } from "../model";
import { IMPACT_ORDER } from "./kinds";

const HEADINGS: Readonly<Record<Change["impact"], string>> = {
  breaking: "Breaking",
  notable: "Worth a look",
  compatible: "Compatible",
};
const MOST_REACHED = 5;

interface Style {
  title(text: string): string;
  heading(text: string): string;
  code(text: string): string;
  words(text: string): string;
}

const oneLine = (text: string): string => text.replace(/\s+/g, " ");

const PLAIN: Style = { title: (text) => text, heading: (text) => text, code: oneLine, words: oneLine };

const MARKDOWN: Style = {
  title: (text) => `# ${text}`,
  heading: (text) => `## ${text}\n`,
  words: (text) => oneLine(text).replace(/[\\`*_[\]<>|&~#$]/g, "\\$&"),
  code(text) {
    const fence = "`".repeat(Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length)) + 1);
    return [fence, oneLine(text), fence].join(fence.length > 1 ? " " : "");
  },
};

export function changesAsMarkdown(report: ChangeReport): string {
  return written(report, MARKDOWN);
}

export function changesAsText(report: ChangeReport): string {
  return written(report, PLAIN);
}

function written({ from, to, changes }: ChangeReport, style: Style): string {
  const sections = IMPACT_ORDER.flatMap((impact) => {
    const lines = changes.filter((change) => change.impact === impact).map((change) => lineOf(change, style));
    return lines.length > 0 ? [style.heading(`${HEADINGS[impact]} (${lines.length})`), ...lines].join("\n") : [];
  });
  const title = style.title(`Changes from ${style.words(from)} to ${style.words(to)}`);
  return `${[title, ...(sections.length > 0 ? sections : ["No changes on the wire."])].join("\n\n")}\n`;
}

function lineOf({ subject, message, schemaId, operations }: Change, style: Style): string {
  const line = `- ${style.code(subject)}: ${style.words(message)}`;
  if (!schemaId) return line;
  const labels = operations.slice(0, MOST_REACHED).map(({ label }) => style.code(label));
  const rest = operations.length - labels.length;
  return `${line}\n  Reaches ${labels.join(", ")}${rest > 0 ? ` and ${rest} more` : ""}.`;
}
