import { useMemo, type ReactNode } from "react";
import type { Schema } from "../../model";
import { useFirst } from "../parts/choices";
import { OperationLink } from "../parts/labels";
import { Link } from "../parts/Link";
import { ExpandButton } from "../tree/ExpandButton";
import { useTreeView } from "../tree/use-tree-view";
import { useSite } from "../state/site";
import { Neighbours } from "./Neighbours";
import { PageHead, Section } from "./PageHead";
import { TypeView } from "./TypeView";
import { usageOf } from "./usage";

const FIRST_USERS = 12;

export function TypePage({ schema }: { readonly schema: Schema }): ReactNode {
  const { model, words } = useSite();
  const [view, toggleAll] = useTreeView(["types", schema.id]);
  const usage = useMemo(() => usageOf(model, schema.id), [model, schema]);
  const [operations, showAllOperations] = useFirst(usage.operations, FIRST_USERS);
  const [users, showAllUsers] = useFirst(usage.users, FIRST_USERS * 2);
  return (
    <div className="type-page">
      <PageHead
        eyebrow={<Link to={["types"]}>{words.types}</Link>}
        title={schema.id}
        actions={schema.kind !== "enum" && <ExpandButton view={view} onToggle={toggleAll} />}
      />
      <TypeView schema={schema} view={view} direction={usage.direction} />
      {usage.uses.length + usage.users.length > 0 && (
        <Section title={words.neighbours}>
          <Neighbours id={schema.id} uses={usage.uses} users={usage.users} />
        </Section>
      )}
      {operations.length > 0 && (
        <Section title={words.usedByEndpoints}>
          {operations.map(({ operation, isDirect }) => (
            <div key={operation.id} className="list-row">
              <OperationLink operation={operation} /> {!isDirect && <span className="remark">{words.throughType}</span>}
            </div>
          ))}
          {showAllOperations}
        </Section>
      )}
      {users.length > 0 && (
        <Section title={words.usedByTypes}>
          <div className="badges">
            {users.map((id) => (
              <Link key={id} className="chip" to={["types", id]}>
                {id}
              </Link>
            ))}
          </div>
          {showAllUsers}
        </Section>
      )}
    </div>
  );
}
