import { createElement, Fragment, memo, type ReactNode } from "react";
import type { ApiModel } from "../../model";
import { parseProse, type Inline, type ProseBlock } from "../../prose";
import type { Place } from "../state/place";
import { useSite } from "../state/site";
import { Link, OuterLink } from "./Link";

const MARKS = { strong: "strong", emphasis: "em", struck: "del" } as const;
const DEEPEST_HEADING = 6;

interface ProseProps {
  readonly text: string | undefined;
  /** The level of its largest headings. */
  readonly level?: number;
  readonly className?: string;
}

export const Prose = memo(function Prose({ text, level = 4, className = "" }: ProseProps): ReactNode {
  if (!text) return null;
  const blocks = parseProse(text);
  const depths = [...new Set(blocks.flatMap((block) => (block.kind === "heading" ? [block.depth] : [])))].sort();
  const levelOf = (depth: number): number => Math.min(DEEPEST_HEADING, level + Math.max(0, depths.indexOf(depth)));
  return <div className={`prose ${className}`}>{renderBlocks(blocks, levelOf)}</div>;
});

function renderBlocks(blocks: readonly ProseBlock[], levelOf: (depth: number) => number): ReactNode {
  return blocks.map((block, index) => <Fragment key={index}>{renderBlock(block, levelOf)}</Fragment>);
}

function renderBlock(block: ProseBlock, levelOf: (depth: number) => number): ReactNode {
  switch (block.kind) {
    case "paragraph":
      return <p>{renderInlines(block.children)}</p>;
    case "heading":
      return createElement(`h${levelOf(block.depth)}`, null, renderInlines(block.children));
    case "code":
      return <pre>{block.text}</pre>;
    case "quote":
      return <blockquote>{renderBlocks(block.blocks, levelOf)}</blockquote>;
    case "list": {
      const items = block.items.map((item, index) => <li key={index}>{renderBlocks(item, levelOf)}</li>);
      return block.isOrdered ? <ol>{items}</ol> : <ul>{items}</ul>;
    }
    case "table": {
      const rows = block.rows.map((row, index) => (
        <tr key={index}>
          {row.map((cell, key) =>
            createElement(index === 0 && cell.length > 0 ? "th" : "td", { key }, renderInlines(cell)),
          )}
        </tr>
      ));
      return (
        <table className="table">
          <tbody>{rows}</tbody>
        </table>
      );
    }
  }
}

function renderInlines(inlines: readonly Inline[]): ReactNode {
  return inlines.map((inline, index) => <Fragment key={index}>{renderInline(inline)}</Fragment>);
}

function renderInline(inline: Inline): ReactNode {
  switch (inline.kind) {
    case "text":
      return inline.text;
    case "code":
      return <code>{inline.text}</code>;
    case "break":
      return <br />;
    case "link":
      return <OuterLink url={inline.url}>{renderInlines(inline.children)}</OuterLink>;
    case "mention":
      return <Mention javaName={inline.javaName}>{renderInlines(inline.children)}</Mention>;
    default:
      return createElement(MARKS[inline.kind], null, renderInlines(inline.children));
  }
}

function Mention({ javaName, children }: { readonly javaName: string; readonly children: ReactNode }): ReactNode {
  const place = placeOfJavaName(useSite().model, javaName);
  return place ? <Link to={place}>{children}</Link> : children;
}

function placeOfJavaName(model: ApiModel, javaName: string): Place | undefined {
  const [className, member] = javaName.replace(/\(.*/, "").split("#");
  const operation = model.operations.find(
    ({ handler }) => handler.className === className && (member === undefined || handler.methodName === member),
  );
  if (operation) return member === undefined ? ["groups", operation.groupId] : ["endpoints", operation.id];
  const schema = model.schemas.find((one) => one.javaName === className);
  if (schema) return ["types", schema.id, ...(member === undefined ? [] : [member])];
  const dictionary = model.dictionaries.find((one) => one.javaName === className);
  return dictionary && ["dictionaries", dictionary.id];
}
