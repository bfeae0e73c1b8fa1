// The declared type of a call's result: from the method's source, or from what is known of common libraries.
import type { Method, TypeParameter } from "../declarations";
import type { Bound } from "../java-project";
import { libraryType, type Bindings, type JavaType } from "../types";
import { itemOf } from "./chains";
import { quietly, type Call } from "./frame";
import { methodFor, targetOf } from "./targets";
import { ANYTHING, classOf, staticType, unify } from "./typing";
import { once, typed, UNKNOWN, type Opaque, type Value } from "./values";

/** `T` is the first type argument that a project's repository gives to its library parent. */
const REPOSITORY_METHODS: readonly (readonly [RegExp, string])[] = [
  [/^findById(Optional)?$/, "java.util.Optional"],
  [/^(findAll|findAllById|saveAll|listAll|list|listByIds|selectList|selectBatchIds|selectByIds)$/, "java.util.List"],
  [/^(save|saveAndFlush|getOne|getById|getReferenceById|selectById|selectOne)$/, "T"],
];
const REPOSITORIES = /^((Jpa|Mongo|Crud|ListCrud|PagingAndSorting)Repository|BaseMapper|IService|ServiceImpl)$/;

/** Methods that mean the same on every library class. */
const PLAIN_RESULTS: readonly (readonly [RegExp, string])[] = [
  [
    /^(toString|getMessage|getLocalizedMessage|trim|strip|substring|to(Lower|Upper)Case|name|formatted|asText|getString|encodeToString|getReasonPhrase|writeValueAsString|toJSONString)$/,
    "java.lang.String",
  ],
  [/^(size|length|intValue|ordinal|parseInt|getInt|asInt)$/, "java.lang.Integer"],
  [/^(count|longValue|currentTimeMillis|toEpochMilli|parseLong|getLong|asLong|getTotalElements)$/, "java.lang.Long"],
  [
    /^(is[A-Z]\w*|has[A-Z]\w*|contains\w*|exists\w*|startsWith|endsWith|equalsIgnoreCase|(any|all|none)Match)$/,
    "java.lang.Boolean",
  ],
];
/** Library classes whose static factories give their own type. */
const SELF_MAKING =
  /^(String|Integer|Long|Double|Boolean|BigDecimal|UUID|URI|Instant|(Local|Zoned|Offset)(Date)?(Time)?|ProblemDetail)$/;
/** Methods that convert to the class they are given. */
const CONVERTERS =
  /^(readValue|convertValue|treeToValue|fromJson|parseObject|toBean|map|copyProperties|find|getForObject|postForObject)$/;

/** Collections and pages, which are empty rather than null unless a method says otherwise. */
const CONTAINERS = /^(\w*(List|Set|Collection|Future)|Iterable|\w*Page(Data|Result|Info)?|Optional)$/;

const SIGNED_IN_USER = /^(get)?([aA]uthenticated|[cC]urrent|[lL]og(in|gedIn))User$|^get(User)?Principal$/;

export function resultOf(call: Call, refine: () => Value, isCheap = false): Opaque {
  const type = once(() => returnTypeOf(call), undefined);
  const isSignedIn = call.arguments.length === 0 && SIGNED_IN_USER.test(call.name);
  const isPresent = (): boolean => isNeverNull(call);
  return { kind: "opaque", type, refine: once(refine, UNKNOWN), isCheap, isPresent, isSignedIn };
}

/** By convention, that is. A check of such a result is a habit, and its error does not occur. */
function isNeverNull(call: Call): boolean {
  const { receiver, name, arguments: given } = call;
  if (given.length === 0 && /^get[A-Z]/.test(name))
    return receiver.kind === "opaque" && receiver.isSignedIn === true && /^get(Id|Username)$/.test(name);
  if (/^(select|get)(By[A-Z]|One$)/.test(name)) return false;
  const returnType = methodFor(call, call.via ?? classOf(receiver))?.member.returnType;
  const isUsual =
    /^(save|create)/.test(name) ||
    (!returnType && given.some(isPaging)) ||
    (returnType?.kind === "named" && CONTAINERS.test(returnType.name));
  if (!isUsual) return false;
  const bodyText = targetOf(call)?.member.bodyText ?? "";
  return !/\breturn null\b|orElse\(null\)|[?:] null\b|[^=!]= null;/.test(bodyText);
}

function returnTypeOf(call: Call): JavaType | undefined {
  const owner = call.via ?? classOf(call.receiver);
  const target = methodFor(call, owner);
  if (target) return call.frame.flow.java.resolve(target.member.returnType, bindingsFor(call, target));
  return libraryResult(call);
}

/** The class's bindings, and the method's own as its arguments imply them. */
export function bindingsFor(call: Call, { member, bindings }: Bound<Method>): Bindings {
  if (member.typeParameters.length === 0) return bindings;
  const { flow } = call.frame;
  const found = new Map<TypeParameter, JavaType>();
  call.typeArguments?.().forEach((type, index) => {
    const parameter = member.typeParameters[index];
    if (parameter) found.set(parameter, type);
  });
  member.parameters.forEach((parameter, index) => {
    const value = call.arguments[index];
    const formal = flow.java.resolve(parameter.type, new Map([...bindings, ...found]));
    if (value?.kind !== "function") return unify(formal, value && staticType(value), found, flow);
    const inputs = formal.kind === "class" ? [...formal.arguments] : [];
    const output = /Function|Supplier|Callable/.test(formal.kind === "class" ? formal.simpleName : "") && inputs.pop();
    const given = inputs.map((type) => typed(() => (type.kind === "wildcard" ? type.lower : type)));
    if (output) unify(output, staticType(value.apply(given, quietly(call.frame))), found, flow);
  });
  const own = member.typeParameters.flatMap((parameter) => {
    const type = found.get(parameter) ?? (parameter.bounds.length === 0 ? ANYTHING : undefined);
    return type ? [[parameter, type] as const] : [];
  });
  return new Map([...bindings, ...own]);
}

function libraryResult(call: Call): JavaType | undefined {
  const { receiver, name, arguments: given } = call;
  const owner = classOf(receiver);
  if (receiver.kind === "type" && owner) {
    if (owner.declaration?.kind === "enum") return name === "values" ? { kind: "array", element: owner } : owner;
    const isFactory = /^(valueOf|of\w*|now|parse|from\w*|for\w+|format|join|create|randomUUID)$/.test(name);
    if (isFactory && SELF_MAKING.test(owner.simpleName)) return owner;
  }
  const wanted = CONVERTERS.test(name) ? given.map(classOf).find((type) => type?.simpleName === "Class") : undefined;
  if (wanted) return wanted.arguments[0];
  const [key, value] = owner?.declaration ? [] : (owner?.arguments ?? []);
  if (key && value) {
    if (/^(get|getOrDefault|getValue|getRight|computeIfAbsent)$/.test(name)) return value;
    if (/^(getKey|getLeft)$/.test(name)) return key;
    if (/^(values|keySet)$/.test(name)) return libraryType("java.util.Collection", [name === "values" ? value : key]);
  } else if (key && /^(getContent|getRecords|subList)$/.test(name)) {
    return libraryType("java.util.List", [staticType(itemOf(receiver)) ?? key]);
  }
  const plain = PLAIN_RESULTS.find(([names]) => names.test(name));
  return plain ? libraryType(plain[1]) : repositoryResult(call);
}

function repositoryResult({ receiver, name, frame, arguments: given }: Call): JavaType | undefined {
  const shape = REPOSITORY_METHODS.find(([names]) => names.test(name))?.[1];
  const owner = shape === undefined ? undefined : classOf(receiver);
  const parent =
    owner && frame.flow.java.ancestry(owner).find((one) => !one.declaration && REPOSITORIES.test(one.simpleName));
  const entity = parent?.arguments[parent.simpleName === "ServiceImpl" ? 1 : 0];
  if (!shape || !parent || !entity) return undefined;
  if (name === "save" && parent.simpleName.includes("Service")) return libraryType("java.lang.Boolean");
  const isPaged = given.some(isPaging);
  return shape === "T" ? entity : libraryType(isPaged ? "org.springframework.data.domain.Page" : shape, [entity]);
}

function isPaging(value: Value): boolean {
  return /Page(able|Request|Link|Param)$/.test(classOf(value)?.simpleName ?? "");
}
