import type { ReactNode } from "react";
import type { Access, Operation, SecurityRequirement } from "../../model";
import type { ViewerWords } from "../../wording/viewer";
import { attributeFacts, Badge, codes, DocumentedBadges, Facts, type Fact } from "../parts/facts";
import { isCalled } from "../state/chapters";
import { useSite } from "../state/site";
import { Icon } from "../ui";

export function OperationBadges({ operation }: { readonly operation: Operation }): ReactNode {
  const { model, words, news } = useSite();
  const { access, labels = [], traits = [] } = operation;
  const change = news.get(operation.id);
  const service = model.services.length > 1 ? model.services.find(({ id }) => id === operation.serviceId) : undefined;
  return (
    <div className="badges">
      {change === "new" && <Badge tone="success">{words.isNew}</Badge>}
      {change === "changed" && <Badge tone="info">{words.isChanged}</Badge>}
      {access && <AccessBadge access={access} />}
      <DocumentedBadges of={operation} />
      {operation.kind === "http" && operation.isAnyMethod && <Badge>{words.anyMethod}</Badge>}
      {isCalled(operation) && <Badge tone="special">{words.called}</Badge>}
      {[...(service ? [service.name] : []), ...labels, ...traits].map((label, index) => (
        <Badge key={index}>{label}</Badge>
      ))}
    </div>
  );
}

function AccessBadge({ access }: { readonly access: Access }): ReactNode {
  const { words } = useSite();
  const { level = "authenticated", roles = [], needsAllRoles } = access;
  if (level === "public") return <Badge>{words.public}</Badge>;
  return (
    <Badge tone={level === "denied" ? "danger" : "accent"}>
      <Icon name="lock" size={12} />
      {roles.length > 0 && <span className="visually-hidden">{words.anyRole}: </span>}
      {roles.length > 0
        ? roles.join(needsAllRoles ? " + " : ` ${words.or} `)
        : access.level
          ? words[level]
          : words.restricted}
    </Badge>
  );
}

export function OperationFacts({ operation }: { readonly operation: Operation }): ReactNode {
  const { words } = useSite();
  const { expression, scopes, requirements = [] } = operation.access ?? {};
  const facts: readonly Fact[] = [
    [words.authentication, requirements.map(requirementText).filter(Boolean).join(` ${words.or} `)],
    [words.rule, expression && codes([expression])],
    [words.scopes, codes(scopes)],
    ...kindFacts(operation, words),
    [words.audiences, operation.audiences?.filter((audience) => audience !== "public").join(", ")],
    [words.author, operation.authors?.join(", ")],
    ...attributeFacts(operation),
  ];
  return <Facts facts={facts} />;
}

function requirementText(requirement: SecurityRequirement): string {
  return requirement
    .map(({ scheme, scopes }) => (scopes.length ? `${scheme} (${scopes.join(", ")})` : scheme))
    .join(" + ");
}

function kindFacts(operation: Operation, words: ViewerWords): readonly Fact[] {
  switch (operation.kind) {
    case "http":
      return [
        [words.conditions, codes(operation.conditions?.map(({ text }) => text))],
        [words.pathPattern, operation.template && codes([operation.template])],
      ];
    case "management":
      return [
        [words.topic, operation.topic],
        [words.writable, operation.isWritable !== undefined && (operation.isWritable ? words.yes : words.no)],
        [words.proxy, operation.proxy && codes([operation.proxy])],
      ];
    default:
      return [
        [words.destinations, operation.kind === "message" && codes(operation.destinations)],
        ...(operation.details ?? []).map(({ name, value }): Fact => [name, value]),
      ];
  }
}
