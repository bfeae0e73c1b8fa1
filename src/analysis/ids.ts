/** Lower-case words joined by `-`. Letters of any script stay, so that a Chinese name has an id of its own. */
export function slugOf(text: string): string {
  return text
    .replace(/(\p{Ll})(?=\p{Lu})/gu, "$1-")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "");
}

/** Hands out ids: the first wish that is free, or else the last with a number. */
export class Ids {
  readonly #taken = new Set<string>();

  take(...wishes: readonly string[]): string {
    const slugs = wishes.map(slugOf).filter(Boolean);
    let id = slugs.find((slug) => !this.#taken.has(slug));
    for (let number = slugs.length > 0 ? 2 : 1; id === undefined || this.#taken.has(id); number++) {
      id = `${slugs.at(-1) ?? "item"}-${number}`;
    }
    this.#taken.add(id);
    return id;
  }
}
