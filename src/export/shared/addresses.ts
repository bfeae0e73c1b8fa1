import { fullPath, type ApiModel, type HttpOperation, type Server, type Service } from "../../model";
import { groupBy } from "./collections";

const DEFAULT_PORT = 8080;

/** How a description of an API divides each address between its servers and its paths. */
export interface Addresses {
  readonly servers: readonly Server[];
  serversOf(operation: HttpOperation): readonly Server[];
  pathOf(operation: HttpOperation): string;
}

/**
 * Base paths stand in the servers. They move into the paths where they differ between services and either
 * the format has no servers per operation or two services would otherwise claim one route.
 */
export function addressesOf(model: ApiModel, operations: readonly HttpOperation[], hasOwnServers: boolean): Addresses {
  const serviceOf = (operation: HttpOperation): Service | undefined =>
    operation.isCalled ? undefined : model.services.find(({ id }) => id === operation.serviceId);
  const differInBase = (some: readonly HttpOperation[]): boolean =>
    new Set(some.map((operation) => serviceOf(operation)?.basePath ?? "")).size > 1;
  const routes = (): readonly (readonly HttpOperation[])[] => [
    ...groupBy(operations, ({ method, path }) => `${method} ${path.replace(/\{[^}]*\}/g, "{}")}`).values(),
  ];
  const isPrefixed = differInBase(operations) && (!hasOwnServers || routes().some(differInBase));
  const serversOf = (service: Service | undefined): readonly Server[] => {
    const basePath = isPrefixed ? "" : (service?.basePath ?? "");
    const hosts = model.info.servers.length
      ? model.info.servers
      : [{ url: `http://localhost:${service?.port ?? DEFAULT_PORT}` }];
    return hosts.map((host) => ({ ...host, url: withBasePath(host.url, basePath) }));
  };
  const [largest] = [...groupBy(operations, serviceOf)].sort(([, left], [, right]) => right.length - left.length);
  return {
    servers: serversOf(largest?.[0]),
    serversOf: (operation) => serversOf(serviceOf(operation)),
    pathOf: (operation) => (isPrefixed ? fullPath(model, operation) : operation.path),
  };
}

function withBasePath(url: string, basePath: string): string {
  const bare = url.replace(/\/+$/, "");
  return (bare.replace(/^\w+:\/\/[^/]*/, "").endsWith(basePath) ? bare : bare + basePath) || "/";
}
