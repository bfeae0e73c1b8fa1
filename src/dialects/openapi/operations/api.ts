import type { AnnotationView, Names } from "../../../java";
import type { Server } from "../../../model";
import { proseIn } from "../../annotation-text";
import type { ApiFacts, DialectContext, GroupFacts } from "../../facts";
import { overlay } from "../../merge";
import { listed, openApi, swagger } from "./annotations";
import { DEFINITION } from "./components";
import { openApiScheme, requirementsOf, swaggerSchemes } from "./security";

const SECURITY_SCHEME = openApi("security.SecurityScheme");

/** The API's title, servers and security, from `@OpenAPIDefinition`, `@SwaggerDefinition` and `@SecurityScheme`. */
export function apiFacts(context: DialectContext): ApiFacts {
  const { java, project } = context;
  const everywhere = (names: Names): readonly AnnotationView[] =>
    java.typesUsing(names).flatMap((type) => java.annotations(type, names));
  const definition = everywhere([...DEFINITION, swagger("SwaggerDefinition")])[0];
  const schemes = [
    ...everywhere(SECURITY_SCHEME),
    ...(definition?.child("components")?.children("securitySchemes") ?? []),
  ];
  const securitySchemes = [
    ...schemes.flatMap(openApiScheme),
    ...swaggerSchemes(definition?.child("securityDefinition")),
  ];
  const known = { securitySchemes: listed([...new Map(securitySchemes.map((one) => [one.id, one])).values()]) };
  if (!definition) return overlay([known]);
  const module = project.moduleOf(definition.annotation.scope.unit.path);
  const text = (view: AnnotationView | undefined, name: string): string | undefined => {
    const filled = project.fillPlaceholders(module, view?.string(name) ?? "");
    return filled && !/\$\{|^@.*@$/.test(filled) ? filled : undefined;
  };
  const info = definition.child("info");
  const [contact, license] = [info?.child("contact"), info?.child("license")];
  const licenseName = text(license, "name");
  const requirements = listed(requirementsOf(definition.children("security", "securitySets")));
  return overlay<ApiFacts>([
    known,
    {
      title: text(info, "title"),
      version: text(info, "version"),
      description: text(info, "description") && proseIn(info, "description"),
      terms: text(info, "termsOfService"),
      contact:
        contact && overlay([{ name: text(contact, "name"), email: text(contact, "email"), url: text(contact, "url") }]),
      license: licenseName ? overlay([{ name: licenseName, url: text(license, "url") }]) : undefined,
      servers: listed([
        ...definition.children("servers").flatMap((server) => serverOf(server, text(server, "url"))),
        ...swaggerServers(definition),
      ]),
      groups: listed(definition.children("tags").map(groupOf)),
      access: requirements && { requirements },
    },
  ]);
}

export function groupOf(tag: AnnotationView): GroupFacts {
  return overlay([{ name: tag.string("name", "ref"), description: proseIn(tag, "description") }]);
}

function serverOf(view: AnnotationView, template: string | undefined): readonly Server[] {
  if (!template) return [];
  const url = view
    .children("variables")
    .reduce(
      (text, one) => text.replaceAll(`{${one.string("name")}}`, () => one.string("defaultValue") ?? ""),
      template,
    );
  return [overlay([{ url, description: view.string("description") }])];
}

function swaggerServers(definition: AnnotationView): readonly Server[] {
  const host = definition.string("host");
  const scheme = definition.symbols("schemes").find((one) => one.startsWith("HTTP")) ?? "https";
  return host ? [{ url: `${scheme.toLowerCase()}://${host}` }] : [];
}
