import type { AnnotationView, Declaration, TypeDeclaration } from "../../java";
import { commentOf } from "../comments";
import type { DialectContext, OperationFacts } from "../facts";
import { bodyProse } from "../javadoc";
import { overlay } from "../merge";
import { annotationOn, result, type Vocabulary } from "./vocabulary";

const PACKAGE = "org.versly.rest.wsdoc.";
const REST_API = `${PACKAGE}DocumentationRestApi`;
const DEFAULT_ID = "(default)";

function filled(view: AnnotationView | undefined, name: string, { settings }: DialectContext): string | undefined {
  const templates = new Map(Object.entries(settings.templates ?? {}));
  const fill = (_: string, key: string): string => templates.get(key.toLowerCase()) ?? "";
  return view?.string(name)?.replace(/@WSDOC_(ID|MOUNT|TITLE|VERSION)@/g, fill) || undefined;
}

function idOf(type: TypeDeclaration, context: DialectContext): string {
  return filled(context.java.annotation(type, REST_API), "id", context) ?? DEFAULT_ID;
}

/** Of the classes that share the id, the last to give a value wins. */
function apiNamed(id: string, context: DialectContext): Omit<NonNullable<OperationFacts["api"]>, "id"> {
  const types = context.java.typesAnnotated(REST_API).filter((type) => idOf(type, context) === id);
  const parts = types.map((type) => {
    const [title, version] = ["title", "version"].map((name) =>
      filled(context.java.annotation(type, REST_API), name, context),
    );
    return { title, version, description: bodyProse(commentOf(type, context), context) };
  });
  return overlay([...parts.filter(({ title }) => !title), ...parts.filter(({ title }) => title)]);
}

export const wsdoc: Vocabulary = {
  mark: PACKAGE,
  ofApi(context) {
    const ids = new Set(context.java.typesAnnotated(REST_API).map((type) => idOf(type, context)));
    const [only] = ids.size === 1 ? ids : [];
    return ids.size > 0 ? apiNamed(only ?? DEFAULT_ID, context) : undefined;
  },
  ofOperation({ methods, types, context }) {
    const values = (declarations: readonly Declaration[], name: string): readonly string[] | undefined =>
      annotationOn(declarations, PACKAGE + name, context)?.strings("value");
    const api = annotationOn(types, REST_API, context);
    const id = filled(api, "id", context) ?? DEFAULT_ID;
    const audiences = [types, methods].flatMap((declarations) => values(declarations, "DocumentationScope") ?? []);
    const returned = annotationOn(methods, `${PACKAGE}ReturnType`, context)?.value("value");
    return {
      api: id === DEFAULT_ID ? undefined : { id, ...apiNamed(id, context) },
      mount: api ? filled(api, "mount", context) : values(types, "RestApiMountPoint")?.[0],
      audiences,
      traits: [...(values([...methods, ...types], "DocumentationTraits") ?? []), ...audiences],
      access: { scopes: values([...methods, ...types], "AuthorizationScope") },
      responses: result({ javaType: returned?.kind === "class" ? returned.type : undefined }),
    };
  },
};
