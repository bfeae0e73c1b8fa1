import type { ReactNode } from "react";
import { groupBy, type Operation, type Revision } from "../../model";
import { plainText } from "../../prose";
import { useFirst } from "../parts/choices";
import { Badge } from "../parts/facts";
import { Method, methodTone } from "../parts/labels";
import { Link } from "../parts/Link";
import { Prose } from "../parts/Prose";
import { isCalled, type Chapter } from "../state/chapters";
import { useAuthor, useSite, useViewer } from "../state/site";
import { Icon } from "../ui";
import { PageHead, Section } from "./PageHead";
import { ProjectFacts } from "./ProjectFacts";

const FIRST_GROUPS = 24;

export function Overview({ chapters }: { readonly chapters: readonly Chapter[] }): ReactNode {
  const { model, words, isPrint, isEmbedded } = useSite();
  const { overview } = useAuthor();
  const scope = useViewer((state) => state.scope);
  const api = scope?.by === "apiId" ? model.apis.find(({ id }) => id === scope.id) : undefined;
  const { title, version, description, revisions = [] } = { ...model.info, ...api };
  const operations = chapters.flatMap((chapter) => chapter.operations);
  const print = !isPrint && !isEmbedded && (
    <button type="button" className="button quiet small" onClick={() => window.print()}>
      <Icon name="print" size={14} /> <span className="wide-only">{words.print}</span>
    </button>
  );
  return (
    <div className="overview">
      <PageHead
        eyebrow={
          <>
            {words.reference} {version && <Badge>{version}</Badge>}
          </>
        }
        title={title}
        actions={print}
      />
      <div className="columns">
        <div className="stack">
          <Prose className="lead" level={3} text={description} />
          {operations.length > 0 ? (
            <Glance operations={operations} groupCount={chapters.length} />
          ) : (
            <p className="lead">{words.nothingHere}</p>
          )}
          {!isPrint && overview}
        </div>
        <div className="beside">
          <ProjectFacts operations={operations} />
        </div>
      </div>
      {chapters.length > 1 && !isPrint && <GroupTiles chapters={chapters} />}
      {revisions.length > 0 && <Revisions revisions={revisions} />}
    </div>
  );
}

function Glance({
  operations,
  groupCount,
}: {
  readonly operations: readonly Operation[];
  readonly groupCount: number;
}): ReactNode {
  const { model, words } = useSite();
  const methods = [...groupBy(operations, ({ method }) => method)].sort(
    ([, left], [, right]) => right.length - left.length,
  );
  const figures = [
    [words.groups, groupCount],
    [words.types, model.schemas.length],
    [words.services, model.services.length > 1 ? model.services.length : 0],
    [words.deprecated, operations.filter(({ deprecated }) => deprecated).length],
    [words.calledApis, operations.filter(isCalled).length],
  ] as const;
  return (
    <div className="glance" role="group" aria-label={words.atAGlance}>
      <dl className="figures">
        {figures.map(
          ([name, count]) =>
            count > 0 && (
              <div key={name}>
                <dt>{name}</dt>
                <dd>{count}</dd>
              </div>
            ),
        )}
      </dl>
      <div className="method-bar">
        {methods.map(([method, { length }]) => (
          <span key={method} data-tone={methodTone(method)} style={{ flexGrow: length }} />
        ))}
      </div>
      <ul className="method-legend">
        {methods.map(([method, { length }]) => (
          <li key={method}>
            <Method method={method} /> {length}
          </li>
        ))}
      </ul>
    </div>
  );
}

function GroupTiles({ chapters }: { readonly chapters: readonly Chapter[] }): ReactNode {
  const { words } = useSite();
  const [shown, showAll] = useFirst(chapters, FIRST_GROUPS);
  return (
    <Section title={words.groups}>
      <div className="tiles">
        {shown.map(({ id, group, operations }) => (
          <Link key={id} className="tile" to={["groups", id]}>
            <strong title={group.name}>{group.name}</strong> <span className="count">{operations.length}</span>
            <span className="tile-text">
              {group.description ? plainText(group.description) : <code>{shortestPath(operations)}</code>}
            </span>
          </Link>
        ))}
      </div>
      {showAll}
    </Section>
  );
}

/** Usually the collection that the group is about. */
function shortestPath(operations: readonly Operation[]): string | undefined {
  return operations.map(({ path }) => path).sort((left, right) => left.length - right.length)[0];
}

function Revisions({ revisions }: { readonly revisions: readonly Revision[] }): ReactNode {
  const { words } = useSite();
  const columns = (["version", "date", "status", "author", "remarks"] as const).filter((key) =>
    revisions.some((one) => one[key]),
  );
  return (
    <Section title={words.revisions}>
      <table className="table">
        <thead>
          <tr>
            {columns.map((key) => (
              <th key={key}>{words[key]}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {revisions.map((revision, index) => (
            <tr key={index}>
              {columns.map((key) => (
                <td key={key}>{revision[key]}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Section>
  );
}
