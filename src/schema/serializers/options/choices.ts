import type { TypeDeclaration } from "../../../java";
import type { NamingStrategy, Settings } from "../../../model";
import type { Form, Options } from "../serializer";

export type Library = NonNullable<Settings["serializer"]>;

/** What one source of configuration changes. Later sources win. */
export interface Choices {
  library?: Library;
  naming?: NamingStrategy;
  dateFormat?: string;
  /** A mapper that the project builds itself starts from Jackson's defaults, not from its framework's. */
  isOwnMapper?: boolean;
  readonly visibility: {
    -readonly [Kind in keyof NonNullable<Options["visibility"]>]: NonNullable<Options["visibility"]>[Kind];
  };
  readonly features: Map<string, boolean>;
  readonly forms: Map<string, Form>;
  readonly mixIns: Map<string, TypeDeclaration>;
  readonly subtypes: Options["subtypes"][number][];
}

export function noChoices(): Choices {
  return { visibility: {}, features: new Map(), forms: new Map(), mixIns: new Map(), subtypes: [] };
}

const ACCESSORS = ["field", "getter", "isGetter", "setter", "creator"] as const;

/** `accessor` is a `PropertyAccessor` in any spelling, `ALL` too. */
export function setVisibility(choices: Choices, accessor: string, level: Choices["visibility"]["field"]): void {
  const name = accessor.replace(/[-_]/g, "").toLowerCase();
  for (const kind of ACCESSORS)
    if (level && (name === "all" || name === kind.toLowerCase())) choices.visibility[kind] = level;
}
