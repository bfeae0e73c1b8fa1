import { memo, useState, type ReactNode } from "react";
import { useSite } from "../state/site";

const SHORT_LINES = 80;
/** More than this is shown without colours, which would take too many elements. */
const MOST_COLOURED = 60_000;

/** One loose grammar serves JSON, XML, the shell and the snippets' languages. */
const TOKEN =
  /(?<key>"(?:[^"\\\n]|\\.)*"(?=:)|<\/?[\w:.-]+>?)|(?<string>"""|'''|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|https?:\/\/\S+)|(?<comment>^\/\/.*)|(?<literal>(?<![\w.-])(?:-?\d[\d.]*(?![\w/-])|true\b|false\b|null\b|None\b))|(?<keyword>^(?:curl|http)\b|\b(?:const|var|await|import|new)\b)|(?<flag>(?<= )--?[A-Za-z][\w-]*|\\$)/gm;

export const Code = memo(function Code({ text }: { readonly text: string }): ReactNode {
  const { words, isPrint } = useSite();
  const [isWhole, setWhole] = useState(isPrint === true);
  const lines = text.split("\n");
  const isCut = !isWhole && lines.length > SHORT_LINES;
  return (
    <div className="code" tabIndex={0}>
      <pre>{coloured(isCut ? lines.slice(0, SHORT_LINES).join("\n") : text)}</pre>
      {isCut && (
        <button type="button" className="text-button" onClick={() => setWhole(true)}>
          {words.moreLines(lines.length - SHORT_LINES)}
        </button>
      )}
    </div>
  );
});

function coloured(text: string): ReactNode {
  if (text.length > MOST_COLOURED) return text;
  const pieces: ReactNode[] = [];
  let done = 0;
  for (const { 0: token, index, groups = {} } of text.matchAll(TOKEN)) {
    const kind = Object.keys(groups).find((name) => groups[name] !== undefined);
    pieces.push(
      text.slice(done, index),
      <span key={index} className={`token-${kind}`}>
        {token}
      </span>,
    );
    done = index + token.length;
  }
  return [...pieces, text.slice(done)];
}
