import type { ReactNode } from "react";
import { findSchema, innerTypes, type ApiType } from "../../model";
import { typeLabel } from "../../wording";
import { Link } from "../parts/Link";
import { useSite } from "../state/site";

/** A type in wire terms, with its Java type on hover, and a link for each named type in it. */
export function TypeName({ type }: { readonly type: ApiType }): ReactNode {
  const { model, words } = useSite();
  const leaves = leavesOf(type);
  const ids = new Set(leaves.flatMap((leaf) => (leaf.kind === "ref" && findSchema(model, leaf.id) ? [leaf.id] : [])));
  const isUnknown = leaves.some((leaf) => leaf.kind === "unknown");
  const javaName = type.javaName ?? (type.kind === "ref" ? findSchema(model, type.id)?.javaName : undefined);
  return (
    <span className={isUnknown ? "type-name unknown" : "type-name"} title={isUnknown ? words.unknownType : javaName}>
      {typeLabel(model, type)
        .split(/([\s()[\]|]+)/)
        .map((piece, index) =>
          ids.has(piece) ? (
            <Link key={index} to={["types", piece]}>
              {piece}
            </Link>
          ) : (
            piece
          ),
        )}
    </span>
  );
}

function leavesOf(type: ApiType): readonly ApiType[] {
  const inner = type.kind === "object" ? [] : innerTypes(type);
  return inner.length > 0 ? inner.flatMap(leavesOf) : [type];
}
