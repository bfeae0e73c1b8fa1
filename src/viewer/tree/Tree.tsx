// Fields, the types inside them and their subtypes. The three recurse into one another.
import { useMemo, type ReactNode } from "react";
import type { ApiType, Direction, Field, Variant } from "../../model";
import { typeLabel } from "../../wording";
import { Tabs, useFirst } from "../parts/choices";
import { Permalink } from "../parts/copy";
import { codes, DeprecationNotice, DocumentedBadges } from "../parts/facts";
import { InferredMark, SourceAction } from "../parts/origins";
import { Prose } from "../parts/Prose";
import { isWithin, type Place } from "../state/place";
import { useChoice, useSite } from "../state/site";
import { Icon } from "../ui";
import { EnumValues, FieldNotes, ruleWords, type AnyField } from "./FieldNotes";
import { affordableLevels, isCycle, isExpandable, shapeOf, within } from "./shape";
import type { Shape, TreePosition, TreeView } from "./shape";
import { TypeName } from "./TypeName";

const FIRST_FIELDS = 16;
const MOST_ROWS = { screen: 600, paper: 80 };
/** An object this small with one object inside is an envelope, and the reader wants what it holds. */
const ENVELOPE_FIELDS = 6;
const ENVELOPE_LEVELS = 2;

interface TreeProps {
  readonly type: ApiType;
  readonly place: Place;
  readonly view: TreeView;
  /** Without one, fields that travel one way are shown and marked. */
  readonly direction?: Direction;
}

export function Tree({ type, place, view, direction }: TreeProps): ReactNode {
  const { model, isPrint } = useSite();
  const rows = view.expansion !== "all" ? 0 : isPrint ? MOST_ROWS.paper : MOST_ROWS.screen;
  const openLevels = useMemo(
    () => rows && affordableLevels(model, type, direction, rows),
    [model, type, direction, rows],
  );
  return (
    <Inside shape={shapeOf(model, type, direction)} at={{ ...view, place, direction, ancestors: [], openLevels }} />
  );
}

function Inside({ shape, at }: { readonly shape: Shape; readonly at: TreePosition }): ReactNode {
  const { words } = useSite();
  const inner = { ...at, ancestors: within(shape, at.ancestors) };
  switch (shape.kind) {
    case "plain":
      return null;
    case "values":
      return <EnumValues schema={shape.schema} showsAll={at.expansion === "all"} />;
    case "variants":
      return <Variants variants={shape.variants} discriminator={shape.discriminator} at={inner} />;
    case "fields": {
      const { additional, unknownParents, caveat } = shape.schema ?? {};
      const others: readonly Field[] = additional
        ? [{ name: "*", type: additional, required: false, description: words.otherProperties }]
        : [];
      return (
        <>
          <Fields fields={[...shape.fields, ...others]} at={inner} />
          {caveat && <Caveat>{caveat}</Caveat>}
          {unknownParents && unknownParents.length > 0 && (
            <Caveat>
              {words.unknownParents}: {codes(unknownParents)}
            </Caveat>
          )}
        </>
      );
    }
  }
}

function Fields({ fields, at }: { readonly fields: readonly AnyField[]; readonly at: TreePosition }): ReactNode {
  const { model, words } = useSite();
  const [shown, showAll] = useFirst(fields, FIRST_FIELDS, at.expansion === "all" || isWithin(at.target, at.place));
  if (fields.length === 0) return <p className="empty-row">{words.noFields}</p>;
  const mayBeEnvelope =
    at.expansion === "usual" && at.ancestors.length <= ENVELOPE_LEVELS && fields.length <= ENVELOPE_FIELDS;
  const nested = mayBeEnvelope
    ? fields.filter(({ type }) => isExpandable(shapeOf(model, type, at.direction), at.ancestors))
    : [];
  return (
    <>
      <ul className="fields">
        {shown.map((field, index) => (
          <FieldRow
            key={`${index} ${field.name}`}
            field={field}
            at={at}
            isContent={nested.length === 1 && nested[0] === field}
          />
        ))}
      </ul>
      {showAll}
    </>
  );
}

interface FieldRowProps {
  readonly field: AnyField;
  readonly at: TreePosition;
  readonly isContent: boolean;
}

function FieldRow({ field, at, isContent }: FieldRowProps): ReactNode {
  const site = useSite();
  const { model, words } = site;
  const place = [...at.place, field.name];
  const shape = shapeOf(model, field.type, at.direction);
  const canOpen = isExpandable(shape, at.ancestors);
  const isTarget = isWithin(at.target, place) && at.target?.length === place.length;
  const holdsTarget = isWithin(at.target, place) && !isTarget;
  const [isOpen, setOpen] = useChoice(at.stamp, at.openLevels > 0 || isContent || holdsTarget);
  const inner = { ...at, place, openLevels: at.openLevels - 1 };
  const name = (
    <code className={field.deprecated ? "field-name struck" : "field-name"} title={field.javaName}>
      {field.name}
    </code>
  );
  const remarks = [
    field.type.nullable && words.nullable,
    !at.direction && field.only && (field.only === "request" ? words.requestOnly : words.responseOnly),
    field.explode === false && words.commaSeparated,
    isCycle(shape, at.ancestors) && `↻ ${words.recursive}`,
    ...ruleWords(field.type, site),
  ];
  return (
    <li className="field">
      <div className="field-own" data-target={isTarget || undefined} tabIndex={isTarget ? -1 : undefined}>
        <div className="field-head">
          {canOpen ? (
            <button type="button" className="disclosure" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
              <Icon name="chevron-right" size={12} />
              {name}
            </button>
          ) : (
            name
          )}{" "}
          <TypeName type={field.type} /> {field.required && <span className="required">{words.isRequired}</span>}
          {remarks.map(
            (remark, index) =>
              remark && (
                <span key={index} className="remark">
                  {" "}
                  {remark}
                </span>
              ),
          )}
          <DocumentedBadges of={field} />
          <InferredMark evidence={field.evidence} />
          <span className="row-actions">
            <SourceAction origin={field.origin} name={field.name} />
            <Permalink to={place} name={field.name} />
          </span>
        </div>
        <Prose text={field.description} />
        <DeprecationNotice of={field} />
        {field.caveat && <Caveat>{field.caveat}</Caveat>}
        {shape.kind === "values" && !field.type.constraints?.enum && <Inside shape={shape} at={inner} />}
        <FieldNotes field={field} />
      </div>
      {canOpen && isOpen && (
        <div className="nested">
          <Inside shape={shape} at={inner} />
        </div>
      )}
    </li>
  );
}

interface VariantsProps {
  readonly variants: readonly Variant[];
  readonly discriminator?: string;
  readonly at: TreePosition;
}

function Variants({ variants, discriminator, at }: VariantsProps): ReactNode {
  const { model, words, isPrint } = useSite();
  const labels = variants.map(({ tag, type }) => tag ?? typeLabel(model, type));
  const targeted = labels.findIndex((label) => isWithin(at.target, [...at.place, label]));
  const [selected, select] = useChoice(at.stamp, Math.max(0, targeted));
  return (
    <div className="variants">
      <p className="variants-lead">
        {words.oneOf}
        {discriminator && (
          <>
            {" "}
            · {words.discriminator} {codes([discriminator])}
          </>
        )}
      </p>
      {!isPrint && (
        <Tabs
          name={words.subtypes}
          className="pills"
          choices={labels.map((label) => ({ label }))}
          selected={selected}
          onSelect={select}
        />
      )}
      {variants.map(({ type }, index) => {
        if (!isPrint && index !== selected) return null;
        const label = labels[index] ?? "";
        const shape = shapeOf(model, type, at.direction);
        const isShown = !isCycle(shape, at.ancestors) && !(isPrint && at.openLevels < 1);
        return (
          <div key={index} role="tabpanel" aria-label={label}>
            <div className="variant-head">
              {isPrint && codes([label])} <TypeName type={type} />
              <Prose text={shape.schema?.description} />
            </div>
            {isShown && (
              <Inside shape={shape} at={{ ...at, place: [...at.place, label], openLevels: at.openLevels - 1 }} />
            )}
          </div>
        );
      })}
    </div>
  );
}

function Caveat({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <p className="caveat">
      <Icon name="warning" size={13} /> <span>{children}</span>
    </p>
  );
}
