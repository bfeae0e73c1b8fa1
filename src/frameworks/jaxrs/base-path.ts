import type { TypeDeclaration } from "../../java";
import type { Module, Servlet } from "../../model";
import type { Application, RouteContext } from "../framework";
import { basePathOf } from "../shared/paths";
import { jaxRs } from "./names";

const APPLICATION_PATH = jaxRs("ApplicationPath");
const SERVLET = /jersey|resteasy|cxf|wink|ws\.rs\.core\.Application/i;
const CONTEXT_KEYS = ["quarkus.http.root-path", "server.servlet.context-path", "server.applicationContextPath"];
const PATH_KEYS = [
  "quarkus.rest.path",
  "quarkus.resteasy-reactive.path",
  "quarkus.resteasy.path",
  "spring.jersey.application-path",
  "cxf.path",
  "server.rootPath",
];

/** Where an application mounts a root resource: `web.xml` and settings outrank `@ApplicationPath`. */
export function findBasePaths(context: RouteContext): (resource: TypeDeclaration, application: Application) => string {
  const { java, project } = context;
  const mounts = java.typesAnnotated(APPLICATION_PATH);

  function annotatedPath(resource: TypeDeclaration, application: Application): string | undefined {
    const own = mounts.filter((mount) => context.applicationsOf(mount).includes(application));
    const candidates = own.length > 0 || mounts.length > 1 ? own : mounts;
    const mount = candidates.find((one) => lists(one, resource)) ?? nearest(candidates, resource);
    return java.annotation(mount, APPLICATION_PATH)?.string("value");
  }

  function setting(module: Module, keys: readonly string[]): string | undefined {
    return keys.map((key) => project.property(module, key)).find((value) => value && !value.includes("${"));
  }

  return (resource, application) => {
    const { module } = application;
    const mapped = module.servlets.filter(isJaxRsServlet).flatMap((servlet) => servlet.urlPatterns)[0];
    return basePathOf(
      setting(module, CONTEXT_KEYS),
      mapped ?? dropwizardPattern(application) ?? setting(module, PATH_KEYS) ?? annotatedPath(resource, application),
    );
  };
}

function isJaxRsServlet({ name, className, parameters }: Servlet): boolean {
  // A servlet with no class is named after its `Application`.
  return !className || [name, className, ...parameters.keys()].some((text) => SERVLET.test(text));
}

function lists(mount: TypeDeclaration, resource: TypeDeclaration): boolean {
  const mention = new RegExp(`\\b${resource.name.replaceAll("$", "\\$")}\\s*(\\.class|\\()`);
  return mention.test(mount.scope.unit.text);
}

function nearest(mounts: readonly TypeDeclaration[], resource: TypeDeclaration): TypeDeclaration | undefined {
  const enclosing = mounts.filter((mount) => resource.qualifiedName.startsWith(`${mount.scope.unit.packageName}.`));
  const depth = (mount: TypeDeclaration): number => mount.scope.unit.packageName.length;
  return enclosing.toSorted((left, right) => depth(right) - depth(left))[0] ?? mounts[0];
}

function dropwizardPattern({ declaration }: Application): string | undefined {
  return declaration?.scope.unit.text.match(/^[^/\n]*\.setUrlPattern\("([^"]*)"\)/m)?.[1];
}
