import { findSchema, travelling } from "../../src/model";
import { analyzeSources } from "./analyze";

/** The model of a controller that takes and returns `type`. Sources have no imports, so simple names count. */
export function echoing(type, sources, settings = {}) {
  const controller = `@RestController class Echo { @PostMapping("/echo") ${type} echo(@RequestBody ${type} value); }`;
  const files = typeof sources === "string" ? { "Types.java": sources } : sources;
  return shapesOf(analyzeSources({ "Echo.java": controller, ...files }, { inference: false, ...settings }));
}

/** A model with the outlines of its first operation's bodies, and ways to look into its schemas. */
export function shapesOf(model) {
  const [operation] = model.operations;
  const schema = (id) => {
    const found = findSchema(model, id);
    if (!found) throw new Error(`No ${id} among: ${model.schemas.map((one) => one.id).join(", ")}`);
    return found;
  };
  return {
    model,
    schema,
    ids: model.schemas.map(({ id }) => id),
    property: (id, name) => schema(id).properties.find((one) => one.name === name),
    get request() {
      return outline(model, operation.body.contents[0].type, "request");
    },
    get response() {
      return outline(model, operation.responses[0].contents[0].type, "response");
    },
  };
}

/** `{id: integer, tags: [string], state: "A"|"B"}`, with a cycle as the schema's id. */
export function outline(model, type, direction, outer = []) {
  const shape = type.kind === "ref" ? findSchema(model, type.id) : type;
  if (type.kind === "ref" && outer.includes(type.id)) return type.id;
  const inner = (one) => outline(model, one, direction, type.kind === "ref" ? [...outer, type.id] : outer);
  const values = type.constraints?.enum ?? shape.values?.map(({ value }) => value);
  if (values) return values.map((value) => JSON.stringify(value).replaceAll('"', "'")).join("|");
  switch (shape.kind) {
    case "scalar":
      return shape.name;
    case "list":
      return `[${inner(shape.item)}]`;
    case "map":
      return `{*: ${inner(shape.value)}}`;
    case "alias":
      return inner(shape.type);
    case "union":
      return (shape.options ?? shape.variants.map((variant) => variant.type)).map(inner).join(" or ");
    case "object": {
      const properties = travelling(shape.properties, direction).map((one) => `${one.name}: ${inner(one.type)}`);
      return `{${[...properties, ...(shape.additional ? [`*: ${inner(shape.additional)}`] : [])].join(", ")}}`;
    }
    default:
      return shape.label ?? shape.kind;
  }
}

export function pomWith(...coordinates) {
  const dependencies = coordinates.map((one) => {
    const [group, artifact, version = "1"] = one.split(":");
    return `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version></dependency>`;
  });
  return `<project><artifactId>app</artifactId><dependencies>${dependencies.join("")}</dependencies></project>`;
}
