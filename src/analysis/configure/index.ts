import { overlay } from "../../dialects";
import type { FrameworkContext } from "../../frameworks/framework";
import type { Api, ApiModel } from "../../model";
import { withDictionaries } from "./dictionaries";
import { withGroups } from "./groups";
import { asPrefix } from "./handlers";
import { infoOf } from "./info";
import { configureOperation } from "./operations";

export { configureHandlers, envelopeOf } from "./handlers";

function apisOf(model: ApiModel, { settings }: FrameworkContext): readonly Api[] {
  const given = (settings.apis ?? []).map(({ id, title, version }) => ({ id, title, version }));
  const all = [...model.apis, ...given];
  const used = new Set(model.operations.map((operation) => operation.apiId));
  const ids = [...new Set([...given, ...model.apis].map((api) => api.id))].filter((id) => used.has(id));
  return ids.map((id) => overlay<Api>(all.filter((api) => api.id === id)));
}

export function configureModel(found: ApiModel, context: FrameworkContext): ApiModel {
  const { pathPrefix, checks = {} } = context.settings;
  const grouped = withGroups(found, context);
  const model = {
    ...grouped,
    operations: grouped.operations.map((operation) => configureOperation(operation, context)),
    // A prefix is often set to supply the context path, which must not then come twice.
    services: found.services.map((service) =>
      service.basePath === asPrefix(pathPrefix) ? { ...service, basePath: "" } : service,
    ),
    checkLevels: Object.entries(checks).map(([name, value]) => ({ name, value })),
  };
  return withDictionaries({ ...model, info: infoOf(model, context), apis: apisOf(model, context) }, context);
}
