import type { ApiModel } from "../../model";
import type { Inline } from "../../prose";
import { asciiName, slug, uniqueNames } from "../shared/names";

type Kind = "group" | "operation" | "type" | "dictionary" | "page";

/** The ids of a document's sections, and the way to them from a Java name. */
export class Anchors {
  private readonly ids = new Map<string, string>();
  private readonly unique = uniqueNames([], "-");
  private readonly byJavaName = new Map<string, string>();

  constructor(model: ApiModel, hasTypes: boolean) {
    const offer = (javaName: string, id: string): void => {
      if (!this.byJavaName.has(javaName)) this.byJavaName.set(javaName, id);
    };
    for (const { id, javaName } of hasTypes ? model.schemas : [])
      offer(javaName.replace(/<.*/, ""), this.of("type", id));
    for (const { id, javaName } of model.dictionaries) if (javaName) offer(javaName, this.of("dictionary", id));
    for (const { id, groupId, handler } of model.operations) {
      offer(`${handler.className}#${handler.methodName}`, this.of("operation", id));
      offer(handler.className, this.of("group", groupId));
    }
  }

  of(kind: Kind, name: string): string {
    const key = `${kind} ${name}`;
    const id = this.ids.get(key) ?? this.unique(slug(asciiName(key), kind).replace(/-$/, ""));
    this.ids.set(key, id);
    return id;
  }

  /** A mention of something documented becomes a link to it. */
  readonly resolve = (inline: Inline): Inline => {
    if (inline.kind !== "mention") return inline;
    const id = this.byJavaName.get(inline.javaName);
    return id === undefined ? inline : { kind: "link", url: `#${id}`, children: inline.children };
  };
}
