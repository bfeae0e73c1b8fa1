import type { ApiModel, Service } from "../model";

const DEFAULT_PORT = 8080;

/** Where a service may be reached, with its base path. An operation's path follows directly. */
export function baseUrls(model: ApiModel, service: Service | undefined): readonly [string, ...string[]] {
  const local = `http://localhost:${service?.port ?? DEFAULT_PORT}`;
  const basePath = service?.basePath ?? "";
  const [first = local + basePath, ...others] = model.info.servers.map(({ url }) => {
    const absolute = (/^(\/(?!\/)|$)/.test(url) ? local + url : withScheme(url)).replace(/\/+$/, "");
    return absolute.replace(/^\w+:\/\/[^/]*/, "").endsWith(basePath) ? absolute : absolute + basePath;
  });
  return [first, ...others];
}

function withScheme(url: string): string {
  return /^(\{|[a-z][\w+.-]*:\/\/)/i.test(url) ? url : `http://${url.replace(/^\/\//, "")}`;
}
