import { useMemo, type ReactNode } from "react";
import { exampleOf } from "../../examples";
import type { ApiType, Direction, EnumSchema, Schema } from "../../model";
import { valueText } from "../../wording";
import { Code } from "../parts/Code";
import { CopyButton, Permalink } from "../parts/copy";
import { attributeFacts, DeprecationNotice, DocumentedBadges, Facts } from "../parts/facts";
import { SourceLink } from "../parts/origins";
import { Prose } from "../parts/Prose";
import type { TreeView } from "../tree/shape";
import { Tree } from "../tree/Tree";
import { TypeName } from "../tree/TypeName";
import { useSite } from "../state/site";

interface TypeViewProps {
  readonly schema: Schema;
  readonly view: TreeView;
  /** Of the example. */
  readonly direction?: Direction;
}

export function TypeView({ schema, view, direction = "response" }: TypeViewProps): ReactNode {
  const { model, words, isPrint } = useSite();
  const type = useMemo((): ApiType => ({ kind: "ref", id: schema.id }), [schema]);
  const example = useMemo(
    () => (isPrint ? "" : JSON.stringify(exampleOf(model, type, direction), null, 2)),
    [model, type, direction, isPrint],
  );
  return (
    <div className="columns">
      <div className="stack">
        <div className="card-intro">
          <div className="badges">
            <code className="muted java-name">{schema.javaName}</code>
            <SourceLink origin={schema.origin} />
            <DocumentedBadges of={schema} />
          </div>
          {schema.title && <p className="summary">{schema.title}</p>}
          <DeprecationNotice of={schema} />
          <Prose level={3} text={schema.description} />
          <Facts facts={attributeFacts(schema)} />
        </div>
        <div>
          <div className="part-title">
            {schema.kind === "alias" ? (
              <TypeName type={schema.type} />
            ) : (
              { enum: words.values, union: words.subtypes, object: words.fields }[schema.kind]
            )}
          </div>
          {schema.kind === "enum" ? (
            <Values schema={schema} view={view} />
          ) : (
            <Tree type={type} place={["types", schema.id]} view={view} />
          )}
        </div>
      </div>
      {example && (
        <div className="beside">
          <div className="panel">
            <div className="panel-head">
              <span className="panel-title">{words.example}</span>
              <CopyButton label={words.copyExample} text={example} />
            </div>
            <Code text={example} />
          </div>
        </div>
      )}
    </div>
  );
}

function Values({ schema, view }: { readonly schema: EnumSchema; readonly view: TreeView }): ReactNode {
  return (
    <ul className="fields">
      {schema.values.map(({ value, javaName, description, deprecated }, index) => {
        const text = valueText(value);
        return (
          <li key={index} className="field">
            <div className="field-own" data-target={view.target?.[2] === text || undefined} tabIndex={-1}>
              <div className="field-head">
                <code className={deprecated ? "field-name struck" : "field-name"}>{text}</code>
                {javaName !== text && <span className="remark"> {javaName}</span>}
                <DocumentedBadges of={{ deprecated: deprecated ? {} : undefined }} />
                <span className="row-actions">
                  <Permalink to={["types", schema.id, text]} name={text} />
                </span>
              </div>
              <Prose text={description} />
            </div>
          </li>
        );
      })}
    </ul>
  );
}
