import { useState, type ReactNode } from "react";
import type { Schema } from "../../model";
import { plainText } from "../../prose";
import { placed, Scroller } from "../layout/Scroller";
import { TextFilter } from "../parts/choices";
import { Link } from "../parts/Link";
import { useSite } from "../state/site";
import { PageHead } from "./PageHead";

export function TypesPage(): ReactNode {
  const { model, words } = useSite();
  const [filter, setFilter] = useState("");
  const wanted = filter.trim().toLowerCase();
  const schemas = model.schemas.filter(({ id, javaName }) => `${id} ${javaName}`.toLowerCase().includes(wanted));
  const head = placed(["types"], () => (
    <PageHead title={words.types} actions={<TextFilter name={words.filterTypes} value={filter} onChange={setFilter} />}>
      {schemas.length === 0 && <p className="muted">{words.noMatch}</p>}
    </PageHead>
  ));
  return (
    <Scroller
      items={[head, ...schemas.map((schema) => ({ key: schema.id, render: () => <TypeRow schema={schema} /> }))]}
    />
  );
}

function TypeRow({ schema }: { readonly schema: Schema }): ReactNode {
  const { words } = useSite();
  const { id, kind, title, description, javaName, deprecated } = schema;
  return (
    <Link className="list-row type-row" to={["types", id]}>
      <code className={deprecated ? "struck" : undefined}>{id}</code>{" "}
      <span className="muted">{description ? plainText(description) : (title ?? javaName)}</span>{" "}
      <span className="remark">{words.schemaKinds[kind]}</span>
    </Link>
  );
}
