import type { FrameworkContext, Handler } from "../framework";
import { matchesAntPattern, parseTemplate } from "../shared/paths";

/** Whether springdoc's path and package filters in `application.*` let a handler through. */
export function isPublished({ application, isCalled, template, owner }: Handler, context: FrameworkContext): boolean {
  if (!application || isCalled) return true;
  const listed = (key: string): readonly string[] => {
    const at = (suffix: string): string | undefined =>
      context.project.property(application.module, `springdoc.${key}${suffix}`);
    const items = at("")?.split(",") ?? [];
    for (let item = at("[0]"), index = 1; item !== undefined; item = at(`[${index++}]`)) items.push(item);
    return items.map((item) => item.trim()).filter((item) => item && !item.includes("${"));
  };
  const passes = (include: string, exclude: string, matches: (entry: string) => boolean): boolean =>
    (listed(include).length === 0 || listed(include).some(matches)) && !listed(exclude).some(matches);
  return (
    passes("paths-to-match", "paths-to-exclude", (entry) => matchesAntPattern(entry, parseTemplate(template).path)) &&
    passes("packages-to-scan", "packages-to-exclude", (entry) => owner.name.startsWith(`${entry}.`))
  );
}
