// Finds the code that sets up the HTTP layer's mapper. A project has many other mappers, for caches, queues and logs.
import {
  type ClassType,
  declaredType,
  type Expression,
  type JavaProject,
  type Method,
  type Statement,
  type TypeDeclaration,
} from "../../../java";
import { codeIn } from "../../../java/configuration-code";

export type Code = Expression | Statement;

const MAPPERS = /^(ObjectMapper|JsonMapper|Gson|Jsonb)$/;
const PARTS =
  /^((Simple|JavaTime|Jackson)?Module|Jackson2ObjectMapperBuilder|\w*MapperBuilderCustomizer|GsonBuilderCustomizer|\w*HttpMessageConverters?)$/;
const CUSTOMIZERS = /^(ObjectMapperCustomizer|JsonbConfigCustomizer|\w*MapperBuilderCustomizer)$/;
const PROVIDERS = /^(ContextResolver|BeanCreatedEventListener)$/;
const HOOKS = /^(configure|extend)(MessageConverters|HttpMessageCodecs)$/;
const MAX_FOLLOWED = 40;

/** What a file must mention to be worth parsing. */
export const WIRING_TEXT =
  /(?:ContextResolver|BeanCreatedEventListener)<|(?:Mapper|Builder|Config)Customizer\b|(?:configure|extend)(?:MessageConverters|HttpMessageCodecs)|\.getObjectMapper\(\)|@(?:Json|Jackson)(?:Component|Mixin)\b|extends SimpleModule|@(?:Bean|Produces|Singleton)\b[^{};]*\b(?:ObjectMapper|JsonMapper|Gson|Jsonb|\w*Module|Jackson2ObjectMapperBuilder|\w*HttpMessageConverters?)(?:<[^>]*>)?\s+\w+\(/;

export interface Wiring {
  /** In the order written, with the code of the helpers that it calls. */
  readonly code: readonly Code[];
  /** Whether it gives the whole mapper, and not a part or a change. */
  readonly givesMapper: boolean;
}

export function wiringOf(type: TypeDeclaration, java: JavaProject): readonly Wiring[] {
  const supertypes = java.directSupertypes(declaredType(type));
  const has = (annotated: Pick<Method, "annotations">, pattern: RegExp): boolean =>
    annotated.annotations.some(({ name }) => pattern.test(name));
  const provider = supertypes.find(
    (one) =>
      PROVIDERS.test(one.simpleName) &&
      one.arguments.some((given) => given.kind === "class" && MAPPERS.test(given.simpleName)),
  );
  const isPart = supertypes.some(
    (one) =>
      CUSTOMIZERS.test(one.simpleName) || (one.simpleName === "SimpleModule" && has(type, /Component|Singleton/)),
  );
  if (provider || isPart)
    return [{ code: withHelpers(wholeClass(type), java), givesMapper: provider?.simpleName === "ContextResolver" }];

  const isDropwizard = supertypes.some(({ name }) => name.startsWith("io.dropwizard."));
  return type.methods.flatMap((method) => {
    const result = method.returnType.kind === "named" ? (method.returnType.name.split(".").at(-1) ?? "") : "";
    const isBean = has(method, /(^|\.)(Bean|Produces|Singleton)$/);
    const givesMapper = isBean && MAPPERS.test(result) && (has(method, /Primary$/) || isGeneralName(method, has));
    const isHook = HOOKS.test(method.name) || (isDropwizard && !!method.bodyText?.includes("getObjectMapper()"));
    return givesMapper || isHook || (isBean && PARTS.test(result))
      ? { code: withHelpers([method.body()], java), givesMapper }
      : [];
  });
}

/** A mapper that is named for another use is not taken for the HTTP layer's. */
function isGeneralName(method: Method, has: (method: Method, pattern: RegExp) => boolean): boolean {
  return (
    !has(method, /(Qualifier|Named)$/) &&
    /^(get|create|custom|default|jackson|json|web|rest|serializing)*(object|json)?(mapper|gson|jsonb)$/i.test(
      method.name,
    )
  );
}

function wholeClass(type: TypeDeclaration): readonly (Code | undefined)[] {
  return [
    ...type.fields.map((field) => field.initializer()),
    ...(type.initializers ?? []).map((block) => block()),
    ...[...type.constructors, ...type.methods].map((method) => method.body()),
  ];
}

function withHelpers(roots: readonly (Code | undefined)[], java: JavaProject): readonly Code[] {
  const followed = new Set<Method | TypeDeclaration>();
  const expand = (root: Code | undefined): readonly Code[] =>
    codeIn(root)
      .toSorted((left, right) => left.offset - right.offset)
      .flatMap((code) => {
        const helper = helperOf(code, java);
        if (!helper || followed.has(helper) || followed.size >= MAX_FOLLOWED) return code;
        followed.add(helper);
        const inner = "parameters" in helper ? [helper.body()] : setUpOf(helper);
        return [code, ...inner.flatMap(expand)];
      });
  return roots.flatMap(expand);
}

/** What runs when a class is loaded and made, as far as it concerns a mapper. */
function setUpOf(type: TypeDeclaration): readonly (Code | undefined)[] {
  const mappers = type.fields.filter((field) => field.type.kind === "named" && MAPPERS.test(field.type.name));
  // With several mappers in one class there is no telling which a statement is about.
  if (mappers.filter((field) => "name" in field.type && field.type.name.endsWith("Mapper")).length > 1) return [];
  const methods = [...type.constructors, ...type.methods.filter(({ name }) => name === "setupModule")];
  return [
    ...mappers.map((field) => field.initializer()),
    ...(type.initializers ?? []).map((block) => block()),
    ...methods.map((method) => method.body()),
  ];
}

/** The method that a call runs, a mapper or module class that is made, or the class that holds a shared mapper. */
function helperOf(code: Code, java: JavaProject): Method | TypeDeclaration | undefined {
  const isSetUp = (type: ClassType): boolean =>
    java.ancestry(type).some(({ simpleName }) => MAPPERS.test(simpleName) || PARTS.test(simpleName));
  if (code.kind === "new") {
    const type = java.resolve(code.type);
    return type.kind === "class" && isSetUp(type) ? type.declaration : undefined;
  }
  if (code.kind === "member" || code.kind === "name") {
    const owner = code.kind === "member" ? java.typeNamedBy(code.target)?.declaration : code.scope.type;
    const field = owner?.fields.find(({ name }) => name === code.name);
    return field?.modifiers.has("static") && field.type.kind === "named" && MAPPERS.test(field.type.name)
      ? owner
      : undefined;
  }
  if (code.kind !== "call") return undefined;
  const owner = code.target ? java.typeNamedBy(code.target)?.declaration : code.scope.type;
  return owner?.methods.find(
    ({ name, parameters }) => name === code.name && parameters.length === code.arguments.length,
  );
}
