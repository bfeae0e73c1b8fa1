// Miredot's `input.js` as an OpenAPI document. The file is read as data, never run.
const ROOT = "com.qmino.miredot.restApiSource";
const STRING_OR_SYNTAX =
  /"(?:[^"\\]|\\.)*"|com\.qmino\.miredot\.restApiSource\.(tos|enums)\[("[^"]*")\]|,(?=\s*[\]}])/g;
// Miredot does not tell integers from other numbers, so those get no type.
const SIMPLE = { string: { type: "string" }, boolean: { type: "boolean" }, "date string": { type: "string" } };

/** The value of each `restApiSource<target> = value;` statement, by target. */
function assignments(text) {
  const statements = text.matchAll(/^com\.qmino\.miredot\.restApiSource(\S*) = ([[{]\r?\n[^]*?^[\]}]);/gm);
  const asJson = (value) =>
    value.replace(STRING_OR_SYNTAX, (token, table, name) => {
      if (table) return `{"type":"${table}","name":${name}}`;
      return token === "," ? "" : token.replaceAll("\\'", "'").replaceAll("\t", "\\t");
    });
  return new Map([...statements].map(([, target, value]) => [target, JSON.parse(asJson(value))]));
}

function schemaOf(type) {
  switch (type?.type) {
    case "tos":
      return { $ref: `#/components/schemas/${type.name.split("_").slice(-2).join("_")}` };
    case "enums":
      return { type: "string" };
    case "collection":
      return { type: "array", items: schemaOf(type.typeValue) };
    case "map":
      return { type: "object", additionalProperties: schemaOf(type.typeValue) };
    default:
      return SIMPLE[type?.typeValue] ?? {};
  }
}

function objectOf(members) {
  return { type: "object", properties: Object.fromEntries(members.map((one) => [one.name, schemaOf(one.typeValue)])) };
}

function requestBodyOf({ inputs, consumes }) {
  // Miredot lists the parts of a multipart body as several bodies with no names.
  if (consumes.includes("multipart/form-data"))
    return { content: { "multipart/form-data": { schema: { type: "object" } } } };
  if (inputs.FORM.length)
    return { content: { "application/x-www-form-urlencoded": { schema: objectOf(inputs.FORM) } } };
  return inputs.BODY[0] && { content: { "application/json": { schema: schemaOf(inputs.BODY[0].typeValue) } } };
}

function operationOf(endpoint) {
  const { inputs, output, statusCodes } = endpoint;
  const parameters = ["PATH", "QUERY", "HEADER", "COOKIE"].flatMap((place) =>
    inputs[place].map(({ name, typeValue }) => ({ name, in: place.toLowerCase(), schema: schemaOf(typeValue) })),
  );
  const success = statusCodes.find(({ httpCode }) => httpCode < 300)?.httpCode ?? 200;
  const isOpaque = !output?.typeValue || /^javax_ws_rs/.test(output.typeValue.name);
  const content = isOpaque ? {} : { "application/json": { schema: schemaOf(output.typeValue) } };
  const responses = {
    ...Object.fromEntries(statusCodes.map(({ httpCode }) => [httpCode, {}])),
    [success]: { content },
  };
  return { parameters, requestBody: requestBodyOf(endpoint), responses };
}

export function miredotAsOpenApi(text) {
  const values = assignments(text);
  if (!values.has(".interfaces")) throw new Error(`no ${ROOT}.interfaces in the reference`);
  const schemas = {};
  for (const [target, members] of values) {
    const name = /^\.tos\["(.*)"\]\.content$/.exec(target)?.[1];
    if (name) schemas[name.split("_").slice(-2).join("_")] = objectOf(members);
  }
  const paths = {};
  for (const endpoint of values.get(".interfaces")) {
    (paths[endpoint.url.replace(/(?<=.)\/$/, "")] ??= {})[endpoint.http.toLowerCase()] = operationOf(endpoint);
  }
  return { openapi: "3.0.3", paths, components: { schemas } };
}
