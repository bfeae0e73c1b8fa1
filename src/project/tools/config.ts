// One view of a tool's configuration, whether it was written as XML, JSON, Gradle or Java.
import { diagnostic, type Origin, type Report } from "../../model";

export interface ConfigNode {
  readonly name: string;
  readonly text: string;
  readonly line: number;
  readonly children: readonly ConfigNode[];
}

/** The name of a list's entries, where the syntax gives them none. */
export const ITEM = "item";

interface Source {
  readonly file: string;
  readonly report: Report;
  readonly used: Set<ConfigNode>;
}

/** Remembers which values were read, so that the others can be listed as having had no effect. */
export class Config {
  readonly #node: ConfigNode;
  readonly #source: Source;

  private constructor(node: ConfigNode, source: Source) {
    this.#node = node;
    this.#source = source;
  }

  static of(node: ConfigNode, file: string, report: Report): Config {
    return new Config(node, { file, report, used: new Set() });
  }

  get name(): string {
    return this.#node.name;
  }

  get origin(): Origin {
    return { file: this.#source.file, line: this.#node.line };
  }

  /** Everything at any of these paths, such as `output/html/title`. A step of `*` is any child. */
  all(...paths: readonly string[]): readonly Config[] {
    const step = (nodes: readonly ConfigNode[], name: string): readonly ConfigNode[] =>
      nodes.flatMap((node) => node.children.filter((child) => name === "*" || child.name === name));
    return paths
      .flatMap((path) => path.split("/").reduce(step, [this.#node]))
      .map((node) => new Config(node, this.#source));
  }

  /** The text here, without counting it as used. */
  peek(): string {
    return this.#node.text.replace(/\s+/g, " ").trim();
  }

  /** The first text at these paths, or here. One that the build would have to compute does not count. */
  text(...paths: readonly string[]): string | undefined {
    const found = (paths.length > 0 ? this.all(...paths) : [this]).find(
      (one) => one.peek() && !one.peek().includes("${"),
    );
    if (found) this.#source.used.add(found.#node);
    return found?.peek();
  }

  /** The text here, with its line breaks. */
  lines(): string | undefined {
    return this.text() && this.#node.text;
  }

  flag(...paths: readonly string[]): boolean | undefined {
    const text = this.text(...paths);
    return text === undefined ? undefined : text.toLowerCase() === "true";
  }

  /** A list's entries, whether it has child elements or commas. */
  texts(...paths: readonly string[]): readonly string[] {
    const entries = this.all(...paths).flatMap((one) => [one, ...one.all("*")]);
    return entries
      .flatMap((one) => one.text()?.split(/,(?![^{<]{0,200}[}>])/) ?? [])
      .flatMap((one) => one.trim() || []);
  }

  /** The text here as one of some words. Any other is reported. */
  choice<Value>(choices: Readonly<Record<string, Value>>): Value | undefined {
    const bare = (word = ""): string => word.toLowerCase().replace(/[^a-z]/g, "");
    const given = bare(this.text());
    const found = Object.entries(choices).find(([word]) => bare(word) === given);
    if (!found) this.refuse(`it must be ${Object.keys(choices).join(" or ")}`);
    return found?.[1];
  }

  /** Reports this entry. The reason must not quote the file. */
  refuse(reason: string): never[] {
    this.#source.report(diagnostic("setting-unusable", { name: this.name, reason }, this.origin));
    return [];
  }

  unusedKeys(): readonly string[] {
    const visit = (node: ConfigNode, path: readonly string[]): readonly string[] =>
      node.children.flatMap((child) => {
        const here = child.name === ITEM ? path : [...path, child.name];
        return child.children.length > 0 ? visit(child, here) : this.#source.used.has(child) ? [] : [here.join("/")];
      });
    return [...new Set(visit(this.#node, []))];
  }
}

/** A list, or nothing in place of an empty one. */
export function some<Item>(items: readonly Item[]): readonly Item[] | undefined {
  return items.length > 0 ? items : undefined;
}
