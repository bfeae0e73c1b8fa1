// Bean Validation, Hibernate's additions and nullability annotations.
import {
  type Annotation,
  type AnnotationView,
  bothNamespaces,
  type ClassType,
  type JavaProject,
  type Names,
  NameTable,
  simpleNameOf,
} from "../java";
import { type ApiType, type Constraints, NOT_BLANK } from "../model";
import { bothConstraints, constrained } from "./constraints";
import { defined, words } from "./context";

type Effect = Constraints & { readonly required?: boolean; readonly format?: string; readonly isNotBlank?: boolean };
type Rule = (view: AnnotationView, type: ApiType) => Effect;

const INT_MAX = 2 ** 31 - 1;
const standard = (name: string): readonly string[] => bothNamespaces(`validation.constraints.${name}`);
const hibernate = (name: string): string => `org.hibernate.validator.constraints.${name}`;
const note =
  (text: string): Rule =>
  () => ({ notes: [text] });
const CONSTRAINT = bothNamespaces("validation.Constraint");
const DEFAULT_GROUP = bothNamespaces("validation.groups.Default");

function size(type: ApiType, least: number | undefined, most?: number): Constraints {
  const [min, max] = [least || undefined, most !== undefined && most < INT_MAX ? most : undefined];
  if (type.kind === "list") return { minItems: min, maxItems: max };
  if (type.kind === "map") return { minProperties: min, maxProperties: max };
  const isText = type.kind === "scalar" && type.name === "string" && type.format !== "byte";
  return isText ? { minLength: min, maxLength: max } : {};
}

/** `Long.MAX_VALUE` and its like mean no bound, and would not survive as JSON numbers. */
function bound(value: number | undefined): number | undefined {
  return value !== undefined && Number.isFinite(value) && Math.abs(value) !== 2 ** 63 ? value : undefined;
}

function decimal(inclusive: "minimum" | "maximum", exclusive: "exclusiveMinimum" | "exclusiveMaximum"): Rule {
  return (view) => ({
    [view.boolean("inclusive") === false ? exclusive : inclusive]: bound(Number(view.string("value"))),
  });
}

function pattern(view: AnnotationView): Constraints {
  const text = view.string("regexp");
  if (text === undefined || view.value("regexp")?.kind === "unknown") return {};
  return view.symbols("flags").includes("CASE_INSENSITIVE")
    ? { notes: [`matches ${text} in any case`] }
    : { pattern: text };
}

const sized: Rule = (view, type) => size(type, view.number("min"), view.number("max"));

const NAMED_RULES: readonly (readonly [Names, Rule])[] = [
  [standard("NotNull"), () => ({ required: true })],
  [[...standard("NotEmpty"), hibernate("NotEmpty")], (_, type) => ({ required: true, ...size(type, 1) })],
  [
    [...standard("NotBlank"), hibernate("NotBlank")],
    (_, type) => ({ required: true, ...size(type, 1), isNotBlank: true }),
  ],
  [[...standard("Size"), hibernate("Length"), hibernate("CodePointLength")], sized],
  [standard("Min"), (view) => ({ minimum: bound(view.number("value")) })],
  [standard("Max"), (view) => ({ maximum: bound(view.number("value")) })],
  [hibernate("Range"), (view) => ({ minimum: bound(view.number("min") ?? 0), maximum: bound(view.number("max")) })],
  [standard("DecimalMin"), decimal("minimum", "exclusiveMinimum")],
  [standard("DecimalMax"), decimal("maximum", "exclusiveMaximum")],
  [standard("Positive"), () => ({ exclusiveMinimum: 0 })],
  [standard("PositiveOrZero"), () => ({ minimum: 0 })],
  [standard("Negative"), () => ({ exclusiveMaximum: 0 })],
  [standard("NegativeOrZero"), () => ({ maximum: 0 })],
  [standard("Pattern"), pattern],
  [[...standard("Email"), hibernate("Email")], (view) => ({ format: "email", ...pattern(view) })],
  [hibernate("URL"), (view) => ({ format: "uri", ...pattern(view) })],
  [hibernate("UUID"), () => ({ format: "uuid" })],
  [hibernate("UniqueElements"), () => ({ uniqueItems: true })],
  [standard("AssertTrue"), () => ({ enum: [true] })],
  [standard("AssertFalse"), () => ({ enum: [false] })],
  [
    standard("Digits"),
    (view) => ({
      notes: [`at most ${view.number("integer") ?? "?"} digits and ${view.number("fraction") ?? "?"} decimals`],
    }),
  ],
  [standard("Null"), note("null or left out")],
  [standard("Past"), note("in the past")],
  [standard("PastOrPresent"), note("not in the future")],
  [standard("Future"), note("in the future")],
  [standard("FutureOrPresent"), note("not in the past")],
  [hibernate("CreditCardNumber"), note("a credit card number")],
  [hibernate("LuhnCheck"), note("passes the Luhn check")],
  [hibernate("ISBN"), note("an ISBN")],
  [hibernate("EAN"), note("an EAN")],
];
const RULES = new NameTable(NAMED_RULES);
const TELLING_NAMES = new Set([
  ...NAMED_RULES.flatMap(([names]) => names).map(simpleNameOf),
  ...words("List NonNull Nonnull Nullable CheckForNull"),
]);

export interface Validated {
  readonly type: ApiType;
  readonly required: boolean;
}

/** Applies the constraints that hold in these groups, or in the default group where there are none. */
export function validated(
  type: ApiType,
  annotations: readonly Annotation[],
  groups: readonly ClassType[],
  java: JavaProject,
): Validated {
  if (!annotations.some((one) => mayConstrain(one, java))) return { type, required: false };
  const views = annotations.flatMap((one, index) =>
    annotations.indexOf(one) === index && mayConstrain(one, java) ? unpacked(java.view(one)) : [],
  );
  const effects = views
    .filter((view) => isInGroups(view, groups, java))
    .flatMap((view) => effectsOf(view, type, java, []));
  if (effects.length === 0 && !views.some((view) => /null/i.test(view.type.simpleName)))
    return { type, required: false };
  const nullness = views.map(({ type: name }) => (RULES.get(name) ? "" : name.simpleName));
  const required =
    effects.some((one) => one.required) || nullness.some((name) => /^(NonNull|Nonnull|NotNull)$/.test(name));
  const nullable = !required && nullness.some((name) => name === "Nullable" || name === "CheckForNull");
  const format = effects.find((one) => one.format)?.format;
  const {
    required: _required,
    format: _format,
    isNotBlank: _isNotBlank,
    ...constraints
  }: Effect = effects.reduce(bothConstraints, {});
  const isNotBlank = effects.some((one) => one.isNotBlank && one.minLength);
  const formatted = format && type.kind === "scalar" && type.name === "string" ? { ...type, format } : type;
  return {
    type: constrained(
      nullable ? { ...formatted, nullable } : formatted,
      isNotBlank ? { pattern: NOT_BLANK, ...constraints } : constraints,
    ),
    required,
  };
}

function mayConstrain(annotation: Annotation, java: JavaProject): boolean {
  return TELLING_NAMES.has(annotation.simpleName) || java.declarationOf(annotation) !== undefined;
}

/** The annotations in a container such as `@Size.List`. */
function unpacked(view: AnnotationView): readonly AnnotationView[] {
  return view.type.simpleName === "List" ? view.children("value") : [view];
}

/** A composed constraint has the effects of its parts, whose own groups do not count. */
function effectsOf(
  view: AnnotationView,
  type: ApiType,
  java: JavaProject,
  outer: readonly AnnotationView[],
): readonly Effect[] {
  const rule = RULES.get(view.type);
  if (rule) return [defined(rule(overridden(view, outer.at(-1), java), type))];
  const { declaration, simpleName } = view.type;
  const constraint = java.annotation(declaration, CONSTRAINT);
  if (!declaration || !constraint || outer.some((one) => one.type.declaration === declaration)) return [];
  const composition = java.annotation(declaration, hibernate("ConstraintComposition"))?.symbol("value") ?? "AND";
  const parts = composition === "AND" ? declaration.annotations.flatMap((one) => unpacked(java.view(one))) : [];
  const hasOwnCheck = constraint.classes("validatedBy").length > 0 || composition !== "AND";
  return [
    ...parts.flatMap((part) => effectsOf(part, type, java, [...outer, view])),
    ...(hasOwnCheck ? [{ notes: [`checked by @${simpleName}`] }] : []),
  ];
}

/** The part with the attributes that its composed constraint sets through `@OverridesAttribute`. */
function overridden(part: AnnotationView, whole: AnnotationView | undefined, java: JavaProject): AnnotationView {
  const replaced = (whole?.type.declaration?.methods ?? []).flatMap((element) =>
    java.annotations(element, bothNamespaces("validation.OverridesAttribute")).flatMap((override) => {
      const target = override.class("constraint");
      const value = whole?.annotation.arguments.get(element.name) ?? element.defaultValue;
      const applies = value && target?.kind === "class" && target.simpleName === part.type.simpleName;
      return applies ? [[override.string("name") ?? element.name, value] as const] : [];
    }),
  );
  if (replaced.length === 0) return part;
  return java.view({ ...part.annotation, arguments: new Map([...part.annotation.arguments, ...replaced]) });
}

function isInGroups(view: AnnotationView, groups: readonly ClassType[], java: JavaProject): boolean {
  const own = view.has("groups") ? view.classes("groups") : [];
  if (own.length === 0 && groups.length === 0) return true;
  const chosen =
    groups.length > 0 ? groups.flatMap((group) => inSequence(group, java)) : [java.typeNamed(DEFAULT_GROUP[0] ?? "")];
  const names = own.length > 0 ? own.flatMap((one) => (one.kind === "class" ? one.candidates : [])) : DEFAULT_GROUP;
  const isDefault = DEFAULT_GROUP.some((name) => names.includes(name));
  return chosen.some((group) => java.asAncestor(group, isDefault ? [...names, ...DEFAULT_GROUP] : names));
}

function inSequence(group: ClassType, java: JavaProject): readonly ClassType[] {
  const sequence =
    java.annotation(group.declaration, bothNamespaces("validation.GroupSequence"))?.classes("value") ?? [];
  return [group, ...sequence.filter((one) => one.kind === "class")];
}
