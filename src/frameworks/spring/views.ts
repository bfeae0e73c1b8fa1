import { bothNamespaces, isNamed, isVoid, type BoundMethod, type JavaProject, type TypeDeclaration } from "../../java";
import { argumentsOf, declarationsOf, returnTypeOf } from "../shared/methods";
import { inPackage } from "../shared/results";
import type { Controller } from "./controllers";
import { RESPONSE_BODY, RESPONSE_STATUS } from "./names";

const VIEWS = [
  ...inPackage("org.springframework.web.servlet", "ModelAndView View view.RedirectView"),
  "org.springframework.web.reactive.result.view.Rendering",
];
const MODELS = inPackage("org.springframework.ui", "Model ModelMap");
const RESPONSES = [
  ...inPackage("org.springframework.http", "ResponseEntity HttpEntity HttpHeaders ProblemDetail"),
  ...inPackage(
    "org.springframework.web.servlet.mvc.method.annotation",
    "SseEmitter ResponseBodyEmitter StreamingResponseBody",
  ),
];
const RAW_OUTPUT = [
  ...bothNamespaces("servlet.http.HttpServletResponse", "servlet.ServletResponse"),
  ...inPackage("java.io", "OutputStream Writer"),
];

const WRITES = /getOutputStream|write|disposition|export|download/i;
const WRITES_PAGE = /html|sendRedirect|\.forward\(/i;

/** Whether a mapped method answers with data. Otherwise it renders a view, and is not part of an API. */
export function writesBody(
  method: BoundMethod,
  { role, lineage }: Controller & { readonly lineage: readonly TypeDeclaration[] },
  java: JavaProject,
): boolean {
  const type = returnTypeOf(method, java);
  const layers = type.kind === "class" ? [type, ...type.arguments] : [type];
  if (layers.some((layer) => isNamed(layer, VIEWS))) return false;
  const declarations = declarationsOf(method);
  if ([...lineage, ...declarations].some((target) => java.annotationPath(target, RESPONSE_BODY))) return true;
  if (layers.some((layer) => java.asAncestor(layer, RESPONSES))) return true;
  const takes = (names: readonly string[]): boolean =>
    argumentsOf(method, java).some((one) => isNamed(one.type, names));
  if (role === "contract") return !takes(MODELS);
  if (!isVoid(type)) return false;
  const code = method.member.bodyText ?? "";
  const writesData = takes(RAW_OUTPUT) && WRITES.test(code) && !WRITES_PAGE.test(code);
  return writesData || declarations.some((one) => java.annotation(one, RESPONSE_STATUS));
}
