// Judges from text alone whether a method may throw or emit anything, so that most bodies are never parsed.
import type { Block, Expression } from "../code";
import type { Method } from "../declarations";
import { classType, declaredType, upperBound, type ClassType } from "../types";
import { CALL_DEPTH, LONGEST_TRAIL, type Flow } from "./frame";
import { staticImportOf } from "./names";
import { implementationOf } from "./targets";
import { isSpecific } from "./throwables";

const RAISES =
  /\bthrow\b|Throw\(|\b(?:Mono|Flux|Single|Maybe|Completable|Flowable|Observable)\.error\(|\.fail(?:With|ure|ed[FS]\w+)\(/;
/** `name(`, `receiver.name(` and `receiver::name`. A receiver that is no plain name leaves the dot alone. */
const CALLS = /(?<![\w$])(?:([\w$]+)\s*)?(\.\s*|::)?(?<![\w$])([a-z][\w$]*)(?:\(|(?<=::[\w$]+)\b)/g;
const KEYWORDS = /^(if|for|while|switch|catch|try|return|synchronized|super|this)$/;

const CHECK =
  /^(valid|check|verify|ensure|assert|require|getRequired|throw|fail|not[A-Z]|is(True|False)$)|Or(Throw|Fail)/;

const EVERYDAY =
  /^(?:[gs]et[A-Z]\w*|is[A-Z]\w*|get|size|add|addAll|put|contains\w*|append|equals\w*|compareTo|to[A-Z]\w*|stream|trim)$/;

/** On a variable or a result, methods with such names are taken to do no more than they say. */
export function isEveryday(name: string): boolean {
  return EVERYDAY.test(name);
}

export function isCheck(name: string): boolean {
  return CHECK.test(name);
}

/** Whether running it is sure to tell nothing but its value. */
export function isPassive(code: Expression | Block | undefined): boolean {
  switch (code?.kind) {
    case "name":
    case "literal":
      return true;
    case "unary":
      return isPassive(code.operand);
    case "binary":
      return code.operands.every(isPassive);
    case "reference":
      return code.target.kind === "name" && /^[A-Z]/.test(code.target.name) && /^(get|is)[A-Z]/.test(code.name);
    case "call":
      return (
        /^(get|is)[A-Z]|^equals$/.test(code.name) &&
        isPassive(code.target) &&
        code.arguments.length === (code.name === "equals" ? 1 : 0)
      );
    default:
      return false;
  }
}

/** Whose method a call runs: that of `this`, a static one of a named class, or that of another object. */
export type Callee = "own" | "static" | "other";

/** The depth that is left after a call. Below zero, the call is not followed. */
export function depthBehind(name: string, callee: Callee, depth: number, { isLarge }: Flow): number {
  if (callee !== "own" && isLarge && depth < CALL_DEPTH && !isCheck(name)) return -1;
  return callee === "other" ? depth - 1 : depth;
}

export function mayHaveEffects(method: Method, depth: number, flow: Flow, nesting = 0): boolean {
  const answers = flow.relevance[depth];
  const earlier = answers?.get(method);
  if (earlier !== undefined || !answers || nesting > LONGEST_TRAIL) return earlier ?? false;
  answers.set(method, false);
  const text = method.bodyText;
  const answer =
    text === undefined
      ? method.throws.some((type) => isSpecific(flow.java.resolve(type)))
      : RAISES.test(text) || flow.library.isMentionedIn(method) || callsAny(method, text, depth, flow, nesting);
  answers.set(method, answer);
  return answer;
}

function callsAny(method: Method, text: string, depth: number, flow: Flow, nesting: number): boolean {
  const { java } = flow;
  for (const { 1: word, 2: dot, 3: name = "" } of text.matchAll(CALLS)) {
    if (dot ? word === undefined || isLogger(word) : KEYWORDS.test(name)) continue;
    const receiver = dot && word !== "this" && word !== "super" ? word : undefined;
    const callee = receiver === undefined ? "own" : /^[A-Z]/.test(receiver) ? "static" : "other";
    const left = depthBehind(name, callee, depth, flow);
    if (left < 0) continue;
    const owner =
      receiver === undefined ? ownerOfBare(name, method, depth, flow) : typeOfWord(receiver, name, method, flow);
    const mayMatter = ({ member }: { member: Method }): boolean =>
      // An abstract method of one's own is answered by a subclass that is not known here.
      (receiver === undefined && member.modifiers.has("abstract")) || mayHaveEffects(member, left, flow, nesting + 1);
    if (owner?.declaration && java.methodsNamed(owner, name).some(mayMatter)) return true;
  }
  return false;
}

function ownerOfBare(name: string, method: Method, depth: number, flow: Flow): ClassType | undefined {
  const own = declaredType(method.owner);
  if (flow.java.methodsNamed(own, name).length > 0)
    return (method.owner.kind === "interface" && implementationOf(own, flow)) || own;
  return depthBehind(name, "static", depth, flow) < 0 ? undefined : staticImportOf(name, method.scope, flow);
}

function typeOfWord(word: string, called: string, method: Method, flow: Flow): ClassType | undefined {
  const { java } = flow;
  const scope = { unit: method.scope.unit, type: method.owner, method };
  const named = (name: string): ClassType => classType(java.resolveName(name, scope));
  if (/^[A-Z]/.test(word))
    return isEveryday(called) && method.bodyText?.includes(`${word}::`) ? undefined : named(word);
  const field = java.findVariable(word, scope);
  if (!field && isEveryday(called)) return undefined;
  const written = method.parameters.find(({ name }) => name === word)?.type ?? (field?.kind === "field" && field.type);
  const local = written ? undefined : localTypeName(word, method.bodyText ?? "");
  const type = written ? upperBound(java.resolve(written)) : local ? named(local) : undefined;
  return type?.kind === "class" ? implementationOf(type, flow) : undefined;
}

function localTypeName(variable: string, text: string): string | undefined {
  const end = text.indexOf(` ${variable} =`);
  return end < 0 ? undefined : /\b[A-Z]\w*$/.exec(text.slice(Math.max(end - 80, 0), end))?.[0];
}

export function isLogger(name: string): boolean {
  return /^(log|logger)$/i.test(name);
}
