import type { SchemaId } from "./schema";
import type { CheckLevel } from "./settings";
import type { Origin } from "./source";

export interface Finding {
  readonly ruleId: string;
  readonly level: Exclude<CheckLevel, "off">;
  readonly message: string;
  readonly operationId?: string;
  readonly schemaId?: SchemaId;
  readonly origin?: Origin;
}

export interface Share {
  readonly documented: number;
  readonly total: number;
}

export type Coverage = Readonly<Record<"endpoints" | "parameters" | "fields" | "statuses", Share>>;

export interface QualityReport {
  /** From 0 to 100. */
  readonly score: number;
  readonly coverage: Coverage;
  readonly groups: readonly { readonly groupId: string; readonly coverage: Coverage }[];
  readonly findings: readonly Finding[];
  /** The rules that fired. */
  readonly rules: readonly {
    readonly id: string;
    readonly title: string;
    readonly reason: string;
    readonly remedy: string;
  }[];
}

export interface Change {
  /** Such as `endpoint-removed`. */
  readonly kind: string;
  readonly impact: "breaking" | "notable" | "compatible";
  /** Where: `GET /orders/{id}`, or `Order.total` for a shared type. */
  readonly subject: string;
  readonly message: string;
  readonly schemaId?: SchemaId;
  /** What it reaches. `id` is in the newer model, and absent for an operation that was removed. */
  readonly operations: readonly { readonly id?: string; readonly label: string }[];
}

export interface ChangeReport {
  /** Names of the two versions. */
  readonly from: string;
  readonly to: string;
  readonly changes: readonly Change[];
  readonly newOperationIds: readonly string[];
  readonly changedOperationIds: readonly string[];
}
