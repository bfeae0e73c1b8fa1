// What a serializer class writes: known for the stock ones, and read from the calls that a project's own makes.
import {
  type ClassType,
  type JavaProject,
  type JavaType,
  libraryType,
  type Method,
  type TypeDeclaration,
} from "../../java";
import type { ApiType, ScalarName } from "../../model";
import { STRING } from "../generics";
import { scalarOf } from "../library/scalars";
import type { Form } from "./serializer";

const AS_TEXT = /^(ToStringSerializer(Base)?|StringSerializer|StringCodec)$/;
const KEEPING_TYPE =
  /^(None|(Local(Date|Time|DateTime)|Instant|(Zoned|Offset)DateTime|OffsetTime|Duration|Year(Month)?|Date|DateTime|SqlDate|Calendar|Number|UUID|Boolean|ByteArray)Serializer)$/;
const WRITE_CALL = /\.\s*write(String|Number|Boolean|Binary|StartObject|StartArray|\w+)\s*\(/g;
const WHOLE_NUMBER = /toEpoch|getTime\(|getMillis|(int|long)Value|ordinal\(|getStatusCode|getCode|\((int|long)\)/;
const SCALAR_WRITES: ReadonlyMap<string, ScalarName> = new Map([
  ["Number", "number"],
  ["String", "string"],
  ["Binary", "string"],
  ["Boolean", "boolean"],
]);

export function writtenBy(serializer: ClassType, value: JavaType, java: JavaProject): Form | undefined {
  const { declaration, simpleName } = serializer;
  if (!declaration && KEEPING_TYPE.test(simpleName)) return undefined;
  const [method] = java.methodsNamed(serializer, "serialize").filter(({ member }) => member.bodyText);
  if (!method && java.ancestry(serializer).some((one) => AS_TEXT.test(one.simpleName))) return { shape: "string" };
  return (method && writtenIn(method.member, value, java)) ?? unknownForm(serializer);
}

export function unknownForm(serializer: JavaType | undefined): Form | undefined {
  return serializer?.kind === "class"
    ? { caveat: `Written by ${serializer.simpleName}, so the real form may differ.` }
    : undefined;
}

export function writtenByBody(body: TypeDeclaration, value: JavaType, java: JavaProject): Form {
  const method = body.methods.find(({ name }) => name === "serialize");
  return (
    (method && writtenIn(method, value, java)) ?? {
      caveat: "Written by a custom serializer, so the real form may differ.",
    }
  );
}

/** The type that a `Converter<From, To>` or an `XmlAdapter<To, From>` puts on the wire. */
export function convertedBy(converter: JavaType | undefined, index: number, java: JavaProject): Form | undefined {
  if (converter?.kind !== "class") return undefined;
  const target = java.ancestry(converter).find((one) => !one.declaration && one.arguments.length === 2)?.arguments[
    index
  ];
  return target ? { as: target } : { caveat: `Converted by ${converter.simpleName}, so the real form may differ.` };
}

function writtenIn(method: Method, value: JavaType, java: JavaProject): Form | undefined {
  const text = method.bodyText ?? "";
  const writes = new Set([...text.matchAll(WRITE_CALL)].map((match) => match[1] ?? ""));
  writes.delete("Null");
  if (writes.has("StartObject")) return writtenObject(method, writes, java);
  const delegates = /\bsuper\s*\.\s*serialize\b|defaultSerialize/.test(text);
  if (writes.size === 0 || [...writes].some((one) => !SCALAR_WRITES.has(one))) return undefined;
  const own = scalarOf(value);
  if (delegates && !own) return undefined;
  const isWhole = own?.name === "integer" || WHOLE_NUMBER.test(text);
  const names = [...SCALAR_WRITES].flatMap(([write, name]) =>
    writes.has(write) ? (name === "number" && isWhole ? "integer" : name) : [],
  );
  const options = [...new Set([...(delegates && own ? [own.name] : []), ...names])].map((name): ApiType => {
    if (name === "integer" && own?.timestamp) return { kind: "scalar", name, format: "int64" };
    return { kind: "scalar", name, ...(name === own?.name && !own.timestamp && own.format && { format: own.format }) };
  });
  return { wire: options.length === 1 ? options[0] : { kind: "union", options } };
}

/** One flat object whose keys are all literal. */
function writtenObject(method: Method, writes: ReadonlySet<string>, java: JavaProject): Form | undefined {
  const text = method.bodyText ?? "";
  const isFlat = [...writes].every((one) =>
    /^(StartObject|EndObject|(String|Number|Boolean|Object)(Field|Property))$/.test(one),
  );
  const calls = [...text.matchAll(/\.\s*write(\w+?)(?:Field|Property)\s*\(\s*(?:"([^"\\]+)"\s*,)?/g)];
  if (!isFlat || text.split("writeStartObject").length > 2 || calls.length === 0 || calls.some((call) => !call[2]))
    return undefined;
  const types = new Map([
    ["String", STRING],
    ["Number", libraryType("java.lang.Number")],
    ["Boolean", libraryType("java.lang.Boolean")],
  ]);
  const origin = java.origin(method);
  const entries = new Map(calls.map(([, write = "", key = ""]) => [key, { key, type: types.get(write), origin }]));
  return { as: { kind: "keyed", entries: [...entries.values()] } };
}
