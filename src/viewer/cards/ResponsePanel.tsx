import { useMemo, type ReactNode } from "react";
import type { Content, Example, Response } from "../../model";
import { bodyText, isFile, isXml, preferredMediaType } from "../../requests";
import { Picker, Tabs } from "../parts/choices";
import { Code } from "../parts/Code";
import { CopyButton } from "../parts/copy";
import { statusTone } from "../parts/labels";
import { useChoice, useSite } from "../state/site";

interface ResponsePanelProps {
  readonly response: Response;
  readonly tabs: readonly { readonly status: string; readonly label: string }[];
  readonly onSelect: (status: string) => void;
}

interface Sample {
  readonly label: string;
  readonly content: Content;
  readonly mediaType: string;
  readonly example?: Example;
}

export function ResponsePanel({ response, tabs, onSelect }: ResponsePanelProps): ReactNode {
  const { model, words } = useSite();
  const samples = useMemo(() => response.contents.flatMap(samplesOf), [response]);
  const [selected, select] = useChoice(response.status, 0);
  const sample = samples[selected] ?? samples[0];
  const text = useMemo(() => {
    if (!sample || isFile(sample.content.type)) return undefined;
    return bodyText(model, sample.content, sample.mediaType, "response", sample.example?.value);
  }, [model, sample]);
  return (
    <div className="panel">
      <div className="panel-head">
        <Tabs
          name={words.response}
          className="tabs status-tabs"
          choices={tabs.map(({ status, label }) => ({ label, tone: statusTone(status) }))}
          selected={tabs.findIndex(({ status }) => status === response.status)}
          onSelect={(index) => onSelect(tabs[index]?.status ?? response.status)}
        />
        {samples.length > 1 ? (
          <Picker
            name={words.example}
            className="button quiet small"
            choices={samples}
            selected={selected}
            onSelect={select}
          />
        ) : (
          <span className="panel-note">{words.example}</span>
        )}
        {text !== undefined && <CopyButton label={words.copyExample} text={text} />}
      </div>
      <div role="tabpanel" aria-label={`${words.example} ${response.status}`}>
        {text === undefined ? (
          <p className="panel-empty">{words.binaryBody}</p>
        ) : (
          <Code key={response.status} text={text} />
        )}
      </div>
    </div>
  );
}

function samplesOf(content: Content): readonly Sample[] {
  const mediaType = preferredMediaType(content);
  const given = (content.examples ?? []).map((example) => ({
    label: example.summary ?? example.name ?? mediaType,
    content,
    mediaType,
    example,
  }));
  const xml = isXml(mediaType) ? undefined : content.mediaTypes.find(isXml);
  return [
    ...(given.length > 0 ? given : [{ label: mediaType, content, mediaType }]),
    ...(xml ? [{ label: xml, content, mediaType: xml }] : []),
  ];
}
