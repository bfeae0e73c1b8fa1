import { isNamed, NameTable, type JavaType } from "../../java";
import type { Module } from "../../model";
import type { FrameworkContext, Input } from "../framework";
import { flattenBean, isFile } from "../shared/beans";
import { headerNameOf, mayBeAbsent, propertyArgument, type Argument } from "../shared/methods";
import { pageInputs, sortInput, type Paging } from "../shared/paging";
import { BYTES, inPackage, listOf, OBJECT, unwrapResult } from "../shared/results";

export const HTTP = "io.micronaut.http.annotation";

const BINDINGS: readonly (readonly [string, Input["in"]])[] = [
  [`${HTTP}.PathVariable`, "path"],
  [`${HTTP}.QueryValue`, "query"],
  [`${HTTP}.Header`, "header"],
  [`${HTTP}.CookieValue`, "cookie"],
  [`${HTTP}.Part`, "part"],
  [`${HTTP}.Body`, "body"],
];
const PLACES = new NameTable(BINDINGS);
const BINDING_NAMES = BINDINGS.map(([name]) => name);
const REQUEST = "io.micronaut.http.HttpRequest";
const INJECTED_TYPES = [
  ...inPackage("io.micronaut.http", "HttpHeaders HttpParameters HttpMethod BasicAuth cookie.Cookies cookie.Cookie"),
  ...inPackage("io.micronaut", "security.authentication.Authentication session.Session"),
  ...inPackage("java", "security.Principal util.Locale"),
];
const INJECTING_ANNOTATIONS = [`${HTTP}.RequestAttribute`, "io.micronaut.session.annotation.SessionValue"];
const BINDERS = inPackage(
  "io.micronaut.http.bind.binders",
  "TypedRequestArgumentBinder AnnotatedRequestArgumentBinder",
);
const UPLOADS = inPackage(
  "io.micronaut.http.multipart",
  "CompletedFileUpload StreamingFileUpload FileUpload CompletedPart PartData",
);
const MULTIPART_BODY = inPackage("io.micronaut.http", "server.multipart.MultipartBody client.multipart.MultipartBody");
const DEFAULT_PAGE_SIZE = 100;

export interface Binding {
  readonly context: FrameworkContext;
  readonly module: Module;
  readonly pathVariables: ReadonlySet<string>;
  readonly queryVariables: ReadonlyMap<string, string>;
  readonly consumes: readonly string[];
  readonly takesBody: boolean;
  /** The types and annotations that the project's own argument binders supply. */
  readonly supplied: readonly string[];
}

export function findSupplied({ java }: FrameworkContext): readonly string[] {
  return java.subtypesOf(BINDERS).flatMap((binder) => {
    const claimed = java.asAncestor(java.typeNamed(binder.qualifiedName), BINDERS)?.arguments[0];
    return claimed?.kind === "class" ? claimed.candidates : [];
  });
}

export function inputsOf(handlerArguments: readonly Argument[], binding: Binding): readonly Input[] {
  const inputs = handlerArguments.flatMap((argument) => argumentInputs(argument, binding, true));
  const [field, ...others] = inputs.filter((input) => input.in === "form" || input.in === "part");
  if (field?.in !== "form" || binding.context.java.annotation(field, BINDING_NAMES)) return inputs;
  // With a body already claimed, an unannotated argument can only come from the query.
  if (inputs.some((input) => input.in === "body")) {
    return inputs.map((input) => (input.in === "form" ? { ...input, in: "query" } : input));
  }
  const isWholeBody = others.length === 0 && binding.context.schemas.classify(field.type) === "bean";
  return inputs.map((input) => (isWholeBody && input === field ? { ...input, in: "body" } : input));
}

function argumentInputs(argument: Argument, binding: Binding, isTopLevel: boolean): readonly Input[] {
  const { context, supplied, pathVariables, queryVariables } = binding;
  const { java, schemas } = context;
  const { type } = argument;
  if (java.annotation(argument, `${HTTP}.RequestBean`)) {
    const properties = isTopLevel && type.kind === "class" ? schemas.bindableProperties(type) : [];
    return properties.flatMap((property) => argumentInputs(propertyArgument(property, argument), binding, false));
  }
  const view = java.annotation(argument, BINDING_NAMES);
  const isSupplied =
    java.annotation(argument, [...INJECTING_ANNOTATIONS, ...supplied]) ??
    java.asAncestor(type, [...INJECTED_TYPES, ...supplied]);
  if (isSupplied && !view) return [];
  if (isNamed(type, "io.micronaut.data.model.Pageable")) return pageInputs(argument, pagingOf(binding));
  if (isNamed(type, "io.micronaut.data.model.Sort")) return [sortInput(argument, pagingOf(binding))];
  const named = view?.string("value", "name");
  const defaultValue = (view ?? java.annotation(argument, "io.micronaut.core.bind.annotation.Bindable"))?.string(
    "defaultValue",
  );
  const required = !mayBeAbsent(argument) && defaultValue === undefined && !view?.has("defaultValue");
  const input = { ...argument, name: named ?? argument.name, required, ...(defaultValue && { defaultValue }) };
  const declared = PLACES.get(view?.type);
  if (isNamed(type, REQUEST) || (declared === "body" && !named)) return bodyInputs({ ...input, in: "body" }, binding);
  const upload = uploadType(type, context);
  if (upload) return [{ ...input, in: "part", type: upload }];
  if (declared === "header") return [{ ...input, in: "header", name: named ?? headerNameOf(argument) }];
  if (pathVariables.has(input.name) && (declared ?? "query") === "query") return [{ ...input, in: "path" }];
  const implied = binding.takesBody && !queryVariables.has(input.name) ? "form" : "query";
  const place = declared === "body" ? "form" : (declared ?? implied);
  if (place !== "query") return [{ ...input, in: place }];
  const kind = schemas.classify(type);
  if (kind === "bean") return flattenBean(argument, context).map((one) => ({ ...one, in: "query", required: false }));
  return kind === "map" && !named
    ? []
    : [{ ...input, in: "query", name: queryVariables.get(input.name) ?? input.name }];
}

function bodyInputs(input: Input, { context, consumes, takesBody }: Binding): readonly Input[] {
  if (isNamed(input.type, MULTIPART_BODY)) {
    return [
      { ...input, type: context.java.typeNamed("java.util.Map", [context.java.typeNamed("java.lang.String"), OBJECT]) },
    ];
  }
  const { body } = unwrapResult(input.type, context, consumes);
  const isOnlyRequest = isNamed(input.type, REQUEST) && (!takesBody || isNamed(body, OBJECT.name));
  return body && !isOnlyRequest ? [{ ...input, type: body }] : [];
}

function uploadType(declared: JavaType, context: FrameworkContext): JavaType | undefined {
  const type = unwrapResult(declared, context).body ?? declared;
  const element = context.schemas.elementOf(type);
  if (!isNamed(element ?? type, UPLOADS) && !isFile(declared, context)) return undefined;
  return context.schemas.classify(type) === "list" ? listOf(BYTES) : BYTES;
}

function pagingOf({ context, module }: Binding): Paging {
  const setting = (key: string): string | undefined =>
    context.project.property(module, `micronaut.data.pageable.${key}`);
  const name = (usual: string): string => setting(`${usual}-parameter-name`) ?? usual;
  return {
    names: { page: name("page"), size: name("size"), sort: name("sort") },
    firstPage: 0,
    page: 0,
    size: Number(setting("default-page-size") ?? setting("max-page-size")) || DEFAULT_PAGE_SIZE,
    sort: [],
  };
}
