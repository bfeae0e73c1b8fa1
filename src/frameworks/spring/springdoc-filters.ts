import { remembered } from "../../java";
import type { Module } from "../../model";
import type { FrameworkContext, Handler } from "../framework";
import { matchesAntPattern, parseTemplate } from "../shared/paths";

/** Tells whether springdoc's path and package filters in `application.*` let a handler through. */
export function publishedFilter({ project }: FrameworkContext): (handler: Handler) => boolean {
  const lists = new Map<Module, Map<string, readonly string[]>>();

  function read(module: Module, key: string): readonly string[] {
    const at = (suffix: string): string | undefined => project.property(module, `springdoc.${key}${suffix}`);
    const items = at("")?.split(",") ?? [];
    for (let item = at("[0]"), index = 1; item !== undefined; item = at(`[${index++}]`)) items.push(item);
    return items.map((item) => item.trim()).filter((item) => item && !item.includes("${"));
  }

  return ({ application, isCalled, template, owner }) => {
    if (!application || isCalled) return true;
    const known = remembered(lists, application.module, () => new Map());
    const listed = (key: string): readonly string[] => remembered(known, key, () => read(application.module, key));
    const passes = (include: string, exclude: string, matches: (entry: string) => boolean): boolean =>
      (listed(include).length === 0 || listed(include).some(matches)) && !listed(exclude).some(matches);
    return (
      passes("paths-to-match", "paths-to-exclude", (entry) => matchesAntPattern(entry, parseTemplate(template).path)) &&
      passes("packages-to-scan", "packages-to-exclude", (entry) => owner.name.startsWith(`${entry}.`))
    );
  };
}
