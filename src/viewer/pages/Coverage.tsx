import type { ReactNode } from "react";
import type { Coverage, QualityReport, Share } from "../../model";
import { useFirst } from "../parts/choices";
import { Link } from "../parts/Link";
import { useSite } from "../state/site";
import { Section } from "./PageHead";

const MEASURES = ["endpoints", "parameters", "fields", "statuses"] as const;
const FIRST_GROUPS = 8;
const PERCENT = { good: 80, fair: 50 };

function toneOf(percent: number): string {
  return percent >= PERCENT.good ? "success" : percent >= PERCENT.fair ? "warning" : "danger";
}

/** Rounded down, so that 100% means all. */
function percentOf({ documented, total }: Share): number {
  return total === 0 ? 100 : Math.floor((100 * documented) / total);
}

function Meter({ percent }: { readonly percent: number }): ReactNode {
  return (
    <span className="meter" data-tone={toneOf(percent)}>
      <span style={{ width: `${percent}%` }} />
    </span>
  );
}

export function Scores({ quality: { score, coverage } }: { readonly quality: QualityReport }): ReactNode {
  const { words } = useSite();
  return (
    <dl className="scores">
      <div>
        <dt>{words.score}</dt>
        <dd>
          <strong>{Math.round(score)}</strong> <span className="remark">/ 100</span> <Meter percent={score} />
        </dd>
      </div>
      {MEASURES.map((measure) => {
        const share = coverage[measure];
        return (
          <div key={measure}>
            <dt>{words.measures[measure]}</dt>
            <dd>
              <strong>{share.total === 0 ? "–" : `${percentOf(share)}%`}</strong>{" "}
              <span className="remark">{`${share.documented} / ${share.total}`}</span>
              <Meter percent={share.total === 0 ? 0 : percentOf(share)} />
            </dd>
          </div>
        );
      })}
    </dl>
  );
}

/** The groups with most left to write come first. */
export function CoverageByGroup({ groups }: Pick<QualityReport, "groups">): ReactNode {
  const { model, words } = useSite();
  const missing = (coverage: Coverage): number =>
    MEASURES.reduce((sum, one) => sum + coverage[one].total - coverage[one].documented, 0);
  const [shown, showAll] = useFirst(
    groups.toSorted((left, right) => missing(right.coverage) - missing(left.coverage)),
    FIRST_GROUPS,
  );
  return (
    <Section title={words.coverageByGroup}>
      <table className="table coverage">
        <thead>
          <tr>
            <th>{words.kinds.group}</th>
            {MEASURES.map((measure) => (
              <th key={measure}>{words.measures[measure]}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map(({ groupId, coverage }) => (
            <tr key={groupId}>
              <td>
                <Link to={["groups", groupId]}>{model.groups.find(({ id }) => id === groupId)?.name ?? groupId}</Link>
              </td>
              {MEASURES.map((measure) => (
                <ShareCell key={measure} share={coverage[measure]} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {showAll}
    </Section>
  );
}

function ShareCell({ share }: { readonly share: Share }): ReactNode {
  if (share.total === 0) return <td className="muted">–</td>;
  return (
    <td title={`${share.documented} / ${share.total}`}>
      <Meter percent={percentOf(share)} /> {percentOf(share)}%
    </td>
  );
}
