import type { ReactNode } from "react";
import type { Documented } from "../../model";
import { useSite } from "../state/site";
import { Prose } from "./Prose";

export type Fact = readonly [name: string, value: ReactNode];

export function Badge({
  tone = "plain",
  children,
}: {
  readonly tone?: string;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <span className="badge" data-tone={tone}>
      {children}
    </span>
  );
}

/** Names beside their values. A fact without a value is left out. */
export function Facts({ facts }: { readonly facts: readonly Fact[] }): ReactNode {
  const given = facts.filter(([, value]) => value);
  if (given.length === 0) return null;
  return (
    <dl className="facts">
      {given.map(([name, value], index) => (
        <div key={index}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function codes(texts: readonly string[] | undefined): ReactNode {
  return texts?.length
    ? texts.map((text, index) => (
        <code key={index} className="chip">
          {text}
        </code>
      ))
    : null;
}

export function DocumentedBadges({
  of: { deprecated, since, attributes = [] },
}: {
  readonly of: Documented;
}): ReactNode {
  const { words } = useSite();
  return (
    <>
      {deprecated && <Badge tone="warning">{words.deprecated}</Badge>}
      {since && <Badge>{`${words.since} ${since}`}</Badge>}
      {attributes.map(
        ({ name, value, display }, index) => display && <Badge key={index}>{value ? `${name}: ${value}` : name}</Badge>,
      )}
    </>
  );
}

export function attributeFacts({ attributes = [] }: Documented): readonly Fact[] {
  return attributes.filter(({ display }) => !display).map(({ name, value }) => [name, value || "✓"]);
}

export function DeprecationNotice({ of: { deprecated } }: { readonly of: Documented }): ReactNode {
  if (!deprecated?.reason) return null;
  return (
    <div className="notice" data-tone="warning">
      <Prose text={deprecated.reason} />
    </div>
  );
}
