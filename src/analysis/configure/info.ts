import { annotationProse, htmlProse, overlay } from "../../dialects";
import type { FrameworkContext } from "../../frameworks/framework";
import { diagnostic, type ApiInfo, type ApiModel, type Prose, type Server, type SourceFile } from "../../model";

/** The file whose path shares the longest end with the name, which may start at a module or a resource folder. */
function fileNamed(name: string, key: string, { java, report }: FrameworkContext): SourceFile | undefined {
  const steps = name.split("/");
  const [file] = steps.flatMap((_, start) =>
    java.files
      .filter(({ path }) => `/${path}`.endsWith(`/${steps.slice(start).join("/")}`))
      .sort((left, right) => left.path.length - right.path.length),
  );
  if (!file) report(diagnostic("setting-unusable", { name: key, reason: `${name} is not among the files` }));
  return file;
}

function pageProse(
  text: string | undefined,
  name: string | undefined,
  key: string,
  context: FrameworkContext,
): Prose | undefined {
  if (text !== undefined || !name) return text && annotationProse(text);
  const file = fileNamed(name, key, context);
  return file && (/\.html?$/i.test(file.path) ? htmlProse(file.text) : annotationProse(file.text));
}

function logoUrl(logo: string, context: FrameworkContext): string | undefined {
  const text = logo.startsWith("data:") ? logo : fileNamed(logo, "logo", context)?.text;
  if (text?.startsWith("data:image/")) return text;
  return text?.includes("<svg") ? `data:image/svg+xml,${encodeURIComponent(text)}` : undefined;
}

/** Base URLs are often written with the context path, which the operations' paths already have. */
function withoutBasePath(server: Server, { services }: ApiModel): Server {
  const url = server.url.replace(/\/$/, "");
  const basePath = services[0]?.basePath ?? "";
  const isShared = services.every((service) => service.basePath === basePath);
  const repeats = isShared && url.replace(/^\w+:\/\/[^/]*/, "").endsWith(basePath);
  return { ...server, url: url.slice(0, url.length - (repeats ? basePath.length : 0)) || "/" };
}

export function infoOf(model: ApiModel, context: FrameworkContext): ApiInfo {
  const { title, version, language, revisions, accent, contact, license, terms, ...settings } = context.settings;
  const pages = settings.pages?.map((page) => ({
    title: page.title,
    text: pageProse(page.text, page.file, "pages", context) ?? "",
  }));
  const given = {
    description: pageProse(settings.introduction, settings.introductionFile, "introductionFile", context),
    servers: settings.servers?.map((server) => withoutBasePath(server, model)),
    logo: settings.logo && logoUrl(settings.logo, context),
  };
  const layer = {
    title: title || undefined,
    version,
    language,
    revisions,
    accent,
    contact,
    license,
    terms,
    pages,
    ...given,
  };
  return { ...model.info, ...overlay<Partial<ApiInfo>>([layer]) };
}
