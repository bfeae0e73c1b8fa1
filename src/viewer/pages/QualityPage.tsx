import { useState, type ReactNode } from "react";
import { findSchema, groupBy, type Finding, type QualityReport } from "../../model";
import { placed, Scroller, type Item } from "../layout/Scroller";
import { Filter, TextFilter } from "../parts/choices";
import { Badge } from "../parts/facts";
import { LEVEL_TONES, OperationLink } from "../parts/labels";
import { Link } from "../parts/Link";
import { SourceLink } from "../parts/origins";
import { useAuthor, useSite } from "../state/site";
import { CoverageByGroup, Scores } from "./Coverage";
import { PageHead, Section } from "./PageHead";

const LEVELS = ["error", "warning", "advice"] as const;
const FIRST_FINDINGS = 5;

interface Filters {
  readonly level?: Finding["level"];
  readonly ruleId?: string;
  readonly groupId?: string;
  readonly text: string;
}

export function QualityPage({ quality }: { readonly quality: QualityReport }): ReactNode {
  const { words, operations } = useSite();
  const { qualityTrend } = useAuthor();
  const [filters, setFilters] = useState<Filters>({ text: "" });
  const { level, ruleId, groupId, text } = filters;
  const findings = quality.findings.filter((finding) => {
    const operation = operations.get(finding.operationId ?? "");
    const said = `${finding.message} ${operation?.path ?? finding.schemaId ?? ""} ${finding.origin?.file ?? ""}`;
    const isInGroup = groupId === undefined || operation?.groupId === groupId;
    const isOfKind = (level ?? finding.level) === finding.level && (ruleId ?? finding.ruleId) === finding.ruleId;
    return isInGroup && isOfKind && said.toLowerCase().includes(text.trim().toLowerCase());
  });
  const byRule = groupBy(
    LEVELS.flatMap((one) => findings.filter((finding) => finding.level === one)),
    (finding) => finding.ruleId,
  );

  const head = placed(["quality"], () => (
    <>
      <PageHead title={words.quality}>
        <p className="lead">{words.qualityHelp}</p>
      </PageHead>
      <Scores quality={quality} />
      {qualityTrend && <div className="section">{qualityTrend}</div>}
      {quality.groups.length > 0 && <CoverageByGroup groups={quality.groups} />}
      <Section
        title={
          <>
            {words.findings} <span className="count">{findings.length}</span>
          </>
        }
      >
        {quality.findings.length > 0 && <FindingFilters quality={quality} filters={filters} onChange={setFilters} />}
        {findings.length === 0 && (
          <p className="empty-row">{quality.findings.length > 0 ? words.noMatch : words.noFindings}</p>
        )}
      </Section>
    </>
  ));
  const rows = [...byRule].flatMap(([id, found]): readonly Item[] => {
    // One rule may fire thousands of times, and must not bury the others.
    const shown = byRule.size > 1 && found.length > FIRST_FINDINGS * 2 ? found.slice(0, FIRST_FINDINGS) : found;
    const rest = (
      <button type="button" className="text-button show-all" onClick={() => setFilters({ ...filters, ruleId: id })}>
        {words.showAll(found.length)}
      </button>
    );
    return [
      { key: id, render: () => <RuleHead rule={quality.rules.find((rule) => rule.id === id)} findings={found} /> },
      ...shown.map((finding, index) => ({ key: `${id} ${index}`, render: () => <FindingRow finding={finding} /> })),
      ...(shown === found ? [] : [{ key: `${id} rest`, render: () => rest }]),
    ];
  });
  return <Scroller items={[head, ...rows]} />;
}

interface FindingFiltersProps {
  readonly quality: QualityReport;
  readonly filters: Filters;
  readonly onChange: (filters: Filters) => void;
}

function FindingFilters({ quality: { rules, groups }, filters, onChange }: FindingFiltersProps): ReactNode {
  const { model, words } = useSite();
  const groupNames = new Map(model.groups.map(({ id, name }) => [id, name]));
  return (
    <div className="filters">
      <TextFilter
        name={words.filterFindings}
        value={filters.text}
        onChange={(text) => onChange({ ...filters, text })}
      />
      <Filter
        name={words.level}
        values={LEVELS}
        value={filters.level}
        labelOf={(level) => words.levels[level]}
        onChange={(level) => onChange({ ...filters, level })}
      />
      <Filter
        name={words.checkRule}
        values={rules.map(({ id }) => id)}
        value={filters.ruleId}
        labelOf={(id) => rules.find((rule) => rule.id === id)?.title ?? id}
        onChange={(ruleId) => onChange({ ...filters, ruleId })}
      />
      <Filter
        name={words.kinds.group}
        values={groups.map(({ groupId }) => groupId)}
        value={filters.groupId}
        labelOf={(id) => groupNames.get(id) ?? id}
        onChange={(groupId) => onChange({ ...filters, groupId })}
      />
    </div>
  );
}

function RuleHead({
  rule,
  findings,
}: {
  readonly rule?: QualityReport["rules"][number];
  readonly findings: readonly Finding[];
}): ReactNode {
  const { words } = useSite();
  const { level = "advice", ruleId } = findings[0] ?? {};
  return (
    <div className="list-head">
      <h4>
        <Badge tone={LEVEL_TONES[level]}>{words.levels[level]}</Badge> {rule?.title}{" "}
        <span className="count">{findings.length}</span> <code className="remark">{ruleId}</code>
      </h4>
      {rule && (
        <p className="hint">
          {rule.reason} <strong>{words.remedy}</strong> {rule.remedy}
        </p>
      )}
    </div>
  );
}

function FindingRow({
  finding: { message, operationId = "", schemaId = "", origin },
}: {
  readonly finding: Finding;
}): ReactNode {
  const { model, operations } = useSite();
  const operation = operations.get(operationId);
  return (
    <div className="list-row">
      <div className="finding">
        <p>{message}</p>
        {operation ? (
          <OperationLink operation={operation} />
        ) : (
          findSchema(model, schemaId) && (
            <Link to={["types", schemaId]}>
              <code>{schemaId}</code>
            </Link>
          )
        )}
      </div>
      <SourceLink origin={origin} />
    </div>
  );
}
