import type { ApiModel } from "../../model";
import type { Write } from "../exporter";
import { asJson, asYaml } from "../shared/data";
import { fileName } from "../shared/names";
import { openApi3, type Description } from "./openapi-3";
import { swagger2 } from "./swagger-2";

function writer(suffix: string, describe: (model: ApiModel) => Description): Write {
  return async (model, { yaml }) => {
    const { document, omissions } = describe(model);
    const path = fileName(model, `${suffix}.${yaml ? "yaml" : "json"}`);
    return { files: [{ path, content: yaml ? await asYaml(document) : asJson(document) }], omissions };
  };
}

export const writeOpenApi31: Write = writer("openapi", (model) => openApi3(model, "3.1"));
export const writeOpenApi30: Write = writer("openapi-3.0", (model) => openApi3(model, "3.0"));
export const writeSwagger2: Write = writer("swagger", swagger2);
