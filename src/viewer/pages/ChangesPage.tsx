import type { ReactNode } from "react";
import { changesAsMarkdown } from "../../diff/report";
import { findSchema, type Change, type ChangeReport } from "../../model";
import { placed, Scroller, type Item } from "../layout/Scroller";
import { useFirst } from "../parts/choices";
import { useCopy } from "../parts/copy";
import { Badge } from "../parts/facts";
import { Link } from "../parts/Link";
import type { Place } from "../state/place";
import { useAuthor, useSite, type Site } from "../state/site";
import { Icon } from "../ui";
import { PageHead } from "./PageHead";

const IMPACTS = [
  ["breaking", "danger"],
  ["notable", "warning"],
  ["compatible", "success"],
] as const;
const FIRST_OPERATIONS = 5;

export function ChangesPage(): ReactNode {
  return <Scroller items={changeItems(useSite())} />;
}

export function changeItems({ changes, words }: Site): readonly Item[] {
  const rows = IMPACTS.flatMap(([impact, tone]): readonly Item[] => {
    const found = changes?.changes.filter((change) => change.impact === impact) ?? [];
    const heading = (
      <h3 className="list-head section-title">
        <span className="dot" data-tone={tone} /> {words.impacts[impact]} <span className="count">{found.length}</span>
      </h3>
    );
    const changeRows = found.map((change, index) => ({
      key: `${impact} ${index}`,
      render: () => <ChangeRow change={change} />,
    }));
    return found.length > 0 ? [{ key: impact, render: () => heading }, ...changeRows] : [];
  });
  return [placed(["changes"], () => <ChangesHead changes={changes} />), ...rows];
}

function ChangesHead({ changes }: { readonly changes?: ChangeReport }): ReactNode {
  const { words, isPrint } = useSite();
  const { changesControls } = useAuthor();
  const copy = useCopy();
  const copyButton = changes && !isPrint && (
    <button type="button" className="button" onClick={() => copy(changesAsMarkdown(changes))}>
      <Icon name="copy" size={14} /> {words.copyMarkdown}
    </button>
  );
  return (
    <PageHead title={words.changes} actions={copyButton}>
      {!isPrint && changesControls}
      {changes && (
        <p className="badges">
          <Badge>{changes.from}</Badge> → <Badge>{changes.to}</Badge>
        </p>
      )}
      {changes?.changes.length === 0 && <p className="lead">{words.noChanges}</p>}
    </PageHead>
  );
}

function ChangeRow({
  change: { subject, message, schemaId = "", operations },
}: {
  readonly change: Change;
}): ReactNode {
  const site = useSite();
  const [shown, showAll] = useFirst(operations, FIRST_OPERATIONS);
  const placeOf = (id = ""): Place | undefined => (site.operations.has(id) ? ["endpoints", id] : undefined);
  const own = operations.length === 1 && operations[0]?.label === subject ? operations[0] : undefined;
  return (
    <div className="list-row">
      <div className="finding">
        <Name
          text={subject}
          to={findSchema(site.model, schemaId) && !own ? ["types", schemaId] : placeOf(own?.id)}
          className="field-name"
        />
        <p>{message}</p>
        {!own && operations.length > 0 && (
          <div className="badges remark">
            {site.words.reaches}
            {shown.map(({ id, label }, index) => (
              <Name key={index} text={label} to={placeOf(id)} className="chip" />
            ))}
            {showAll}
          </div>
        )}
      </div>
    </div>
  );
}

function Name({
  text,
  to,
  className,
}: {
  readonly text: string;
  readonly to?: Place;
  readonly className: string;
}): ReactNode {
  return to ? (
    <Link className={className} to={to}>
      {text}
    </Link>
  ) : (
    <code className={className}>{text}</code>
  );
}
