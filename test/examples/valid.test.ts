import Ajv from "ajv/dist/2020";
import addFormats from "ajv-formats";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { exampleOf } from "../../src/examples";
import { SchemaWriter } from "../../src/export/openapi/schemas";
import { travelling, typesOfOperation } from "../../src/model";
import { analyzeFolder } from "../support/analyze";
import { FIXTURES } from "../support/sources";

const folders = [
  ...["cases", "schema"].flatMap((area) => readdirSync(join(FIXTURES, area)).map((name) => join(area, name))),
  "../../public/sample",
];

/** The model as one direction sees it, since JSON Schema gives `readOnly` no effect on `required`. */
function seenAs(model, direction) {
  const schemas = model.schemas.map((schema) =>
    schema.properties ? { ...schema, properties: travelling(schema.properties, direction) } : schema,
  );
  return { ...model, schemas };
}

function faultsOf(model, direction) {
  const writer = new SchemaWriter(seenAs(model, direction), "3.1");
  const schemas = seenAs(model, direction).schemas.map((schema) => [
    writer.nameOf(schema.id),
    writer.component(schema),
  ]);
  const types = [
    ...model.schemas.map(({ id }) => ({ kind: "ref", id })),
    ...model.operations.flatMap(typesOfOperation),
  ];
  const examples = types.map((type) => exampleOf(model, type, direction));
  const document = {
    components: { schemas: Object.fromEntries(schemas) },
    prefixItems: [{}, ...types.map((type) => writer.type(type))],
  };
  const ajv = addFormats(new Ajv({ strict: false, logger: false, allErrors: true }));
  const validate = ajv.compile(JSON.parse(JSON.stringify(document)));
  return validate([null, ...examples]) ? [] : validate.errors.map((error) => `${error.instancePath} ${error.message}`);
}

test.each(folders)("every example of %s is valid against its own schema", (folder) => {
  const model = analyzeFolder(join(FIXTURES, folder));
  expect(model.operations.length).toBeGreaterThan(0);
  expect([...faultsOf(model, "request"), ...faultsOf(model, "response")]).toEqual([]);
});
