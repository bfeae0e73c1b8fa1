import type { TypeDeclaration } from "../../java";
import type { Handler, RouteContext } from "../framework";
import { ADVICE } from "./knowledge/spring";

/** False only where the sources show that the two are deployed apart. */
export function isDeployedWith(type: TypeDeclaration, { application }: Handler, context: RouteContext): boolean {
  const homes = context.applicationsOf(type);
  return !application?.isDeployed || homes.includes(application) || homes.every((home) => !home.isDeployed);
}

/** Whether a Spring advice's selectors take in the handler's class. */
export function adviceApplies(advice: TypeDeclaration, handler: Handler, context: RouteContext): boolean {
  const { java } = context;
  const view = java.annotationPath(advice, ADVICE)?.at(-1);
  const { owner } = handler;
  if (!view || !isDeployedWith(advice, handler, context)) return false;
  const namesIn = (attribute: string): readonly (readonly string[])[] =>
    view.classes(attribute).map((type) => (type.kind === "class" ? type.candidates : []));
  const packages = [
    ...view.strings("value", "basePackages"),
    ...namesIn("basePackageClasses").map(([name = ""]) => name.replace(/\.\w+$/, "")),
  ];
  const matches = [
    ...packages.map((name) => owner.name.startsWith(name.endsWith(".") ? name : `${name}.`)),
    ...namesIn("assignableTypes").map((names) => java.asAncestor(owner, names) !== undefined),
    ...namesIn("annotations").map((names) => java.annotationPath(owner.declaration, names) !== undefined),
  ];
  return matches.length === 0 || matches.includes(true);
}

const LAST = 2 ** 31 - 1;

/** Lower comes first. */
export function orderOf(advice: TypeDeclaration, { java }: RouteContext): number {
  const value = java.annotation(advice, "org.springframework.core.annotation.Order")?.value("value");
  if (value?.kind === "number") return value.value;
  return value?.kind === "symbol" && value.name === "HIGHEST_PRECEDENCE" ? -LAST - 1 : LAST;
}
