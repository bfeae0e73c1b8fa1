// Code tables, read from enums, and the links to them from the fields that use them.
import { commentOf, splitSummary, tagNamed, wordsOf } from "../../dialects";
import type { FrameworkContext } from "../../frameworks/framework";
import type { EnumConstant, TypeDeclaration } from "../../java";
import { diagnostic, referencedIds, findSchema } from "../../model";
import type { ApiModel, ApiType, Dictionary, DictionarySource, Field, Operation, Schema } from "../../model";
import { Ids } from "../ids";

type Table = Omit<Dictionary, "id">;

const USUAL_CODES = ["code", "value", "id", "key"];
const USUAL_TEXTS = ["desc", "description", "message", "msg", "text", "label", "title"];

/** `code` is read by its getter or as a field, and `code()` is that method. */
function valueOf(constant: EnumConstant, member: string, { java }: FrameworkContext): string | number | undefined {
  const getter = `get${member.charAt(0).toUpperCase()}${member.slice(1)}()`;
  for (const candidate of member.endsWith("()") ? [member] : [getter, member, `${member}()`]) {
    if (candidate === "name()") return constant.name;
    if (candidate === "ordinal()") return constant.owner.constants.indexOf(constant);
    const found = java.instanceValue(constant, candidate);
    if (found.kind === "string" || found.kind === "number") return found.value;
    if (found.kind === "symbol") return found.name;
    if (found.kind === "boolean") return String(found.value);
  }
  return undefined;
}

function entriesOf(type: TypeDeclaration, source: DictionarySource, context: FrameworkContext): Dictionary["entries"] {
  const usual = (names: readonly string[]): string | undefined =>
    names.find((name) => type.fields.some((field) => field.name === name));
  const codeField = source.codeField ?? usual(USUAL_CODES) ?? "name()";
  const textField = source.textField ?? usual(USUAL_TEXTS);
  const read = (constant: EnumConstant, member: string): string | number | undefined => {
    const value = valueOf(constant, member, context);
    const name = `${member} of ${type.name}.${constant.name}`;
    if (value === undefined) context.report(diagnostic("constant-unknown", { name }, context.java.origin(constant)));
    return value;
  };
  return type.constants.map((constant) => ({
    code: read(constant, codeField) ?? "?",
    text: String((textField && read(constant, textField)) ?? wordsOf(context.docs.ofValue(constant).description ?? "")),
    constant: constant.name,
  }));
}

function tablesOf(source: DictionarySource, kind: Dictionary["kind"], context: FrameworkContext): readonly Table[] {
  const { java, docs, report } = context;
  if (!source.enum)
    return [
      { kind, title: source.title ?? (kind === "data" ? "Codes" : "Error codes"), entries: source.entries ?? [] },
    ];
  const named = java.findType(source.enum);
  const enums =
    named?.kind === "enum" ? [named] : java.subtypesOf(named ?? source.enum).filter((type) => type.kind === "enum");
  if (enums.length === 0) {
    const name = kind === "data" ? "dictionaries" : "errorCodes";
    report(
      diagnostic("setting-unusable", { name, reason: `the sources have no enum that is or implements ${source.enum}` }),
    );
  }
  return enums
    .filter((type) => type === named || !tagNamed(commentOf(type, context), "ignore"))
    .map((type) => {
      const { description } = docs.ofType(type);
      const { summary, rest } = splitSummary(description ?? "");
      const isTitled = type === named && source.title;
      return {
        kind,
        title: (isTitled ? source.title : summary?.replace(/[.。]$/, "")) ?? type.name,
        description: isTitled ? description : rest,
        javaName: type.qualifiedName,
        entries: [...entriesOf(type, source, context), ...(source.entries ?? [])],
        origin: java.origin(type),
      };
    });
}

/** A field uses a dictionary when it has the enum's type, or its comment refers to the enum. */
function linker(model: ApiModel): <Kind extends Field>(field: Kind) => Kind {
  const ids = new Map(model.dictionaries.map(({ javaName, id }) => [javaName, id]));
  return (field) => {
    const typed =
      field.type.kind === "object" ? [] : referencedIds(field.type).map((id) => findSchema(model, id)?.javaName ?? "");
    const mentioned = [...(field.description?.matchAll(/\]\(java:([^#)]+)/g) ?? [])].map(([, name = ""]) => name);
    const dictionaryId = [...typed, ...mentioned].map((name) => ids.get(name)).find(Boolean);
    return dictionaryId ? { ...field, dictionaryId } : field;
  };
}

function withLinks(model: ApiModel): ApiModel {
  const link = linker(model);
  const inType = (type: ApiType): ApiType =>
    type.kind === "object" ? { ...type, properties: type.properties.map(link) } : type;
  const inSchema = (schema: Schema): Schema =>
    "properties" in schema ? { ...schema, properties: schema.properties.map(link) } : schema;
  const inOperation = ({ body, ...operation }: Operation): Operation => ({
    ...operation,
    parameters: operation.parameters.map(link),
    ...(body && { body: { ...body, contents: body.contents.map((one) => ({ ...one, type: inType(one.type) })) } }),
  });
  return { ...model, schemas: model.schemas.map(inSchema), operations: model.operations.map(inOperation) };
}

export function withDictionaries(model: ApiModel, context: FrameworkContext): ApiModel {
  const { dictionaries = [], errorCodes = [] } = context.settings;
  const tables = [
    ...dictionaries.flatMap((source) => tablesOf(source, "data", context)),
    ...errorCodes.flatMap((source) => tablesOf(source, "errors", context)),
  ];
  if (tables.length === 0) return model;
  const ids = new Ids();
  const added = tables.map((table) => ({ id: ids.take(table.javaName?.split(".").at(-1) ?? table.title), ...table }));
  return withLinks({ ...model, dictionaries: added });
}
