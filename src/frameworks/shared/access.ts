import {
  bothNamespaces,
  NameTable,
  type Annotated,
  type AnnotationView,
  type BoundMethod,
  type ClassType,
  type JavaProject,
} from "../../java";
import type { Access } from "../../model";
import { declarationsOf, firstFound, lineageOf } from "./methods";
import { inPackage } from "./results";

const SHIRO = "org.apache.shiro.authz.annotation";
const SA_TOKEN = "cn.dev33.satoken.annotation";
const SPRING = "org.springframework.security.access";

const authenticated = (): Access => ({ level: "authenticated" });

const READERS: readonly (readonly [readonly string[], (view: AnnotationView) => Access])[] = [
  [[`${SPRING}.prepost.PreAuthorize`], (view) => accessOfExpression(view.string("value") ?? "")],
  [[...bothNamespaces("annotation.security.RolesAllowed"), `${SPRING}.annotation.Secured`], listedRoles],
  [["io.micronaut.security.annotation.Secured"], listedRoles],
  [bothNamespaces("annotation.security.PermitAll"), () => ({ level: "public" })],
  [[`${SHIRO}.RequiresGuest`, `${SA_TOKEN}.SaIgnore`], () => ({ level: "public" })],
  [bothNamespaces("annotation.security.DenyAll"), () => ({ level: "denied" })],
  [["io.quarkus.security.Authenticated", `${SA_TOKEN}.SaCheckLogin`], authenticated],
  [inPackage(SHIRO, "RequiresAuthentication RequiresUser"), authenticated],
  [
    ["io.quarkus.security.PermissionsAllowed"],
    (view) => withRoles(view.strings("value"), view.boolean("inclusive") === true),
  ],
  [
    [...inPackage(SHIRO, "RequiresRoles RequiresPermissions"), ...inPackage(SA_TOKEN, "SaCheckRole SaCheckPermission")],
    (view) => withRoles(view.strings("value"), view.symbol("logical", "mode") !== "OR"),
  ],
];
const READER_BY_NAME = new NameTable(READERS);
const NAMES = READERS.flatMap(([names]) => names);

const LEVELS: readonly (readonly [RegExp, Access["level"]])[] = [
  [/^(permitAll|isAnonymous|true|IS_ANONYMOUS|IS_AUTHENTICATED_ANONYMOUSLY|ROLE_ANONYMOUS)(\(\))?$/, "public"],
  [/^(is(Fully)?Authenticated\(\)|IS_AUTHENTICATED(_FULLY|_REMEMBERED)?|\*\*)$/, "authenticated"],
  [/^(denyAll(\(\))?|false|DENY_ALL)$/, "denied"],
];

/** `hasRole('A')`, and a project's own check in that form: `@auth.hasPermission('order:read')`. */
const ROLE_CHECK = /^(?:@\w+\.)?has(?:Any)?(?:Roles?|Authority|Authorities|Permi\w*)\(((?:\s*'[^']*'\s*,?)+)\)$/;

/** Who may call a method: its own rule, or else that of its class. */
export function accessOf(method: BoundMethod, owner: ClassType, java: JavaProject): { readonly access?: Access } {
  const ruleOn = (target: Annotated): Access | undefined => {
    const view = java.annotationPath(target, NAMES)?.at(-1);
    return view && READER_BY_NAME.get(view.type)?.(view);
  };
  const access = firstFound([...declarationsOf(method), ...lineageOf(owner, java)], ruleOn);
  return access ? { access } : {};
}

function levelOf(rule: string): Access | undefined {
  const level = LEVELS.find(([pattern]) => pattern.test(rule))?.[1];
  return level && { level };
}

function listedRoles(view: AnnotationView): Access {
  const roles = view.strings("value");
  return firstFound(roles, levelOf) ?? withRoles(roles, false);
}

function withRoles(roles: readonly string[], needsAll: boolean): Access {
  return {
    level: "authenticated",
    ...(roles.length > 0 && { roles }),
    ...(needsAll && roles.length > 1 && { needsAllRoles: true }),
  };
}

function accessOfExpression(written: string): Access {
  const expression = written.replace(/\s+/g, " ").trim();
  const alternatives = expression.split(/ or |\|\|/i);
  const needsAll = alternatives.length === 1 && / and |&&/i.test(expression);
  const checks = (needsAll ? expression.split(/ and |&&/i) : alternatives).map(rolesOfCheck);
  const isPlain = checks.every((roles) => (needsAll ? roles.length === 1 : roles.length > 0));
  return levelOf(expression) ?? (isPlain ? withRoles([...new Set(checks.flat())], needsAll) : { expression });
}

function rolesOfCheck(check: string): readonly string[] {
  const listed = ROLE_CHECK.exec(check.trim())?.[1] ?? "";
  const roles = [...listed.matchAll(/'([^']*)'/g)].flatMap((match) => match[1] ?? []);
  // Spring's own hasPermission takes a target and a permission, not alternatives.
  return roles.length > 1 && !check.includes("hasAny") ? [] : roles;
}
