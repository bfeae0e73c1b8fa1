import type { Change, Direction } from "../model";

type Impact = Change["impact"];

/** What each kind of change does to clients, in what they send and in what they receive. */
const IMPACTS = {
  "endpoint-removed": ["breaking", "breaking"],
  "endpoint-added": ["compatible", "compatible"],
  "methods-removed": ["breaking", undefined],
  deprecated: ["notable", "notable"],
  "access-stricter": ["breaking", "breaking"],
  "access-looser": ["compatible", "compatible"],
  "access-changed": ["notable", "notable"],
  "required-added": ["breaking", "compatible"],
  "optional-added": ["compatible", "compatible"],
  removed: ["notable", "breaking"],
  "became-required": ["breaking", "compatible"],
  "became-optional": ["compatible", "notable"],
  "default-changed": ["notable", undefined],
  "type-changed": ["breaking", "breaking"],
  "type-widened": ["compatible", "breaking"],
  "type-narrowed": ["breaking", "compatible"],
  "type-unknown": ["notable", "notable"],
  "constraint-tighter": ["breaking", "compatible"],
  "constraint-looser": ["compatible", "notable"],
  "value-removed": ["breaking", "compatible"],
  "value-added": ["compatible", "notable"],
  "media-type-removed": ["breaking", "breaking"],
  "media-type-added": ["compatible", "compatible"],
  "success-status-changed": [undefined, "breaking"],
  "success-status-added": [undefined, "notable"],
  "error-status-added": [undefined, "compatible"],
  "error-status-removed": [undefined, "compatible"],
} as const satisfies Record<string, readonly [Impact | undefined, Impact | undefined]>;

export type ChangeKind = keyof typeof IMPACTS;

/** A change before it is placed and judged. The text follows the name of what changed: "was removed". */
export interface Difference {
  readonly kind: ChangeKind;
  readonly text: string;
}

/** Undefined for what means nothing in that direction. */
export function impactOf(kind: ChangeKind, direction: Direction): Impact | undefined {
  return IMPACTS[kind][direction === "request" ? 0 : 1];
}

export const IMPACT_ORDER: readonly Impact[] = ["breaking", "notable", "compatible"];
