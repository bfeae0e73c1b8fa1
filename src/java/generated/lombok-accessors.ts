import type { Annotation, Field, Method } from "../declarations";
import type { AnnotationView } from "../java-project";
import { modifierSet } from "../modifiers";
import { VOID } from "../parser/type-names";
import { accessModifiers, type LombokClass } from "./lombok-class";
import { syntheticMethod, syntheticParameter } from "./synthetic";

/** Lombok 1.18.16 to 1.18.38 copies these from a field to its setter. */
const COPIED_TO_SETTER: ReadonlySet<string> = new Set(
  `JacksonInject JsonAlias JsonFormat JsonIgnore JsonIgnoreProperties JsonProperty JsonSetter JsonSubTypes
  JsonTypeInfo JsonUnwrapped JsonView JsonDeserialize`.split(/\s+/),
);

/** How an accessor is asked for. */
interface Request {
  readonly modifiers: ReadonlySet<string>;
  readonly forwarded: readonly Annotation[];
}

export function lombokAccessors(lombok: LombokClass, fields: readonly Field[]): readonly Method[] {
  const getters = requestedByClass(lombok, "Getter", ["Data", "Value"]);
  const setters = requestedByClass(lombok, "Setter", ["Data"]);
  const methods: Method[] = [];
  for (const field of fields) {
    const reading = requested(lombok, field, "Getter", getters);
    const writing = field.modifiers.has("final") ? undefined : requested(lombok, field, "Setter", setters);
    const base = (reading || writing) && !field.name.startsWith("$") ? lombok.baseName(field) : undefined;
    if (base === undefined) continue;
    const get = reading && getter(lombok, field, base, reading);
    const set = writing && setter(lombok, field, base, writing);
    if (get) methods.push(get);
    if (set) methods.push(set);
  }
  return methods;
}

function getter(lombok: LombokClass, field: Field, base: string, request: Request): Method | undefined {
  const names = accessorNames(lombok, field, base, usesIsPrefix(lombok, field) ? ["is", "get"] : ["get"]);
  if (isDeclared(lombok, names, 0)) return undefined;
  return syntheticMethod(lombok.type, field, {
    name: names[0] ?? base,
    modifiers: request.modifiers,
    returnType: field.type,
    annotations: withForwarded(request, lombok.copied(field)),
    comments: field.comments,
    generatedFrom: field,
  });
}

function setter(lombok: LombokClass, field: Field, base: string, request: Request): Method | undefined {
  const names = accessorNames(lombok, field, base, ["set"]);
  if (isDeclared(lombok, names, 1)) return undefined;
  const isChained = option(lombok, field, "chain") ?? option(lombok, field, "fluent");
  const copiesJackson = lombok.config.setting("lombok.copyJacksonAnnotationsToAccessors") !== "false";
  return syntheticMethod(lombok.type, field, {
    name: names[0] ?? base,
    modifiers: request.modifiers,
    returnType: isChained ? lombok.ownTypeName : VOID,
    parameters: [syntheticParameter(field, field.name)],
    annotations: withForwarded(request, lombok.copied(field, copiesJackson ? COPIED_TO_SETTER : undefined)),
    comments: field.comments,
    generatedFrom: field,
  });
}

function withForwarded({ forwarded }: Request, copied: readonly Annotation[]): readonly Annotation[] {
  return forwarded.length > 0 ? [...forwarded, ...copied] : copied;
}

function requestedByClass(lombok: LombokClass, annotation: string, implying: readonly string[]): Request | undefined {
  const view = lombok.on(lombok.type, annotation);
  return view || implying.some((name) => lombok.on(lombok.type, name)) ? requestOf(lombok, view, false) : undefined;
}

/** What the field's own annotation asks for, or else the class's, which passes over static fields. */
function requested(lombok: LombokClass, field: Field, annotation: string, ofClass?: Request): Request | undefined {
  const isStatic = field.modifiers.has("static");
  const view = lombok.on(field, annotation);
  return view ? requestOf(lombok, view, isStatic) : isStatic ? undefined : ofClass;
}

function requestOf(lombok: LombokClass, view: AnnotationView | undefined, isStatic: boolean): Request | undefined {
  const access = accessModifiers(view?.symbol("value"));
  if (!access) return undefined;
  return {
    modifiers: modifierSet(isStatic ? [...access, "static"] : access),
    forwarded: lombok.forwarded(view, "onMethod"),
  };
}

/** The name that is generated, then the others that would stop Lombok if the class declared them. */
function accessorNames(lombok: LombokClass, field: Field, base: string, prefixes: readonly string[]): string[] {
  if (option(lombok, field, "fluent")) return [base];
  const namesFor = (stem: string): string[] => {
    const keepsCase = lombok.config.setting("lombok.accessors.capitalization") === "beanspec" && /^.\p{Lu}/u.test(stem);
    const written = keepsCase ? stem : stem.charAt(0).toUpperCase() + stem.slice(1);
    return prefixes.map((prefix) => prefix + written);
  };
  const hasPrefix = usesIsPrefix(lombok, field) && /^is[^\p{Ll}]/u.test(base);
  return hasPrefix ? [...namesFor(base.slice(2)), ...namesFor(base)] : namesFor(base);
}

function usesIsPrefix(lombok: LombokClass, { type }: Field): boolean {
  return (
    type.kind === "primitive" && type.name === "boolean" && lombok.config.setting("lombok.getter.noIsPrefix") !== "true"
  );
}

function option(lombok: LombokClass, field: Field, name: "fluent" | "chain"): boolean | undefined {
  const written = lombok.accessorsOf(field).find((view) => view.has(name));
  const configured = lombok.config.setting(name === "fluent" ? "lombok.accessors.fluent" : "lombok.accessors.chain");
  return written?.boolean(name) ?? (configured === undefined ? undefined : configured === "true");
}

/** Lombok compares names without regard to case, and parameters by their number alone. */
function isDeclared(lombok: LombokClass, names: readonly string[], parameterCount: number): boolean {
  return lombok.type.methods.some(
    (method) =>
      method.parameters.length === parameterCount &&
      names.some((name) => name.toLowerCase() === method.name.toLowerCase()) &&
      !lombok.on(method, "Tolerate"),
  );
}
