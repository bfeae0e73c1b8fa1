import { fullPath, operationLabel, type ApiModel, type ChangeReport, type Operation } from "../model";
import { gatherChanges, type Reached } from "./gather";
import { compareOperations, mediaTypesOf } from "./operations";
import { pairUp, type Pairing } from "./pairing";
import { newScope, note, TypeComparer, type Scope } from "./types";

interface Located {
  readonly operation: Operation;
  /** What a client addresses, without the names of path variables. */
  readonly route: string;
  /** The route without its method. */
  readonly address: string;
}

export function compareModels(
  before: ApiModel,
  after: ApiModel,
  names: Pick<ChangeReport, "from" | "to">,
): ChangeReport {
  const { pairs, removed, added } = pairOperations(before, after);
  const types = new TypeComparer(before, after);
  const scopes = new Map<Scope, Reached>();
  const open = (model: ApiModel, operation: Operation, id?: string): Scope => {
    const scope = newScope();
    scopes.set(scope, { ...(id !== undefined && { id }), label: operationLabel(model, operation) });
    return scope;
  };
  const whole = { direction: "request", holder: "The endpoint", path: "" } as const;
  for (const { operation } of removed) {
    note({ ...whole, scope: open(before, operation) }, { kind: "endpoint-removed", text: "was removed" });
  }
  for (const { operation } of added) {
    note({ ...whole, scope: open(after, operation, operation.id) }, { kind: "endpoint-added", text: "is new" });
  }
  for (const [{ operation: old }, { operation: now }] of pairs) {
    compareOperations(types, open(after, now, now.id), old, now);
  }
  const changes = gatherChanges(scopes, types.finish());
  const touched = changes.filter(({ kind }) => kind !== "endpoint-added").flatMap(({ operations }) => operations);
  return {
    from: names.from,
    to: names.to,
    changes,
    newOperationIds: added.map(({ operation }) => operation.id),
    changedOperationIds: [...new Set(touched.flatMap(({ id }) => id ?? []))],
  };
}

/** Several operations can share a route. Those most alike pair up first. */
function pairOperations(before: ApiModel, after: ApiModel): Pairing<Located> {
  const service = ({ operation }: Located): string => operation.serviceId;
  const variant = ({ operation }: Located): string => {
    if (operation.kind !== "http") return operation.parameters.map(({ type }) => type.javaName).join();
    const answers = operation.responses.flatMap(({ contents }) => contents);
    return `${mediaTypesOf(operation.body?.contents ?? [])} ${mediaTypesOf(answers)} ${patternsOf(operation.template)}`;
  };
  const [old, now] = [locate(before), locate(after)];
  const takesAnyMethod = ({ operation }: Located): boolean =>
    operation.kind === "http" && operation.isAnyMethod === true;
  const anyMethod = new Set([...old, ...now].filter(takesAnyMethod).map(({ address }) => address));
  return pairUp(
    old,
    now,
    (one) => `${one.route} ${service(one)} ${variant(one)} ${one.operation.handler.methodName}`,
    (one) => `${one.route} ${service(one)} ${variant(one)}`,
    (one) => `${one.route} ${service(one)}`,
    (one) => `${one.route} ${variant(one)}`,
    (one) => one.route,
    (one) => (anyMethod.has(one.address) ? one.address : one.route),
  );
}

function patternsOf(template = ""): string {
  return template.replace(/\{[\w.-]+/g, "{");
}

/** What the project only calls is not its API, unless clients are all that it has. */
function locate(model: ApiModel): readonly Located[] {
  const served = model.operations.filter((operation) => operation.kind !== "http" || !operation.isCalled);
  return (served.length > 0 ? served : model.operations).map((operation) => {
    const conditions = operation.kind === "http" ? operation.conditions?.map((one) => `${one.in} ${one.text}`) : [];
    const path = fullPath(model, operation).replace(/\{[^{}]*\}/g, "{}");
    const address = [operation.kind, path, ...(conditions ?? []).sort()].join(" ");
    return { operation, address, route: `${operation.method} ${address}` };
  });
}
