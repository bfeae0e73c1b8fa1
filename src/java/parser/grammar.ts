// The only file that imports java-parser.
import "./lazy-lookahead";
import { parse, type CstElement, type CstNode } from "java-parser";
import { GREATER, INVALID, SPELLINGS } from "../outline/token-kinds";

/** A syntax tree in source order, without the rules that only wrap one other. */
export interface Shape {
  /** The name by which its parent knows it. */
  readonly role: string;
  /** The innermost rule; for a token, its type. */
  readonly rule: string;
  readonly parts: readonly Shape[];
  /** The index of its first token in the fold. */
  readonly slot: number;
}

/** The slot at which the grammar gave up. */
export interface Rejection {
  readonly failsAt: number;
}

/** The folds seen so far, as a tree with one branch per token kind. */
interface Branch {
  readonly next: Map<number | string, Branch>;
  answer: Shape | Rejection | undefined;
}

const MOST_BRANCHES = 200_000;
const root: Branch = { next: new Map(), answer: undefined };
let branchCount = 0;

function follow(from: Branch, step: number | string): Branch {
  let branch = from.next.get(step);
  if (!branch) {
    from.next.set(step, (branch = { next: new Map(), answer: undefined }));
    branchCount++;
  }
  return branch;
}

/** Names and literals do not change a tree's shape, so java-parser sees each sequence of token kinds once. */
export function shapeOf(rule: string, kinds: readonly number[], length: number): Shape | Rejection {
  if (branchCount > MOST_BRANCHES) {
    root.next.clear();
    branchCount = 0;
  }
  let branch = follow(root, rule);
  for (let slot = 0; slot < length; slot++) branch = follow(branch, kinds[slot] ?? INVALID);
  return (branch.answer ??= parseKinds(rule, kinds.slice(0, length)));
}

function parseKinds(rule: string, kinds: readonly number[]): Shape | Rejection {
  if (kinds.includes(INVALID)) return { failsAt: kinds.indexOf(INVALID) };
  const slotAt: number[] = [];
  let text = "";
  kinds.forEach((kind, slot) => {
    // A shift's signs must touch.
    text += (kind === GREATER && kinds[slot - 1] === GREATER ? "" : " ") + SPELLINGS[kind];
    while (slotAt.length < text.length) slotAt.push(slot);
  });
  try {
    return toShape(rule, parse(text, rule), slotAt);
  } catch (error) {
    const column = /column: (\d+)/.exec(error instanceof Error ? error.message : "")?.[1];
    return { failsAt: slotAt[Number(column) - 1] ?? kinds.length };
  }
}

function toShape(role: string, element: CstElement | CstNode, slotAt: readonly number[]): Shape {
  if (!("children" in element)) {
    return { role, rule: element.tokenType.name, parts: [], slot: slotAt[element.startOffset] ?? 0 };
  }
  const parts: Shape[] = [];
  const children: Readonly<Record<string, readonly CstElement[] | undefined>> = element.children;
  for (const name in children) children[name]?.forEach((child) => parts.push(toShape(name, child, slotAt)));
  if (parts.length > 1) parts.sort((left, right) => left.slot - right.slot);
  const first = parts[0];
  if (first && parts.length === 1) return { role, rule: first.rule, parts: first.parts, slot: first.slot };
  return { role, rule: element.name, parts, slot: first?.slot ?? 0 };
}

export function part(shape: Shape | undefined, role: string): Shape | undefined {
  return shape?.parts.find((one) => one.role === role);
}

export function parts(shape: Shape | undefined, role: string): readonly Shape[] {
  return shape?.parts.filter((one) => one.role === role) ?? [];
}

/** The items of a list rule, which a lone item has replaced. */
export function items(shape: Shape | undefined, listRule: string): readonly Shape[] {
  if (shape?.rule !== listRule) return shape ? [shape] : [];
  return shape.parts.filter((one) => one.rule !== "Comma" && one.rule !== "Semicolon" && one.rule !== "Or");
}
