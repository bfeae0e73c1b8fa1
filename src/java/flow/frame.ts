import type { Expression } from "../code";
import type { Field, Located, Method, TypeDeclaration } from "../declarations";
import type { JavaProject } from "../java-project";
import { NO_BINDINGS, type Bindings, type ClassType, type JavaType } from "../types";
import type { Lineage } from "./throwables";
import { anyOf, united, type Single, type Trail, type Value } from "./values";

/** How many objects away from the first method errors are looked for. An object's own and static methods are free. */
export const CALL_DEPTH = 2;
/** With more Java files than this, the last of those objects, and static methods behind the first, are entered only through methods named like checks. */
const LARGE_PROJECT = 2000;
/** The longest chain of calls, whoever owns them. */
export const LONGEST_TRAIL = 12;

/** A variable that every method sees, for a library's mutable state. */
export const AMBIENT = "#ambient";

/** Something that a method does besides returning: `thrown`, or what the library emits. */
export interface Effect {
  readonly kind: string;
  readonly value: Value;
  readonly trail: Trail;
}

export interface Call {
  readonly frame: Frame;
  readonly at: Located;
  readonly receiver: Single;
  readonly name: string;
  readonly arguments: readonly Value[];
  readonly typeArguments?: () => readonly JavaType[];
  /** `super.name()`: the class whose method is meant. */
  readonly via?: ClassType;
  /** Where in the frame's effects those of the receiver begin. */
  readonly effectsFrom?: number;
}

/** What the flow's user knows of classes with no source. */
export interface Library {
  /** The result of a call that it models. */
  call(call: Call): Value | undefined;
  create(typeName: string, type: () => JavaType | undefined, given: readonly Value[], trail: Trail): Value | undefined;
  /** Whether a method may make a call that emits an effect, judged by its text. */
  isMentionedIn(method: Method): boolean;
  /** Whether a type written so is one that it models. */
  modelsType(typeName: string): boolean;
  superclassOf(exception: ClassType): string | undefined;
}

/** What lasts for a whole project. */
export interface Flow {
  readonly java: JavaProject;
  readonly library: Library;
  readonly isLarge: boolean;
  readonly summaries: Map<Method, Map<string, readonly Effect[]>>;
  /** What factories of exceptions have made, by their arguments. */
  readonly exceptions: Map<Method, Map<string, Value>>;
  /** The methods whose summaries are being made, so that recursion ends. */
  readonly reading: Set<Method>;
  /** By the depth that is left. */
  readonly relevance: readonly Map<Method, boolean>[];
  readonly implementations: Map<TypeDeclaration, readonly TypeDeclaration[]>;
  /** By superclass, then by subclass: whether the first's summaries hold for the second. */
  readonly sharing: Map<TypeDeclaration, Map<TypeDeclaration | undefined, boolean>>;
  readonly statics: Map<Field, Value>;
  /** What names stand for that mean the same on every run. */
  readonly names: Map<Expression, Value>;
  readonly lineages: Map<TypeDeclaration | string, Lineage>;
  /** What is left for the current question. At zero, everything further is unknown. */
  steps: number;
}

export type Variables = Map<string, Value>;

export interface Exit {
  readonly value: Value;
  readonly variables: Variables;
  /** Absent at the end of the body. */
  readonly at?: Located;
}

/** One reading of one body. */
export interface Frame {
  readonly flow: Flow;
  readonly bindings: () => Bindings;
  readonly trail: Trail;
  readonly depth: number;
  readonly effects: Effect[];
  /** Only values are wanted, so no call is followed for its effects. */
  readonly isQuiet: boolean;
  readonly exits: Exit[];
  /** What was raised while each variable got its value, for a chain that recovers from it later. */
  raisedInto: Map<Value, readonly Effect[]> | undefined;
  variables: Variables;
  /** Pending `break`, `continue` and `yield`. */
  jumps: Exit[];
}

export function createFlow(java: JavaProject, library: Library): Flow {
  const relevance = Array.from({ length: CALL_DEPTH + 1 }, () => new Map<Method, boolean>());
  const isLarge = java.files.filter(({ path }) => path.endsWith(".java")).length > LARGE_PROJECT;
  return {
    java,
    library,
    isLarge,
    relevance,
    summaries: new Map(),
    exceptions: new Map(),
    reading: new Set(),
    implementations: new Map(),
    sharing: new Map(),
    statics: new Map(),
    names: new Map(),
    lineages: new Map(),
    steps: 0,
  };
}

export function newFrame(
  base: Pick<Frame, "flow" | "bindings" | "trail" | "depth" | "effects" | "isQuiet">,
  variables: Variables = new Map(),
): Frame {
  const { flow, bindings, trail, depth, effects, isQuiet } = base;
  return { flow, bindings, trail, depth, effects, isQuiet, variables, exits: [], jumps: [], raisedInto: undefined };
}

export function initializerFrame(flow: Flow): Frame {
  return newFrame({ flow, bindings: () => NO_BINDINGS, trail: [], depth: 0, effects: [], isQuiet: true });
}

export function quietly({ flow, bindings, trail, depth }: Frame, variables?: Variables): Frame {
  return newFrame({ flow, bindings, trail, depth, effects: [], isQuiet: true }, variables);
}

export function trailTo({ frame, at }: Pick<Call, "frame" | "at">): Trail {
  return frame.trail.concat(at);
}

export function emit(call: Pick<Call, "frame" | "at">, kind: string, value: Value): void {
  call.frame.effects.push({ kind, value, trail: trailTo(call) });
}

/** Continues from where these paths meet. False when there are none. */
export function meet(frame: Frame, paths: readonly Variables[]): boolean {
  if (paths.length === 0) return false;
  frame.variables = paths.reduce((all, path) => united(all, path, either));
  return true;
}

/** What only one path has checked is unchecked again. */
function either(one: Value, two: Value): Value {
  return unchecked(one) === unchecked(two) ? unchecked(one) : anyOf([one, two]);
}

function unchecked(value: Value): Value {
  return (value.kind === "opaque" && value.unchecked) || value;
}
