import type { ReactNode } from "react";
import type { ApiType, EnumSchema, Parameter, Property } from "../../model";
import { plainText } from "../../prose";
import { constraintWords, valueText } from "../../wording";
import { useFirst } from "../parts/choices";
import { codes } from "../parts/facts";
import { Link } from "../parts/Link";
import { useSite, type Site } from "../state/site";

const FIRST_VALUES = 8;

export type AnyField = Property & Partial<Pick<Parameter, "explode">>;

/** The rules on a value in words, with those on a list's items after them. */
export function ruleWords(type: ApiType, { model, words }: Pick<Site, "model" | "words">): readonly string[] {
  const own = constraintWords({ ...type.constraints, enum: undefined }, model.info.language);
  const inner = type.kind === "list" ? ruleWords(type.item, { model, words }) : [];
  return [...own, ...inner.map(words.each)];
}

/** The small print under a field's description. */
export function FieldNotes({ field }: { readonly field: AnyField }): ReactNode {
  const { model, words } = useSite();
  const allowed = (field.type.kind === "list" ? field.type.item : field.type).constraints?.enum;
  const dictionary = model.dictionaries.find(({ id }) => id === field.dictionaryId);
  const notes: readonly (readonly [string, ReactNode])[] = [
    [allowed?.length === 1 ? words.always : words.oneOf, codes(allowed?.map(valueText))],
    [words.default, field.default !== undefined && codes([valueText(field.default) || '""'])],
    [
      words.example,
      field.example !== undefined && field.example !== field.default && codes([valueText(field.example) || '""']),
    ],
    [words.aliases, codes(field.aliases)],
    [words.mediaType, field.mediaType && codes([field.mediaType])],
    [words.dictionary, dictionary && <Link to={["dictionaries", dictionary.id]}>{dictionary.title}</Link>],
    ...(field.attributes ?? []).flatMap(({ name, value, display }) => (display ? [] : [[name, value] as const])),
  ];
  const given = notes.filter(([, value]) => value);
  if (given.length === 0) return null;
  return (
    <div className="field-notes">
      {given.map(([name, value], index) => (
        <span key={index}>
          {name} {value}
        </span>
      ))}
    </div>
  );
}

export function EnumValues({
  schema,
  showsAll,
}: {
  readonly schema: EnumSchema;
  readonly showsAll: boolean;
}): ReactNode {
  const { words } = useSite();
  const [values, showAll] = useFirst(schema.values, FIRST_VALUES, showsAll);
  const isDescribed = schema.values.some(({ description }) => description);
  return (
    <div className={isDescribed ? "enum-values described" : "enum-values"}>
      {!isDescribed && words.oneOf}
      {values.map(({ value, description, deprecated }, index) => (
        <span key={index}>
          <code className="chip" title={deprecated ? words.deprecated : undefined}>
            {deprecated ? <del>{valueText(value)}</del> : valueText(value)}
          </code>
          {isDescribed && <span>{plainText(description ?? "")}</span>}
        </span>
      ))}
      {showAll}
    </div>
  );
}
