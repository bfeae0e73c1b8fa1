import type { DialectContext } from "../../dialects";
import { remembered, type TypeDeclaration } from "../../java";
import { modulesUsedBy, type Module } from "../../model";
import type { Application, RouteContext } from "../framework";
import { isConcrete } from "./methods";

const MAIN_ANNOTATIONS = [
  "org.springframework.boot.autoconfigure.SpringBootApplication",
  "org.springframework.cloud.client.SpringCloudApplication",
  "io.quarkus.runtime.annotations.QuarkusMain",
];
/** It also stands on plain configuration, so it counts only beside a `main` method. */
const BOOT_CONFIGURATION = "org.springframework.boot.SpringBootConfiguration";
const MAIN_SUPERCLASSES = ["io.dropwizard.core.Application", "io.dropwizard.Application"];
const COMPONENT_SCAN = "org.springframework.context.annotation.ComponentScan";

/** Settings that only a module which is deployed has reason to give. */
const DEPLOYMENT_KEYS = [
  "spring.application.name",
  "server.port",
  "server.servlet.context-path",
  "micronaut.application.name",
  "quarkus.application.name",
  "quarkus.http.port",
];

/** Tells the deployable applications of a repository apart, by their main classes and modules. */
export function findApplications(context: DialectContext): RouteContext["applicationsOf"] {
  const { project } = context;
  const mains = mainClasses(context).map((declaration) => applicationIn(moduleOf(declaration), context, declaration));
  const deployed = project.modules.filter(
    (module) => isDeployed(module, context) && !mains.some((main) => main.module === module),
  );
  const applications = [...mains, ...deployed.map((module) => applicationIn(module, context))];
  const reach = new Map(applications.map((one) => [one, modulesUsedBy(one.module, project)]));
  const libraries = new Map<Module, Application>();
  const answers = new Map<TypeDeclaration, readonly Application[]>();

  function moduleOf(type: TypeDeclaration): Module {
    return project.moduleOf(type.scope.unit.path);
  }

  function find(type: TypeDeclaration): readonly Application[] {
    if (applications.length === 1) return applications;
    const module = moduleOf(type);
    const own = applications.filter((one) => one.module === module);
    const users = applications.filter((one) => reach.get(one)?.has(module));
    const candidates = own.length > 0 ? own : users;
    const scanning = candidates.filter((one) => scans(one, type, context));
    if (candidates.length > 0) return scanning.length > 0 ? scanning : candidates.slice(0, 1);
    // A module that no build file switches on still belongs to the one application that would scan it.
    const wouldScan = mains.filter((one) => scans(one, type, context));
    if (wouldScan.length === 1) return wouldScan;
    return [remembered(libraries, module, () => ({ ...applicationIn(module, context), isDeployed: false }))];
  }

  return (type) => remembered(answers, type, () => find(type));
}

function mainClasses({ java }: DialectContext): readonly TypeDeclaration[] {
  const launchers = java
    .typesAnnotated(BOOT_CONFIGURATION)
    .filter((type) => type.methods.some(({ name }) => name === "main"));
  return [
    ...new Set([...java.typesAnnotated(MAIN_ANNOTATIONS), ...launchers, ...java.subtypesOf(MAIN_SUPERCLASSES)]),
  ].filter(isConcrete);
}

function isDeployed(module: Module, { project }: DialectContext): boolean {
  return module.servlets.length > 0 || DEPLOYMENT_KEYS.some((key) => project.property(module, key) !== undefined);
}

function applicationIn(module: Module, { project }: DialectContext, declaration?: TypeDeclaration): Application {
  const configured = ["spring", "micronaut", "quarkus"]
    .map((framework) => project.property(module, `${framework}.application.name`))
    .find((name) => name && !/\$\{|^@/.test(name));
  const name = configured ?? (module.name || declaration?.name || "");
  return { name, module, isDeployed: true, ...(declaration && { declaration }) };
}

/** Whether component scanning from the main class finds the type. Without a main class, everything is found. */
function scans({ declaration }: Application, type: TypeDeclaration, { java }: DialectContext): boolean {
  if (!declaration) return true;
  const listed = [
    ...(java.annotation(declaration, MAIN_ANNOTATIONS)?.strings("scanBasePackages") ?? []),
    ...java.annotations(declaration, COMPONENT_SCAN).flatMap((scan) => scan.strings("value", "basePackages")),
  ];
  const packages = listed.length > 0 ? listed : [declaration.scope.unit.packageName];
  return packages.some((name) => !name || /[$*]/.test(name) || type.qualifiedName.startsWith(`${name}.`));
}
