import { bothNamespaces, isNamed, type JavaType, type TypeDeclaration } from "../../java";
import type { FrameworkContext } from "../framework";
import { holdsTheCaller, type Argument } from "../shared/methods";
import { inPackage } from "../shared/results";
import { WEB } from "./names";

const INJECTED_TYPES = [
  ...bothNamespaces(...inPackage("servlet", "ServletRequest ServletResponse ServletContext")),
  ...bothNamespaces(...inPackage("servlet.http", "HttpServletRequest HttpServletResponse HttpSession PushBuilder")),
  ...inPackage("java.util", "Locale TimeZone"),
  ...inPackage("java.io", "OutputStream Writer PrintWriter"),
  ...inPackage("org.springframework.ui", "Model ModelMap"),
  ...inPackage("org.springframework.validation", "Errors BindingResult"),
  ...inPackage("org.springframework.http", "HttpMethod HttpHeaders"),
  ...inPackage("org.springframework.web.context.request", "WebRequest NativeWebRequest ServletWebRequest"),
  ...inPackage("org.springframework.web.server", "ServerWebExchange WebSession"),
  ...inPackage("org.springframework.http.server.reactive", "ServerHttpRequest ServerHttpResponse"),
  ...inPackage("org.springframework.web.util", "UriComponentsBuilder UriBuilder UriBuilderFactory"),
  ...inPackage("org.springframework.web.multipart", "MultipartRequest MultipartHttpServletRequest"),
  ...inPackage("org.springframework.web.servlet", "ModelAndView support.ServletUriComponentsBuilder"),
  "org.springframework.web.servlet.mvc.support.RedirectAttributes",
  "org.springframework.web.bind.support.SessionStatus",
  "org.springframework.security.core.Authentication",
  "org.springframework.data.web.PagedResourcesAssembler",
  "org.springframework.data.rest.webmvc.PersistentEntityResourceAssembler",
  "java.security.Principal",
  "java.time.ZoneId",
];

const INJECTING_ANNOTATIONS = [
  ...inPackage(WEB, "RequestAttribute SessionAttribute"),
  ...inPackage("org.springframework.security.core.annotation", "AuthenticationPrincipal CurrentSecurityContext"),
  "org.springframework.security.web.bind.annotation.AuthenticationPrincipal",
  "org.springframework.security.oauth2.client.annotation.RegisteredOAuth2AuthorizedClient",
  "org.springframework.beans.factory.annotation.Value",
];

const RESOLVERS = [
  "org.springframework.web.method.annotation.AbstractNamedValueMethodArgumentResolver",
  "org.springframework.web.method.support.HandlerMethodArgumentResolver",
  ...inPackage(
    "org.springframework.web.reactive.result.method",
    "HandlerMethodArgumentResolver SyncHandlerMethodArgumentResolver HandlerMethodArgumentResolverSupport",
  ),
];

/** What one of the project's argument resolvers looks for. */
interface Claim {
  readonly annotations: readonly string[];
  readonly types: readonly string[];
}

export interface Injection {
  /** Whether Spring itself supplies the argument. */
  isBuiltIn(argument: Argument): boolean;
  /** Whether one of the project's `HandlerMethodArgumentResolver`s does. */
  isResolved(argument: Argument): boolean;
}

export function findInjection(context: FrameworkContext): Injection {
  const { java } = context;
  const claims = java.subtypesOf(RESOLVERS).flatMap((resolver) => claimOf(resolver, context));
  const isOfType = (type: JavaType, names: readonly string[]): boolean =>
    java.asAncestor(type, names) !== undefined ||
    (isNamed(type, ["reactor.core.publisher.Mono", "java.util.Optional"]) &&
      "arguments" in type &&
      type.arguments.some((inner) => isOfType(inner, names)));
  return {
    isBuiltIn: (argument) =>
      isOfType(argument.type, INJECTED_TYPES) ||
      isSecurityType(argument.type) ||
      java.annotationPath(argument, INJECTING_ANNOTATIONS) !== undefined,
    isResolved: (argument) =>
      holdsTheCaller(argument) ||
      claims.some(
        ({ annotations, types }) => java.annotationPath(argument, annotations) || isOfType(argument.type, types),
      ),
  };
}

function isSecurityType(type: JavaType): boolean {
  return type.kind === "class" && type.name.startsWith("org.springframework.security.");
}

function claimOf(resolver: TypeDeclaration, { java }: FrameworkContext): readonly Claim[] {
  const supports = resolver.methods.find((method) => method.name === "supportsParameter");
  if (!supports?.bodyText) return [];
  const named = [...supports.bodyText.matchAll(/([\w.]+)\s*\.\s*class\b/g)].map((match) =>
    java.resolveName(match[1] ?? "", supports.scope),
  );
  const isAnnotation = (name: (typeof named)[number]): boolean =>
    name.declaration
      ? name.declaration.kind === "annotation"
      : new RegExp(`Annotation\\s*\\([^()]*\\b${name.simpleName}\\b`).test(supports.bodyText ?? "");
  const annotations = named.filter(isAnnotation).flatMap((name) => name.candidates);
  const types = named.filter((name) => !isAnnotation(name) && !name.name.startsWith("java."));
  // Beside an annotation, a type only narrows the claim, unless the two are plain alternatives.
  const isAlternative = supports.bodyText.includes("||") && !/&&|\bif\b/.test(supports.bodyText);
  const claimed = annotations.length === 0 || isAlternative ? types : [];
  return [{ annotations, types: claimed.flatMap((name) => name.candidates) }];
}
