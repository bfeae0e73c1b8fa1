import { memo, type ReactNode } from "react";
import type { Operation } from "../../model";
import { addressOf, useCopy } from "../parts/copy";
import { DeprecationNotice } from "../parts/facts";
import { Method, Path } from "../parts/labels";
import { SourceLink } from "../parts/origins";
import { Prose } from "../parts/Prose";
import { ExpandButton } from "../tree/ExpandButton";
import { useTreeView } from "../tree/use-tree-view";
import { useSite } from "../state/site";
import { Icon, Menu, MenuItem } from "../ui";
import { CallPanel } from "./CallPanel";
import { OperationBadges, OperationFacts } from "./details";
import { Inputs } from "./Inputs";
import { operationAsMarkdown } from "./markdown";
import { RequestPanel } from "./RequestPanel";
import { Responses } from "./Responses";

export const Card = memo(function Card({ operation }: { readonly operation: Operation }): ReactNode {
  const { isPrint } = useSite();
  const { id, method, path, summary } = operation;
  const [view, toggleAll] = useTreeView(["endpoints", id]);
  return (
    <article className="card" aria-label={`${method} ${path}`} tabIndex={-1}>
      <div className="card-head">
        <h3 className={operation.deprecated ? "struck" : undefined}>
          <Method method={method} /> <Path path={path} />
        </h3>
        {!isPrint && (
          <div className="actions">
            <ExpandButton view={view} onToggle={toggleAll} />
            <CopyMenu operation={operation} />
          </div>
        )}
      </div>
      <div className="columns">
        <div className="stack">
          <div className="card-intro">
            {summary && <p className="summary">{summary}</p>}
            <OperationBadges operation={operation} />
            <DeprecationNotice of={operation} />
            <Prose text={operation.description} />
            <OperationFacts operation={operation} />
          </div>
          <Inputs operation={operation} view={view} />
        </div>
        <div className="beside">
          {operation.kind === "http" ? <RequestPanel operation={operation} /> : <CallPanel operation={operation} />}
        </div>
      </div>
      <Responses operation={operation} view={view} />
      <div className="card-foot">
        <SourceLink origin={operation.origin} />
      </div>
    </article>
  );
});

function CopyMenu({ operation }: { readonly operation: Operation }): ReactNode {
  const { model, words, isEmbedded } = useSite();
  const copy = useCopy();
  const label = (
    <>
      <Icon name="copy" size={14} /> <span className="wide-only">{words.copy}</span>
    </>
  );
  return (
    <Menu className="button quiet small" label={label}>
      <MenuItem icon="copy" onSelect={() => copy(operation.path)}>
        {words.copyPath}
      </MenuItem>
      {!isEmbedded && (
        <MenuItem icon="link" onSelect={() => copy(addressOf(["endpoints", operation.id]))}>
          {words.copyLink}
        </MenuItem>
      )}
      <MenuItem icon="file" onSelect={() => copy(operationAsMarkdown(model, operation))}>
        {words.copyMarkdown}
      </MenuItem>
    </Menu>
  );
}
