import type { TypeDeclaration } from "../../java";
import type { Module } from "../../model";
import type { Application, RouteContext } from "../framework";
import { basePathOf } from "../shared/paths";

export function springBasePath(module: Module, { project }: RouteContext): string {
  const first = (...keys: readonly string[]): string | undefined =>
    keys.map((key) => project.property(module, key)).find((value) => value !== undefined && !value.includes("${"));
  const dispatcher = module.servlets.find((servlet) => servlet.className?.endsWith(".DispatcherServlet"));
  return basePathOf(
    first("server.servlet.context-path", "server.context-path", "spring.webflux.base-path"),
    first("spring.mvc.servlet.path", "server.servlet-path") ??
      dispatcher?.urlPatterns.find((pattern) => pattern.endsWith("/*")),
  );
}

export function findPrefixes(
  _context: RouteContext,
): (controller: TypeDeclaration, application: Application) => string {
  return () => "";
}
