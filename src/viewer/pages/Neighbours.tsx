import type { ReactNode } from "react";
import type { SchemaId } from "../../model";
import { Link } from "../parts/Link";
import { useSite } from "../state/site";

const MOST_A_SIDE = 10;
/** The height of a box and the gap under it, as in the style sheet. */
const ROW = 40;

interface NeighboursProps {
  readonly id: SchemaId;
  readonly users: readonly SchemaId[];
  readonly uses: readonly SchemaId[];
}

/** The types that hold this one on the left, and those that it holds on the right. */
export function Neighbours({ id, users, uses }: NeighboursProps): ReactNode {
  const { words } = useSite();
  return (
    <div className="neighbours" role="group" aria-label={words.neighbours}>
      <Side ids={users} isBefore />
      <strong className="node">{id}</strong>
      <Side ids={uses} isBefore={false} />
    </div>
  );
}

function Side({ ids, isBefore }: { readonly ids: readonly SchemaId[]; readonly isBefore: boolean }): ReactNode {
  const { words } = useSite();
  if (ids.length === 0) return null;
  const shown = ids.slice(0, MOST_A_SIDE);
  const height = (shown.length + (shown.length < ids.length ? 1 : 0)) * ROW;
  const ends = shown.map((_, index) =>
    isBefore ? [(index + 0.5) * ROW, height / 2] : [height / 2, (index + 0.5) * ROW],
  );
  return (
    <div className={isBefore ? "side before" : "side"}>
      <svg height={height} viewBox={`0 0 100 ${height}`} preserveAspectRatio="none" aria-hidden="true">
        <path d={ends.map(([from, to]) => `M0 ${from}C50 ${from} 50 ${to} 100 ${to}m-8-4 8 4-8 4`).join("")} />
      </svg>
      <div>
        {shown.map((id) => (
          <Link key={id} className="node" title={id} to={["types", id]}>
            {id}
          </Link>
        ))}
        {shown.length < ids.length && <span className="node rest">{words.more(ids.length - shown.length)}</span>}
      </div>
    </div>
  );
}
