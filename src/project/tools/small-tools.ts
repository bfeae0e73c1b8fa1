// Tools whose configuration has only a few keys that bear on the documentation.
import type { Settings } from "../../model";
import { some, type Config } from "./config";
import { gradleBlocks } from "./gradle";
import { mavenPlugins } from "./maven";
import { setterConfigs } from "./setters";
import { onePerFolder, type Tool } from "./tool";

const UNDOCUMENTED_RULES = ["missing-description", "missing-field-doc"];

export const lazydoc: Tool = {
  name: "Lazydoc",
  find: (context) => mavenPlugins(context, /\blazydoc-(maven-)?plugin\b/),
  read(config) {
    const packages = some(config.texts("config/packageToSearchForControllers"));
    const url = config.text("printerConfigs/printerConfig/params/swagger.basepath");
    const isStrict = config.flag("config/breakOnUndocumented");
    return {
      servers: url ? [{ url }] : undefined,
      include: packages && { packages },
      documentationSuffix: config.text("config/documentationSuffix"),
      typeNameSuffixes: some(config.texts("config/dataTypeSuffix")),
      annotationRules: some(
        config.texts("config/customAnnotationToBeIgnored").map((annotation) => ({ annotation, means: "hidden" })),
      ),
      checks: isStrict ? Object.fromEntries(UNDOCUMENTED_RULES.map((id) => [id, "error"])) : undefined,
    };
  },
};

export const jaxrsAnalyzer: Tool = {
  name: "JAXRS-Analyzer",
  find: (context) => mavenPlugins(context, /\bjaxrs-analyzer-maven-plugin\b/),
  read(config) {
    const domain = config.text("deployedDomain");
    const schemes = domain ? (some(config.texts("swaggerSchemes")) ?? ["http"]) : [];
    const isTagged = config.flag("renderSwaggerTags");
    return {
      servers: some(schemes.map((scheme) => ({ url: `${scheme}://${domain}` }))),
      groupByPathSegment: isTagged
        ? Number(/^\d{1,3}$/.exec(config.text("swaggerTagsPathOffset") ?? "") ?? 0)
        : undefined,
      ignoredRoots: some(config.texts("ignoredRootResources")),
    };
  },
};

/** `…/src/main/java/shop/service` holds `shop.service.*`. */
function typesInFolder(path: string): string {
  const name = path
    .replaceAll("\\", "/")
    .replace(/^(.*\/)?src\/\w+\/java\/|^\.?\/|\/$/g, "")
    .replaceAll("/", ".");
  return name.endsWith(".java") ? name.slice(0, -".java".length) : `${name}.*`;
}

export const apidocGenerator: Tool = {
  name: "apidoc-generator",
  find: (context) =>
    onePerFolder(
      mavenPlugins(context, /\bapidoc-(generator-)?(maven-)?plugin\b/),
      gradleBlocks(context, "apidoc"),
    ).filter(
      // Other tools are called apidoc too.
      (config) => config.all("javaFileDirs").length > 0,
    ),
  read: (config) => ({
    title: config.text("swagger/defaultTitle"),
    version: config.text("swagger/defaultVersion"),
    serviceInterfaces: some(config.texts("javaFileDirs").map(typesInFolder)),
    ignoredParameterTypes: some(config.texts("ignoreInputParamTypes")),
  }),
};

export const apiator: Tool = {
  name: "Apiator",
  find: (context) => setterConfigs(context, "ApiatorConfig", /\bcom\.ainrif\.apiator\b/),
  read(config) {
    const url = config.text("basePath");
    const marker = config.text("apiClass") ?? "com.ainrif.apiator.api.annotation.Api";
    return {
      version: config.text("apiVersion"),
      servers: url ? [{ url }] : undefined,
      include: { packages: some(config.texts("basePackage")), annotations: [marker] },
    };
  },
};

export const docgenerator: Tool = {
  name: "docgenerator",
  find: (context) => mavenPlugins(context, /\bdocgenerator-maven-plugin\b/),
  // Its keys only locate inputs.
  read: () => ({}),
};

function assemblerOptions(config: Config): Settings {
  const given = config.all("arguments/*");
  const option = (name: string): readonly string[] =>
    given.flatMap((one, index) => (one.peek() === name && one.text() && given[index + 1]?.text()) || []);
  const [id, mount, title, version] = ["id", "mount", "title", "version"].map(
    (name) => option(`--template-${name}`)[0],
  );
  const paths = some(option("--exclude").map((pattern) => `regex:${pattern}`));
  return {
    templates: (id ?? mount ?? title ?? version) ? { id, mount, title, version } : undefined,
    exclude: paths && { paths },
  };
}

export const wsdoc: Tool = {
  name: "wsdoc",
  find(context) {
    const files = context.files.filter(
      ({ path, text }) => path.endsWith("pom.xml") && text.includes("RestDocAssembler"),
    );
    return mavenPlugins({ ...context, files }, /\bexec-maven-plugin\b/);
  },
  read: assemblerOptions,
};
