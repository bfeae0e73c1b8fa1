import type { ReactNode } from "react";
import type { Dictionary } from "../../model";
import { useFirst } from "../parts/choices";
import { Permalink } from "../parts/copy";
import { Badge } from "../parts/facts";
import { SourceLink } from "../parts/origins";
import { Prose } from "../parts/Prose";
import { useTreeView } from "../tree/use-tree-view";
import { useSite } from "../state/site";
import { Section } from "./PageHead";

const FIRST_ENTRIES = 60;

export function DictionaryView({ dictionary }: { readonly dictionary: Dictionary }): ReactNode {
  const { words } = useSite();
  const { id, kind, title, description, entries, origin } = dictionary;
  const place = ["dictionaries", id];
  const [{ target }] = useTreeView(place);
  const [shown, showAll] = useFirst(entries, FIRST_ENTRIES, target !== undefined);
  const hasConstants = entries.some(({ constant, code }) => constant && constant !== code);
  const isMarked = kind === "errors" && title !== words.errorCodes;
  return (
    <Section
      title={
        <>
          {title} {isMarked && <Badge tone="warning">{words.errorCodes}</Badge>} <Permalink to={place} name={title} />
        </>
      }
    >
      <Prose text={description} />
      <table className="table dictionary">
        <thead>
          <tr>
            <th>{words.code}</th>
            <th>{words.description}</th>
            {hasConstants && <th>{words.constant}</th>}
          </tr>
        </thead>
        <tbody>
          {shown.map(({ code, text, constant }, index) => (
            <tr key={index} data-target={target?.[2] === String(code) || undefined} tabIndex={-1}>
              <td>
                <code>{code}</code>
              </td>
              <td>{text}</td>
              {hasConstants && (
                <td>
                  <code className="muted">{constant}</code>
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
      {showAll}
      <div className="card-foot">
        <SourceLink origin={origin} />
      </div>
    </Section>
  );
}
