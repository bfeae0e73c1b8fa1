import type { Write } from "./exporter";
import { asJson } from "./shared/data";
import { fileName } from "./shared/names";

export const write: Write = (model) => ({
  files: [{ path: fileName(model, "model.json"), content: asJson(model) }],
  omissions: [],
});
