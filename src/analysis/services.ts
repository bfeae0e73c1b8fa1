import { joinPaths, type Application, type RouteContext } from "../frameworks";
import { groupBy, type Service } from "../model";
import type { Entry } from "./entry";
import { Ids } from "./ids";

const PORT_KEYS = ["server.port", "quarkus.http.port", "micronaut.server.port"];

export interface ServedEntry extends Entry {
  readonly service: Service;
}

/** Gives each entry its service. What is left of its base path beyond the service's goes into its path. */
export function assignServices(
  entries: readonly Entry[],
  title: string,
  context: RouteContext,
): readonly ServedEntry[] {
  const applicationOf = ({ application, owner }: Entry): Application | undefined =>
    application ?? (owner.declaration && context.applicationsOf(owner.declaration)[0]);
  const byApplication = groupBy(entries, applicationOf);
  const parts = areSeparate(byApplication) ? [...byApplication] : [[[...byApplication.keys()][0], entries] as const];
  const ids = new Ids();
  return parts.flatMap(([application, members]) => {
    const isNamesake = parts.some(([other]) => other !== application && other?.name === application?.name);
    const ownName = isNamesake ? (application?.declaration?.name ?? application?.module.path) : application?.name;
    const name = (parts.length > 1 && ownName) || title;
    const basePath = commonBasePath(members.flatMap((entry) => entry.basePath ?? []));
    const port = application && portOf(application, context);
    const service = {
      id: ids.take(name, `${application?.module.name} ${name}`),
      name,
      basePath,
      ...(port && { port }),
    };
    return members.map((entry) => ({ ...withPathPrefix(entry, entry.basePath?.slice(basePath.length)), service }));
  });
}

/** Modules with no sign of being deployed apart are one service, until their routes collide. */
function areSeparate(byApplication: ReadonlyMap<Application | undefined, readonly Entry[]>): boolean {
  const isDeployed = (application: Application | undefined): boolean => application?.isDeployed === true;
  if ([...byApplication.keys()].filter(isDeployed).length > 1) return true;
  const routes = [...byApplication.values()].flatMap((entries) => [
    ...new Set(
      entries.flatMap(({ draft, basePath }) =>
        basePath === undefined ? [] : `${draft.method} ${basePath}${draft.path}`,
      ),
    ),
  ]);
  return new Set(routes).size < routes.length;
}

function commonBasePath([first = "", ...others]: readonly string[]): string {
  let common = first;
  while (common && !others.every((other) => `${other}/`.startsWith(`${common}/`))) {
    common = common.slice(0, common.lastIndexOf("/"));
  }
  return common;
}

function withPathPrefix(entry: Entry, prefix: string | undefined): Entry {
  const { draft } = entry;
  if (!prefix || draft.kind !== "http") return entry;
  const template = draft.template && joinPaths(prefix, draft.template);
  const path = draft.path === "/" ? prefix : joinPaths(prefix, draft.path);
  return { ...entry, draft: { ...draft, path, ...(template && { template }) } };
}

function portOf({ module }: Application, { project }: RouteContext): number | undefined {
  return PORT_KEYS.map((key) => Number(project.property(module, key))).find((port) => port > 0);
}
