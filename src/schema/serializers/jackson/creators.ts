import { isAbstract, type JavaType } from "../../../java";
import { isImmutables } from "../../members";
import { leadingCapitalsLowered } from "../../naming";
import { type Accessor, parameterAccessor } from "./accessors";
import type { JacksonClass, MarkedCreator, MarkedMember } from "./jackson-class";

/** The type that a one-argument `@JsonCreator` reads the whole value as. */
export function delegateOf(bean: JacksonClass): JavaType | undefined {
  const creators = bean.creators().filter(isAnnotated);
  return creators.every((one) => isDelegating(bean, one)) ? creators[0]?.parameters[0]?.type() : undefined;
}

/** The parameters through which Jackson creates the bean. */
export function creatorAccessors(bean: JacksonClass): readonly Accessor[] {
  if (hasGeneratedBuilder(bean)) {
    // Lombok's builder methods are named as the fields are, and Jackson treats their names as it does a setter's.
    const keepsCase = bean.has("USE_STD_BEAN_NAMING") || isImmutables(bean.type.declaration, bean.java);
    return bean.members
      .filter(isBuilt)
      .map((field) =>
        parameterAccessor(
          bean,
          { ...field, role: "parameter" },
          keepsCase ? field.name : leadingCapitalsLowered(field.name),
        ),
      );
  }
  const creator = propertiesCreator(bean);
  const names = creator?.marks.get("ConstructorProperties")?.strings("value");
  return (creator?.parameters ?? []).flatMap((parameter, index) =>
    isInjected(parameter) ? [] : parameterAccessor(bean, parameter, names?.[index]),
  );
}

/** Lombok's and Immutables' builders take every field, with the field's annotations. */
export function hasGeneratedBuilder({ marks, type, java }: JacksonClass): boolean {
  if (marks.has("Jacksonized") || isImmutables(type.declaration, java)) return true;
  const builder = marks.get("JsonDeserialize")?.class("builder");
  if (builder?.kind !== "class") return false;
  return (
    !builder.declaration || !!java.annotation(type.declaration, ["lombok.Builder", "lombok.experimental.SuperBuilder"])
  );
}

function isBuilt({ role, modifiers, declarations: [field], annotations }: MarkedMember): boolean {
  if (role !== "field") return false;
  const isConstant = modifiers.has("final") && field?.kind === "field" && field.initializer();
  return !isConstant || annotations.some(({ name }) => name.endsWith("Default"));
}

function propertiesCreator(bean: JacksonClass): MarkedCreator | undefined {
  const { declaration } = bean.type;
  if (!declaration) return undefined;
  const creators = bean.creators().filter(({ marks }) => marks.get("JsonCreator")?.symbol("mode") !== "DISABLED");
  const annotated = creators.filter(isAnnotated);
  if (annotated.length > 0) return annotated.find((one) => !isDelegating(bean, one));
  const constructors = isAbstract(declaration) ? [] : creators.filter(({ method }) => method.kind === "constructor");
  const declared = constructors.find(
    ({ marks, parameters }) =>
      marks.has("ConstructorProperties") ||
      (parameters.length > 0 && parameters.every((one) => parameterAccessor(bean, one).isExplicit || isInjected(one))),
  );
  if (declared || declaration.kind === "record") return declared ?? constructors[0];
  if (!bean.has("PARAMETER_NAMES") || constructors.some(({ parameters }) => parameters.length === 0)) return undefined;
  const visible = constructors.filter(({ method }) => bean.isVisible("creator", method.modifiers));
  // A lone parameter without annotations takes the whole value in Jackson 2.
  const fewest = bean.options.library === "jackson" ? 2 : 1;
  const candidates = visible.filter(({ parameters }) => parameters.length >= fewest);
  return candidates.length === 1 ? candidates[0] : undefined;
}

function isAnnotated({ marks }: MarkedCreator): boolean {
  return marks.has("JsonCreator") && marks.get("JsonCreator")?.symbol("mode") !== "DISABLED";
}

function isInjected({ marks }: MarkedMember): boolean {
  return marks.has("JacksonInject") && !marks.has("JsonProperty");
}

/** Without a mode, a lone parameter is a property if it is named, or if the class has a getter of its name. */
function isDelegating(bean: JacksonClass, { marks, parameters }: MarkedCreator): boolean {
  const mode = marks.get("JsonCreator")?.symbol("mode");
  if (mode === "DELEGATING" || mode === "PROPERTIES") return mode === "DELEGATING";
  const [only, ...others] = parameters;
  if (!only || others.length > 0 || only.marks.has("JsonProperty")) return false;
  if (bean.members.some((member) => member.marks.has("JsonValue"))) return true;
  const name = only.name.toLowerCase();
  return !bean.members.some(
    (member) =>
      (member.role === "getter" || member.role === "field") &&
      (member.modifiers.has("public") || member.marks.has("JsonProperty")) &&
      (member.propertyName ?? member.name.replace(member.role === "getter" ? /^(get|is)/ : "", "")).toLowerCase() ===
        name,
  );
}
