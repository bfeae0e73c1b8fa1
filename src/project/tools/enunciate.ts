import type { Selector, Settings } from "../../model";
import { parseXml } from "../xml";
import { Config, some } from "./config";
import { xmlNode } from "./maven";
import { withoutSecrets } from "./secrets";
import { filesNamed, pathFrom, type Tool } from "./tool";

function selector(config: Config, kind: "include" | "exclude"): Selector | undefined {
  const packages = some(config.texts(`api-classes/${kind}/@pattern`));
  const labels = some(config.texts(`facets/${kind}/@name`));
  return (packages ?? labels) && { packages, labels };
}

function read(config: Config): Settings {
  const root = config.text("application/@root");
  const file = config.text("description/@file");
  const license = config.text("api-license/@name", "api-license");
  const contact = {
    name: config.text("contact/@name", "contact"),
    email: config.text("contact/@email"),
    url: config.text("contact/@url"),
  };
  const terms = [config.text("terms"), config.text("copyright")?.replace(/^(?!©|copyright)/i, "© ")].filter(Boolean);
  return {
    title: config.text("title"),
    version: config.text("@version"),
    servers: root ? [{ url: root }] : undefined,
    introduction: config.all("description")[0]?.lines(),
    introductionFile: file && pathFrom(config.origin.file, file),
    contact: Object.values(contact).some(Boolean) ? contact : undefined,
    license: license ? { name: license, url: config.text("api-license/@url") } : undefined,
    terms: terms.join(" ") || undefined,
    include: selector(config, "include"),
    exclude: selector(config, "exclude"),
  };
}

export const enunciate: Tool = {
  name: "Enunciate",
  find: (context) =>
    filesNamed(context, "enunciate.xml").flatMap((file) => {
      const root = parseXml(withoutSecrets(file), context.report);
      return root ? [Config.of(xmlNode(root), file.path, context.report)] : [];
    }),
  read,
};
