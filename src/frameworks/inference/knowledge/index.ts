import { NameTable, type ClassType } from "../../../java";
import { jaxRs } from "./jaxrs";
import type { Knowledge, LibraryException } from "./knowledge";
import { micronaut } from "./micronaut";
import { spring } from "./spring";

export type * from "./knowledge";

const ALL: readonly Knowledge[] = [spring, jaxRs, micronaut];
const EXCEPTIONS = new NameTable(ALL.flatMap((one) => one.exceptions));

export const RESPONSE_FACTORIES = new NameTable(ALL.flatMap((one) => one.responses));
export const FACTORY_NAMES = new Set(ALL.flatMap((one) => one.responses.flatMap(([, named]) => Object.keys(named))));

/** Routes declared by the project's own annotations are most likely served by Spring. */
export function knowledgeOf(framework: string): Knowledge {
  return ALL.find((one) => one.id === framework) ?? spring;
}

/** Zalando's Problem library, or one of the copies that live under other packages. */
export function isProblemClass({ declaration, simpleName }: ClassType): boolean {
  return !declaration && /^(Problem|AbstractThrowableProblem|ThrowableProblem)$/.test(simpleName);
}

export function libraryException(type: ClassType): LibraryException | undefined {
  if (!isProblemClass(type)) return type.declaration ? undefined : EXCEPTIONS.get(type);
  const root = type.name.replace(/\w+$/, "ThrowableProblem");
  return { parent: type.name === root ? "java.lang.RuntimeException" : root, status: "given" };
}
