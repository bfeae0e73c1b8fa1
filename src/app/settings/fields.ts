import type { NamingStrategy, Settings } from "../../model";

/** A setting as the form shows it: one piece of text. Empty text leaves the setting to the project's files. */
export interface Field {
  readonly label: string;
  readonly hint?: string;
  readonly control: "line" | "lines" | readonly (readonly [value: string, label: string])[];
  read(settings: Settings): string | undefined;
  write(text: string, settings: Settings): Settings;
}

type TextKey = { [Key in keyof Settings]-?: Settings[Key] extends string | undefined ? Key : never }[keyof Settings];

function textField(key: TextKey, label: string, control: Field["control"] = "line", hint?: string): Field {
  return { label, hint, control, read: (settings) => settings[key], write: (text) => ({ [key]: text || undefined }) };
}

const linesOf = (text: string): readonly string[] | undefined => text.match(/\S+/g) ?? undefined;

function packagesField(key: "include" | "exclude", label: string): Field {
  return {
    label,
    hint: "One a line: a package, a class or a pattern such as shop.internal.**",
    control: "lines",
    read: (settings) => settings[key]?.packages?.join("\n"),
    write(text, settings) {
      const selector = { ...settings[key], packages: linesOf(text) };
      return { [key]: Object.values(selector).some(Boolean) ? selector : undefined };
    },
  };
}

const NAMINGS: readonly NamingStrategy[] = [
  "camelCase",
  "PascalCase",
  "snake_case",
  "SNAKE_CASE",
  "kebab-case",
  "lowercase",
  "dot.case",
];

export const PRESENTATION: readonly Field[] = [
  textField("title", "Title"),
  textField("version", "Version"),
  {
    label: "Base URLs",
    hint: "One a line. The first is used in examples.",
    control: "lines",
    read: ({ servers }) => servers?.map(({ url }) => url).join("\n"),
    write: (text, { servers }) => ({
      servers: linesOf(text)?.map((url) => servers?.find((server) => server.url === url) ?? { url }),
    }),
  },
  textField("introduction", "Introduction", "lines", "Markdown, shown on the overview."),
  textField("language", "Language of headings", [
    ["en", "English"],
    ["zh", "中文"],
  ]),
  textField("accent", "Accent colour", "line", "Such as #0d9488"),
];

export const ANALYSIS: readonly Field[] = [
  packagesField("include", "Only these packages"),
  packagesField("exclude", "Leave out these packages"),
  textField(
    "naming",
    "Naming of fields",
    NAMINGS.map((naming) => [naming, naming]),
  ),
  {
    label: "Method bodies",
    control: [
      ["true", "Read them for statuses and types"],
      ["false", "Leave them unread"],
    ],
    read: ({ inference }) => inference?.toString(),
    write: (text) => ({ inference: text ? text === "true" : undefined }),
  },
  textField("responseEnvelope", "Response envelope", "line", "The class that wraps every response"),
  textField("encoding", "Encoding of sources", "line", "Such as GBK. Applies from the next drop."),
];
