// What a `ResponseBodyAdvice` asks about the handler before it wraps a result.
import { isNamed, type Annotated, type ClassType, type JavaProject, type JavaType } from "../../java";
import {
  exactly,
  fromTruth,
  isSubclass,
  known,
  NULL,
  settle,
  soleConstant,
  textOf,
  UNKNOWN,
  type Call,
  type Model,
  type Value,
} from "../../java/flow";
import { returnTypeOf } from "../shared/methods";

import type { Handler } from "../framework";

const subjects = new WeakMap<Model, Handler>();

const TEXT_TESTS = new Map<string, (text: string, part: string) => boolean>([
  ["contains", (text, part) => text.includes(part)],
  ["startsWith", (text, part) => text.startsWith(part)],
  ["endsWith", (text, part) => text.endsWith(part)],
]);

/** Stands for both the `MethodParameter` of the handler's result and its `Method`. */
export function reflect(handler: Handler): Model {
  const model: Model = { kind: "model", name: "method", parts: {}, trail: [] };
  subjects.set(model, handler);
  return model;
}

function classValue(type: JavaType): Value {
  return { kind: "constant", constant: { kind: "class", type } };
}

function classIn(value: Value | undefined): JavaType | undefined {
  const constant = value && soleConstant(settle(value));
  return constant?.kind === "class" ? constant.type : undefined;
}

export function callOnReflection(call: Call): Value | undefined {
  const { receiver, name, arguments: given } = call;
  if (receiver.kind === "type") {
    const [subject, annotation] = given;
    if (!subject || !annotation || !/^(has|find|findMerged|get)Annotation$/.test(name)) return undefined;
    const [element] = settle(subject);

    return (
      element &&
      callOnReflection({
        ...call,
        receiver: element,
        name: name === "hasAnnotation" ? name : "getAnnotation",
        arguments: [annotation],
      })
    );
  }
  const handler = receiver.kind === "model" ? subjects.get(receiver) : undefined;
  if (handler) return callOnMethod(handler, call);
  if (receiver.kind !== "constant") return undefined;
  const { constant } = receiver;
  if (constant.kind === "class") return constant.type.kind === "class" ? callOnClass(constant.type, call) : undefined;
  if (constant.kind !== "string") return undefined;
  if (name === "getName") return receiver;
  const test = TEXT_TESTS.get(name);
  const part = test && textOf(given[0]);
  return part === undefined ? undefined : fromTruth(test?.(constant.value, part));
}

function callOnMethod({ method, owner }: Handler, call: Call): Value | undefined {
  const { java } = call.frame.flow;
  if (/^get(Method|Executable|AnnotatedElement|Member)$/.test(call.name)) return call.receiver;
  if (/^get(Declaring|Containing)Class$/.test(call.name)) return classValue(owner);
  if (/^get(Generic)?(Parameter|Return)Type$/.test(call.name)) return classValue(returnTypeOf(method, java));
  return call.name === "getName" ? known(method.member.name) : annotationOn(method.member, call, java);
}

function callOnClass(type: ClassType, call: Call): Value | undefined {
  const { java } = call.frame.flow;
  const { name } = call;
  if (/^get(Canonical|Type)?Name$/.test(name)) return known(type.name);
  if (name === "getSimpleName") return known(type.simpleName);
  if (/^getPackage(Name)?$/.test(name))
    return known(type.declaration?.scope.unit.packageName ?? type.name.replace(/\.\w+$/, ""));
  if (name !== "isAssignableFrom") return type.declaration && annotationOn(type.declaration, call, java);
  const other = classIn(call.arguments[0]);
  if (other?.kind !== "class") return other && known(false);
  return known(isNamed(other, type.candidates) || isSubclass(other, type, call.frame.flow) === true);
}

function annotationOn(target: Annotated, { name, arguments: [given] }: Call, java: JavaProject): Value | undefined {
  if (!name.includes("Annotation")) return undefined;
  const type = classIn(given);
  if (type?.kind !== "class") return UNKNOWN;
  const isPresent = java.annotationPath(target, type.candidates) !== undefined;
  return name.startsWith("get") ? (isPresent ? exactly(type) : NULL) : known(isPresent);
}
