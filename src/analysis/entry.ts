import type { OperationFacts } from "../dialects";
import type { Application, OperationDraft } from "../frameworks";
import type { ClassType } from "../java";

/** An operation with what decides its service, group and place. */
export interface Entry {
  readonly draft: OperationDraft;
  readonly owner: ClassType;
  readonly facts: OperationFacts;
  readonly application?: Application;
  readonly basePath?: string;
}
