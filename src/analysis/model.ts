import type { RouteContext } from "../frameworks";
import {
  MODEL_FORMAT,
  MODEL_VERSION,
  reachableSchemas,
  typesOfOperation,
  type Api,
  type ApiModel,
  type Operation,
} from "../model";
import type { Entry } from "./entry";
import { withFinalIds } from "./final-ids";
import { groupEntries } from "./groups";
import { Ids } from "./ids";
import { assignServices, type ServedEntry } from "./services";

/** Puts the operations in their services and groups, and settles every id. */
export function assembleModel(entries: readonly Entry[], context: RouteContext): ApiModel {
  const { java, project, settings, docs } = context;
  const { securitySchemes = [], groups: declaredGroups = [], access: _access, ...declaredInfo } = docs.ofApi();
  const title = settings.title ?? declaredInfo.title ?? project.name ?? "API";
  const version = declaredInfo.version ?? project.version;
  const served = assignServices(entries, title, context);
  const groups = groupEntries(served, declaredGroups, context);
  const { schemas, finalId } = context.schemas.finish();
  const ids = new Ids();
  const operations = groups.flatMap(({ group, entries: members }) =>
    members.map((entry): Operation => {
      const place = { id: ids.take(...wishedIds(entry)), serviceId: entry.service.id, groupId: group.id };
      return withFinalIds({ ...place, ...entry.draft }, finalId);
    }),
  );
  const services = [...new Set(groups.flatMap((group) => group.entries.map((entry) => entry.service)))];
  return {
    format: MODEL_FORMAT,
    version: MODEL_VERSION,
    info: { language: settings.language ?? "en", servers: [], ...declaredInfo, title, ...(version && { version }) },
    services,
    apis: apisOf(entries),
    groups: groups.map(({ group }) => group),
    operations,
    schemas,
    securitySchemes,
    dictionaries: [],
    diagnostics: [],
    checkLevels: [],
    javaFileCount: java.files.filter((file) => /\.java$/i.test(file.path)).length,
  };
}

export function withoutUnusedSchemas(model: ApiModel): ApiModel {
  const used = reachableSchemas(model, model.operations.flatMap(typesOfOperation));
  return { ...model, schemas: model.schemas.filter((schema) => used.has(schema.id)) };
}

function wishedIds({ draft, service }: ServedEntry): readonly string[] {
  const route = `${draft.method} ${draft.path}`;
  return [route, `${route} ${draft.name}`, `${service.id} ${route}`];
}

function apisOf(entries: readonly Entry[]): readonly Api[] {
  const apis = new Map<string, Api>();
  for (const { api } of entries.map((entry) => entry.facts)) if (api) apis.set(api.id, { ...api, ...apis.get(api.id) });
  return [...apis.values()];
}
