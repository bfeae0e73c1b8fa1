import { declaredType, type JavaProject, type TypeDeclaration } from "../../java";
import { diagnostic } from "../../model";
import type { FrameworkContext } from "../framework";
import { isConcrete, lineageOf } from "../shared/methods";
import { CONTROLLERS, EXCHANGES, FEIGN_CLIENT, MAPPINGS } from "./names";

export interface Controller {
  readonly declaration: TypeDeclaration;
  /**
   * `marked` has a controller annotation. `contract` has mappings and nothing in the sources that serves them:
   * an API interface, or a pasted fragment.
   */
  readonly role: "marked" | "contract" | "feign" | "exchange";
}

/** Serves the container's error dispatch, not clients. */
const ERROR_CONTROLLER = ["boot.web.servlet.error", "boot.webmvc.error", "boot.autoconfigure.web"].map(
  (name) => `org.springframework.${name}.ErrorController`,
);

export function findControllers({ java, report }: FrameworkContext): readonly Controller[] {
  const marked = java.typesAnnotated(CONTROLLERS).filter((type) => type.kind !== "annotation");
  const mappingNames = [...MAPPINGS, ...java.annotationsComposing(MAPPINGS).map((type) => type.qualifiedName)];
  const mapped = java.typesUsing(mappingNames).filter((type) => hasMappedMethod(type, MAPPINGS, java));
  // Spring looks for `@Controller` on ancestors too, but only scans a class that is a component itself.
  const heirs = marked.filter((type) => !isConcrete(type)).flatMap((type) => java.subtypesOf(type));
  const served = [...new Set([...marked, ...heirs])].filter(isConcrete);
  const feign = java.typesAnnotated(FEIGN_CLIENT).filter((type) => type.kind === "interface");
  const covered = new Set([...served, ...feign].flatMap((type) => lineageOf(declaredType(type), java)));
  const rest = mapped.filter((type) => !covered.has(type));
  const exchanges = rest.filter((type) => type.kind === "interface" && hasMappedMethod(type, EXCHANGES, java));
  const contracts = rest.filter(
    (type) => !exchanges.includes(type) && (served.length === 0 || type.isImplicit || isServedElsewhere(type, java)),
  );
  for (const type of rest) {
    if (exchanges.includes(type) || contracts.includes(type)) continue;
    report(diagnostic("mappings-unserved", { name: type.qualifiedName }, java.origin(type)));
  }
  const withRole = (role: Controller["role"], types: readonly TypeDeclaration[]): readonly Controller[] =>
    types.map((declaration) => ({ declaration, role }));
  return [
    ...withRole(
      "marked",
      served.filter((type) => !java.asAncestor(declaredType(type), ERROR_CONTROLLER)),
    ),
    ...withRole("contract", withoutAncestors(contracts, java)),
    ...withRole("feign", feign),
    ...withRole("exchange", exchanges),
  ];
}

function hasMappedMethod(type: TypeDeclaration, names: readonly string[], java: JavaProject): boolean {
  return type.kind !== "annotation" && type.methods.some((method) => java.annotationPath(method, names));
}

/** A class whose `@RestController` may well come from a library's annotation or base class, which has no source. */
function isServedElsewhere(type: TypeDeclaration, java: JavaProject): boolean {
  const mayMark = (name: string): boolean => /(Controller|Endpoint|Component)$/.test(name);
  return isConcrete(type) && type.annotations.some((one) => mayMark(one.name) && !java.view(one).type.declaration);
}

function withoutAncestors(types: readonly TypeDeclaration[], java: JavaProject): readonly TypeDeclaration[] {
  const ancestors = new Set(types.flatMap((type) => lineageOf(declaredType(type), java).slice(1)));
  return types.filter((type) => !ancestors.has(type));
}
