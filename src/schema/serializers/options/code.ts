// What configuration code chooses: `mapper.setPropertyNamingStrategy(…)`, `builder.serializerByType(…)` and their kin.
import {
  type ClassType,
  declaredType,
  type Expression,
  expressionText,
  type JavaProject,
  type JavaType,
  type TypeDeclaration,
} from "../../../java";
import { type Call, codeIn, followed, localsOf } from "../../../java/configuration-code";
import { inPackage } from "../../context";
import { strategyNamed } from "../../naming";
import { unknownForm, writtenBy, writtenByBody } from "../custom";
import { visibilityNamed } from "../jackson/jackson-class";
import type { Form } from "../serializer";
import { type Choices, noChoices, setVisibility } from "./choices";
import { type Code, WIRING_TEXT, wiringOf } from "./wiring";

const BOOT = ["org.springframework.boot.jackson", "org.springframework.boot.jackson2"];
const PAGE_SUPPORT = "org.springframework.data.web.config.EnableSpringDataWebSupport";
const PRIMITIVES: ReadonlyMap<string, string> = new Map([
  ["Integer", "int"],
  ["Character", "char"],
]);
const TOPIC = /jackson|fastjson|gson|Jsonb/;

export function choicesInCode(java: JavaProject): readonly { readonly path: string; readonly choices: Choices }[] {
  const types = java.typesMentioning((text) => TOPIC.test(text) && WIRING_TEXT.test(text));
  return [...new Set([...types, ...java.typesAnnotated(PAGE_SUPPORT)])].map((type) => {
    const choices = noChoices();
    readAnnotations(type, choices, java);
    for (const { code, givesMapper } of wiringOf(type, java)) {
      const text = (one: Code): string =>
        one.kind === "new" && "name" in one.type
          ? one.type.name
          : one.kind === "call" && one.name === "builder" && one.target
            ? expressionText(one.target)
            : "";
      const isFresh = code.some((one) => /^(ObjectMapper|JsonMapper)$/.test(text(one)));
      if (isFresh && givesMapper) choices.isOwnMapper = true;
      for (const one of code) {
        if (one.kind === "call") readCall(one, choices, java);
        if (/^FastJson\w*(Converter|Provider)\d?$/.test(text(one)))
          choices.library = one.scope.unit.text.includes(".fastjson2.") ? "fastjson2" : "fastjson";
        if (text(one) === "ParameterNamesModule") choices.features.set("PARAMETER_NAMES", true);
        if (text(one) === "GsonHttpMessageConverter") choices.library = "gson";
        if (/^(Jaxb|JakartaXmlBind)Annotation(Module|Introspector)$/.test(text(one)))
          choices.features.set("JAXB_ANNOTATIONS", true);
      }
    }
    return { path: type.scope.unit.path, choices };
  });
}

function readAnnotations(type: TypeDeclaration, choices: Choices, java: JavaProject): void {
  if (java.annotation(type, PAGE_SUPPORT)?.symbol("pageSerializationMode") === "VIA_DTO")
    choices.features.set("PAGES_AS_PAGED_MODEL", true);
  const mixIn = java.annotation(type, [
    ...inPackage(BOOT, "JsonMixin JacksonMixin"),
    "io.quarkus.jackson.JacksonMixin",
  ]);
  for (const target of mixIn?.classes("value", "type") ?? [])
    if (target.kind === "class") choices.mixIns.set(target.name, type);
  if ([type, type.outer].some((one) => java.annotation(one, inPackage(BOOT, "JsonComponent JacksonComponent")))) {
    const serializer = declaredType(type);
    const handled = handledBy(serializer, java);
    if (handled) register(choices, handled, writtenBy(serializer, handled, java));
  }
}

function readCall(call: Call, choices: Choices, java: JavaProject): void {
  const given = call.arguments.map((argument) => resolved(argument));
  const [first, second] = given;
  const turn = (features: readonly Expression[], isOn: boolean): void => {
    for (const feature of features.map(constantName)) choices.features.set(feature, isOn);
  };
  switch (call.name) {
    case "enable":
    case "featuresToEnable":
    case "setSerializerFeatures":
    case "setWriterFeatures":
      return turn(given, true);
    case "disable":
    case "featuresToDisable":
      return turn(given, false);
    case "configure":
    case "defaultViewInclusion": {
      const value = given.slice(-1).map((one) => java.evaluate(one))[0];
      if (value?.kind !== "boolean") return undefined;
      return call.name === "configure"
        ? turn(given.slice(0, -1), value.value)
        : void choices.features.set("DEFAULT_VIEW_INCLUSION", value.value);
    }
    case "findAndRegisterModules":
    case "findAndAddModules":
      return void choices.features.set("PARAMETER_NAMES", true);
    case "setSerializerModifier":
      return readModifier(first, choices, java);
    case "excludeFieldsWithoutExposeAnnotation":
      return void choices.features.set("EXPOSED_ONLY", true);
    case "setPropertyNamingStrategy":
    case "propertyNamingStrategy":
    case "withPropertyNamingStrategy":
    case "setFieldNamingPolicy":
    case "setFieldNamingStrategy":
      return void (choices.naming = strategyNamed(first && constantName(first)) ?? choices.naming);
    case "setDateFormat":
    case "dateFormat":
    case "simpleDateFormat":
    case "defaultDateFormat":
      // Jackson turns timestamps off when it is given a format.
      if (first?.kind !== "literal" || first.value !== null) choices.features.set("WRITE_DATES_AS_TIMESTAMPS", false);
      return void (choices.dateFormat = patternIn(first, java) ?? choices.dateFormat);
    case "setVisibility":
    case "visibility":
      return first && second && setVisibility(choices, constantName(first), visibilityNamed(constantName(second)));
    case "addMixIn":
    case "mixIn":
    case "setMixInAnnotation":
    case "setMixInAnnotations": {
      const [target, mixIn] = given.map((one) => classIn(one, java));
      return void (
        target?.kind === "class" &&
        mixIn?.kind === "class" &&
        mixIn.declaration &&
        choices.mixIns.set(target.name, mixIn.declaration)
      );
    }
    case "registerSubtypes":
      return void choices.subtypes.push(...given.flatMap((one) => subtypeIn(one, java)));
    case "addSerializer":
    case "serializerByType":
    case "put":
      return first && second
        ? readSerializer(classIn(first, java), second, choices, java)
        : first && readSerializer(undefined, first, choices, java);
    case "serializers":
      return given.forEach((one) => readSerializer(undefined, one, choices, java));
    default:
      return undefined;
  }
}

function readSerializer(target: JavaType | undefined, made: Expression, choices: Choices, java: JavaProject): void {
  const serializer =
    made.kind === "new" ? java.resolve(made.type) : made.kind === "member" ? java.typeNamedBy(made.target) : undefined;
  if (serializer?.kind !== "class") return;
  const handled = target ?? handledBy(serializer, java);
  if (!handled) return;
  const body = made.kind === "new" ? made.body : undefined;
  const form = body ? writtenByBody(body, handled, java) : writtenBy(serializer, handled, java);
  const pattern = patternIn(made, java);
  if (handled.kind === "class" && handled.name === "java.lang.Enum") {
    const source = (body ?? serializer.declaration)?.methods.map((method) => method.bodyText).join("") ?? "";
    if (/name\(\)\s*\.toLowerCase\(/.test(source)) choices.features.set("WRITE_ENUMS_TO_LOWERCASE", true);
  } else {
    register(choices, handled, pattern ? { pattern } : form);
  }
}

/** A modifier can put any serializer in the place of a map's or a list's. */
function readModifier(made: Expression | undefined, choices: Choices, java: JavaProject): void {
  const modifier = made?.kind === "new" ? java.resolve(made.type) : undefined;
  if (modifier?.kind !== "class") return;
  for (const [method, name] of [
    ["modifyMapSerializer", "Map"],
    ["modifyCollectionSerializer", "List"],
  ] as const) {
    if (java.methodsNamed(modifier, method).length > 0)
      register(choices, java.typeNamed(`java.util.${name}`), unknownForm(modifier));
  }
}

function register(choices: Choices, type: JavaType, form: Form | undefined): void {
  if (form && "name" in type) choices.forms.set(type.name, form);
}

/** The `T` of `JsonSerializer<T>`, or the class that a stock serializer of times is named after. */
function handledBy(serializer: ClassType, java: JavaProject): JavaType | undefined {
  const stock = java.ancestry(serializer).find((one) => !one.declaration && one.simpleName.endsWith("Serializer"));
  const time = /^(Local\w+|\w+DateTime)Serializer$/.exec(stock?.simpleName ?? "")?.[1];
  return time ? java.typeNamed(`java.time.${time}`) : stock?.arguments[0];
}

/** The expression behind a local variable. */
function resolved(expression: Expression): Expression {
  const { method } = expression.scope;
  return expression.kind === "name" && method
    ? followed({ expression, locals: localsOf(method) }).expression
    : expression;
}

function constantName(expression: Expression): string {
  const named = expression.kind === "new" ? expression.type : expression;
  if (named.kind === "call" && named.target) return constantName(named.target);
  return "name" in named ? named.name : "";
}

/** `Long.class`, `long.class` or `Long.TYPE`. */
function classIn(expression: Expression, java: JavaProject): JavaType | undefined {
  if (expression.kind === "class") return java.resolve(expression.type);
  if (expression.kind !== "member" || expression.name !== "TYPE") return undefined;
  const boxed = constantName(expression.target);
  return { kind: "primitive", name: PRIMITIVES.get(boxed) ?? boxed.toLowerCase() };
}

/** `Cat.class`, or `new NamedType(Cat.class, "cat")`. */
function subtypeIn(expression: Expression, java: JavaProject): Choices["subtypes"] {
  const [first = expression, second] = expression.kind === "new" ? expression.arguments : [];
  const type = classIn(first, java);
  const name = second && java.evaluate(second);
  return type?.kind === "class" && type.declaration
    ? [{ type: type.declaration, name: name?.kind === "string" ? name.value : undefined }]
    : [];
}

/** A date pattern anywhere in the expression, as in `new Serializer(DateTimeFormatter.ofPattern(PATTERN))`. */
function patternIn(expression: Expression | undefined, java: JavaProject, depth = 0): string | undefined {
  for (const part of codeIn(expression)) {
    if (part.kind !== "literal" && part.kind !== "name" && part.kind !== "member") continue;
    const value = java.evaluate(part);
    if (value.kind === "string" && /yy|uu|HH|MM/.test(value.value)) return value.value;
    const field = value.kind === "symbol" && value.declaration?.kind === "field" ? value.declaration : undefined;
    const behind = field?.initializer() ?? resolved(part);
    const pattern = behind !== part && depth < 3 ? patternIn(behind, java, depth + 1) : undefined;
    if (pattern) return pattern;
  }
  return undefined;
}
