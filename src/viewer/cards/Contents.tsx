import { useState, type ReactNode } from "react";
import type { Content, Direction } from "../../model";
import { Tabs } from "../parts/choices";
import { InferredMark } from "../parts/origins";
import { ruleWords } from "../tree/FieldNotes";
import type { TreeView } from "../tree/shape";
import { Tree } from "../tree/Tree";
import { TypeName } from "../tree/TypeName";
import type { Place } from "../state/place";
import { useSite } from "../state/site";

interface ContentsProps {
  readonly contents: readonly Content[];
  readonly place: Place;
  readonly view: TreeView;
  readonly direction: Direction;
  /** Names a type that has its own entry without listing its fields. */
  readonly isBrief?: boolean;
}

/** A body's type and its fields. Media types that carry different types are tabs. */
export function Contents({ contents, place, view, direction, isBrief }: ContentsProps): ReactNode {
  const site = useSite();
  const [selected, select] = useState(0);
  const hasTabs = contents.length > 1 && !site.isPrint;
  const choices = contents.map(({ mediaTypes }, index) => ({ label: mediaTypes.join(", ") || index + 1 }));
  return (
    <>
      {hasTabs && (
        <Tabs name={site.words.mediaType} className="pills" choices={choices} selected={selected} onSelect={select} />
      )}
      {(hasTabs ? contents.slice(selected, selected + 1) : contents).map(({ type, mediaTypes, evidence }, index) => (
        <div key={index} className="body">
          <div className="body-head">
            <TypeName type={type} />
            {ruleWords(type, site).map((rule) => (
              <span key={rule} className="remark">
                {" "}
                {rule}
              </span>
            ))}
            <InferredMark evidence={evidence} />
            {!hasTabs && <span className="media-types"> {mediaTypes.filter((one) => one !== "*/*").join(", ")}</span>}
          </div>
          {!(isBrief && type.kind === "ref") && <Tree type={type} place={place} view={view} direction={direction} />}
        </div>
      ))}
    </>
  );
}
