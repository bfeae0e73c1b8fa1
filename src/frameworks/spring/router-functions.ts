import type { Handler, RouteContext } from "../framework";

export function routerHandlers(_context: RouteContext): readonly Handler[] {
  return [];
}
