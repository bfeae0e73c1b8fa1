// Exceptions: their ancestry beyond the sources, and what their library constructors keep.
import type { Method, TypeDeclaration } from "../declarations";
import type { Bound } from "../java-project";
import { isNamed, NameTable } from "../name-table";
import { remembered } from "../semantics/memo";
import { libraryType, upperBound, type ClassType, type JavaType } from "../types";
import { agreed, type Truth } from "./conditions";
import { emit, type Call, type Flow } from "./frame";
import { classOf, staticType } from "./typing";
import { exactly, isNull, NULL, resolve, settle, UNKNOWN, type Single, type Value } from "./values";

const BROAD = ["java.lang.Throwable", "java.lang.Exception", "java.lang.RuntimeException", "java.lang.Error"];

const SUBCLASSES: Readonly<Record<string, string>> = {
  "java.lang.Throwable": "lang.Exception lang.Error",
  "java.lang.Error": "lang.AssertionError",
  "java.lang.Exception": `lang.RuntimeException lang.InterruptedException io.IOException sql.SQLException
    text.ParseException net.URISyntaxException security.GeneralSecurityException util.concurrent.ExecutionException
    util.concurrent.TimeoutException`,
  "java.lang.RuntimeException": `lang.IllegalArgumentException lang.IllegalStateException lang.NullPointerException
    lang.UnsupportedOperationException lang.SecurityException lang.ArithmeticException lang.ClassCastException
    lang.IndexOutOfBoundsException util.NoSuchElementException io.UncheckedIOException time.DateTimeException
    util.concurrent.CompletionException util.ConcurrentModificationException`,
  "java.lang.IllegalArgumentException": "lang.NumberFormatException security.InvalidParameterException",
  "java.time.DateTimeException": "time.format.DateTimeParseException",
  "java.io.IOException": "io.FileNotFoundException io.UnsupportedEncodingException net.MalformedURLException",
};

let superclasses: NameTable<string> | undefined;

function librarySuperclass(type: ClassType, flow: Flow): string | undefined {
  superclasses ??= new NameTable(
    Object.entries(SUBCLASSES).map(([parent, names]) => [names.split(/\s+/).map((name) => `java.${name}`), parent]),
  );
  return superclasses.get(type) ?? flow.library.superclassOf(type);
}

export interface Lineage {
  /** Nearest first. */
  readonly types: readonly ClassType[];
  /** False when it ends at a class whose own superclass is not known. */
  readonly isComplete: boolean;
  readonly answers: Map<TypeDeclaration | string, Truth>;
}

export function lineageOf(type: ClassType, flow: Flow): Lineage {
  return remembered(flow.lineages, type.declaration ?? type.name, () => traceLineage(type, flow));
}

function traceLineage(type: ClassType, flow: Flow): Lineage {
  const types = [...flow.java.ancestry(type)];
  let isComplete = true;
  for (const ancestor of types) {
    if (ancestor.declaration || isNamed(ancestor, ["java.lang.Throwable", "java.lang.Object", "java.io.Serializable"]))
      continue;
    const parent = librarySuperclass(ancestor, flow);
    if (parent) types.push(libraryType(parent));
    else isComplete = false;
  }
  return { types, isComplete, answers: new Map() };
}

export function isSameClass(left: ClassType, right: ClassType): boolean {
  return left.declaration
    ? left.declaration === right.declaration
    : isNamed(left, right.candidates) || isNamed(right, left.candidates);
}

export function isSubclass(type: ClassType, wanted: ClassType, flow: Flow): Truth {
  const lineage = lineageOf(type, flow);
  return remembered(lineage.answers, wanted.declaration ?? wanted.name, () => descendsFrom(lineage, wanted));
}

function descendsFrom({ types, isComplete }: Lineage, wanted: ClassType): Truth {
  if (isNamed(wanted, "java.lang.Object") || types.some((ancestor) => isSameClass(ancestor, wanted))) return true;
  if (isComplete || wanted.declaration) return false;
  if (isNamed(wanted, BROAD)) {
    const isException = types.some((ancestor) => /(Exception|Problem)$/.test(ancestor.simpleName));
    return (
      isException && (isNamed(wanted, BROAD.slice(0, 2)) || (isNamed(wanted, "java.lang.Error") ? false : undefined))
    );
  }
  // Classes of unrelated libraries do not extend each other.
  const vendorOf = ({ name }: ClassType): string => name.split(".", 2).join(".");
  const isKin = types.some((one) => !one.declaration && vendorOf(one) === vendorOf(wanted));
  return isKin && !isNamed(wanted, "java.lang.String") ? undefined : false;
}

/** `ifUnsure` answers for an alternative of which it cannot be told. */
export function isInstanceOf(value: Value, wanted: () => JavaType, flow: Flow, ifUnsure?: boolean): Truth {
  const test = (option: Single): Truth => {
    if (isNull(option)) return false;
    if (option.kind !== "object" && option.kind !== "opaque") return undefined;
    const isExact = option.kind === "object" || option.isExact;
    if (!isExact && ifUnsure === undefined) return undefined;
    const [type, other] = [option.type(), wanted()];
    if (type?.kind === "class" && other.kind === "class") return isSubclass(type, other, flow);
    return type && (type.kind === other.kind ? undefined : false);
  };
  return agreed(settle(value).map((option) => test(option) ?? ifUnsure));
}

/** Whether naming this exception says more than "it may fail". */
export function isSpecific(type: JavaType | undefined): type is ClassType {
  return type?.kind === "class" && !isNamed(type, [...BROAD, "java.io.IOException", "java.lang.InterruptedException"]);
}

/** An exception that was only caught by its type is not known to be thrown, and so is left out. */
export function raise(place: Pick<Call, "frame" | "at">, thrown: Value): void {
  if (place.frame.isQuiet && place.frame.trail.length > 0) return;
  for (const option of resolve(thrown)) {
    if (option.kind === "object") emit(place, "thrown", option);
    const type = option.kind === "opaque" && !option.isExact ? upperBound(option.type()) : undefined;
    if (isSpecific(type)) emit(place, "thrown", exactly(type));
  }
}

/** Raises what a `throws` clause names, unless the code was seen to throw it. */
export function raiseDeclared(place: Pick<Call, "frame" | "at">, { member, bindings }: Bound<Method>): void {
  const { flow, effects } = place.frame;
  for (const written of member.throws) {
    const type = flow.java.resolve(written, bindings);
    if (!isSpecific(type) || type.declaration?.modifiers.has("abstract")) continue;
    const isSeen = effects.some(({ kind, value }) => kind === "thrown" && isInstanceOf(value, () => type, flow));
    if (!isSeen) emit(place, "thrown", exactly(type));
  }
}

/** `getMessage()` and `getCause()` where no class of the project overrides them. */
export function callOnThrowable({ receiver, name, frame }: Call): Value | undefined {
  const given = receiver.kind === "object" ? receiver.state().libraryArguments : [];
  if (name === "getCause" && (receiver.kind === "object" || (receiver.kind === "opaque" && receiver.isExact))) {
    const isCause = (value: Value): boolean => {
      const type = classOf(value.kind === "choice" ? (value.options[0] ?? UNKNOWN) : value);
      return !!type && isSubclass(type, libraryType("java.lang.Throwable"), frame.flow) === true;
    };
    return given.find(isCause) ?? NULL;
  }
  if (!/^get(Localized)?Message$|^getReason$/.test(name)) return undefined;
  return given.find((value) => isNamed(staticType(value), "java.lang.String"));
}
