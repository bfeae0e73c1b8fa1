// Dubbo services and plain Java interfaces.
import { commentOf, matchesClass, tagNamed } from "../../dialects";
import { declaredType, typeText, type AnnotationView, type TypeDeclaration } from "../../java";
import type { NamedValue } from "../../model";
import type { FrameworkContext } from "../framework";
import { commonOf, isPublicInstanceMethod, parameterOf, parameterTypeOf, responsesOf, returnTypeOf } from "./describe";
import { shownParameters, siteOf, type Candidate, type Site } from "./describe";

const DUBBO_SERVICE = "org.apache.dubbo.config.annotation.DubboService";
const DUBBO = [
  DUBBO_SERVICE,
  "org.apache.dubbo.config.annotation.Service",
  "com.alibaba.dubbo.config.annotation.Service",
];
const WEB_ANNOTATION = /(^|\.)((Rest)?Controller|RequestMapping|Path)$/;

interface Service {
  /** What callers see: the interface, where there is one with a source. */
  readonly contract: TypeDeclaration;
  readonly implementation?: TypeDeclaration;
  readonly view?: AnnotationView;
  readonly isDubbo: boolean;
}

function dubboService(type: TypeDeclaration, context: FrameworkContext): Service | undefined {
  const { java } = context;
  const view = java.annotation(type, DUBBO);
  // In a fragment with no imports, `@Service` is far more likely Spring's.
  const isAnnotated = view && !(view.type.isLoose && view.type.simpleName === "Service");
  if (!isAnnotated && !tagNamed(commentOf(type, context), "dubbo")) return undefined;
  const [first] = type.kind === "class" ? type.interfaces : [];
  const named = view?.class("interfaceClass") ?? (first && java.resolve(first));
  const contract = (named?.kind === "class" && named.declaration) || type;
  return { contract, implementation: contract === type ? undefined : type, view, isDubbo: true };
}

function detailsOf(
  { contract, implementation, view, isDubbo }: Service,
  context: FrameworkContext,
): readonly NamedValue[] {
  const tag = (key: string): string | undefined =>
    [implementation, contract].map((type) => tagNamed(commentOf(type, context), key)?.text).find(Boolean);
  const [first] = contract.kind === "class" && isDubbo ? contract.interfaces : [];
  const interfaceName = first ? typeText(context.java.resolve(first), "qualified") : contract.qualifiedName;
  const name = tag("service") ?? view?.string("interfaceName") ?? interfaceName;
  const server = isDubbo ? context.settings.servers?.[0]?.url.replace(/\/$/, "") : undefined;
  const details = {
    Service: name,
    Protocol: tag("protocol") ?? (view?.strings("protocol").join(", ") || (isDubbo ? "dubbo" : "")),
    Version: tag("version") ?? view?.string("version"),
    Group: view?.string("group"),
    URI: server && `${server}/${name}`,
  };
  return Object.entries(details).flatMap(([key, value]) => (value ? [{ name: key, value }] : []));
}

function signatureOf(site: Site): string {
  const { name, parameters } = site.method.member;
  const written = parameters.map(
    (one) => `${typeText(parameterTypeOf(one, site)).replace(/\[\]$/, one.isVarargs ? "..." : "[]")} ${one.name}`,
  );
  return `${typeText(returnTypeOf(site))} ${name}(${written.join(", ")})`;
}

function candidatesOf(service: Service, context: FrameworkContext): readonly Candidate[] {
  const { java } = context;
  const { contract, implementation } = service;
  const owner = declaredType(contract);
  const details = detailsOf(service, context);
  const implementing = implementation ? java.methodsOf(declaredType(implementation)) : [];
  return java
    .methodsOf(owner)
    .filter(isPublicInstanceMethod)
    .map((declared) => {
      // The implementation's comments come first, and it borrows the interface's.
      const method = implementing.find((one) => one.overridden.some(({ member }) => member === declared.member));
      const site = {
        ...siteOf(method ?? declared, declaredType((method && implementation) ?? contract), context),
        owner,
      };
      const path = `${contract.name}.${declared.member.name}`;
      return {
        ...site,
        path,
        describe: () => ({
          ...commonOf(site, service.isDubbo ? "dubbo" : "java"),
          kind: "rpc",
          method: "RPC",
          path,
          signature: signatureOf(site),
          details,
          parameters: shownParameters(site).map((parameter) => parameterOf(parameter, "argument", site)),
          responses: responsesOf(site),
        }),
      };
    });
}

/** Only the files whose package and name match are parsed. */
function typesInSettings(context: FrameworkContext): readonly TypeDeclaration[] {
  const { java, settings } = context;
  const patterns = settings.serviceInterfaces ?? [];
  const names = (patterns.length > 0 ? java.files : []).flatMap(({ path, text }) => {
    const simpleName = /([^/]+)\.java$/.exec(path)?.[1];
    const packageName = simpleName && /^\s*package\s+([\w.]+)/m.exec(text)?.[1];
    return simpleName ? [packageName ? `${packageName}.${simpleName}` : simpleName] : [];
  });
  return [...names.filter((name) => patterns.some((pattern) => matchesClass(pattern, name, context))), ...patterns]
    .flatMap((name) => java.findType(name) ?? [])
    .filter((type) => !type.annotations.some((annotation) => WEB_ANNOTATION.test(annotation.name)));
}

/** A fragment's interface often lacks its `public`. */
function isOffered(type: TypeDeclaration): boolean {
  return type.kind === "interface" && (type.modifiers.has("public") || !type.scope.unit.packageName);
}

export function offeredServices(context: FrameworkContext): readonly Candidate[] {
  const interfaces = context.java.typesMentioning(/\binterface\s/).filter(isOffered);
  return interfaces.flatMap((contract) => candidatesOf({ contract, isDubbo: false }, context));
}

export function findServices(marked: readonly TypeDeclaration[], context: FrameworkContext): readonly Candidate[] {
  const { java } = context;
  const plain = [
    ...marked.filter((type) => tagNamed(commentOf(type, context), "javadoc")),
    ...typesInSettings(context),
  ];
  const dubbo = [...marked, ...java.typesAnnotated(DUBBO_SERVICE)].flatMap((type) => dubboService(type, context) ?? []);
  const services = [
    ...dubbo.filter((service) => service.implementation),
    ...dubbo,
    ...plain
      .filter((type) => type.kind === "interface" || type.kind === "class")
      .map((contract) => ({ contract, isDubbo: false })),
  ];
  const firstOfEach = new Map(services.toReversed().map((service) => [service.contract, service]));
  return [...firstOfEach.values()].reverse().flatMap((service) => candidatesOf(service, context));
}
