// The serializer that a build's dependencies bring, and how its framework sets it up.
import type { Dependency, SourceFile } from "../../../model";
import { type Choices, type Library, noChoices } from "./choices";

const JAX_RS_JACKSON = /^(jersey-media-json-jackson|resteasy-jackson2-provider)$/;

export function frameworkChoices(dependencies: readonly Dependency[]): Choices {
  const has = (pattern: RegExp): boolean => dependencies.some(({ artifact }) => pattern.test(artifact));
  const from = (group: string): boolean => dependencies.some((one) => one.group.startsWith(group));
  const isSpring = from("org.springframework.boot") || has(/^spring-(webmvc|webflux)$/);
  const isManaged = from("org.springframework.boot") || from("io.quarkus") || from("io.micronaut");
  const choices: Choices = { ...noChoices(), library: libraryOf(dependencies, isSpring) };
  // Jackson's own default is timestamps. Where the stack is not known, text is by far the likelier.
  const keepsTimestamps = !isManaged && (has(/^dropwizard-(core|jersey|dependencies|bom)$/) || has(JAX_RS_JACKSON));
  if (!keepsTimestamps)
    choices.features.set("WRITE_DATES_AS_TIMESTAMPS", false).set("WRITE_DURATIONS_AS_TIMESTAMPS", false);
  choices.features.set("PARAMETER_NAMES", true);
  if (isSpring || dependencies.length === 0) choices.features.set("DEFAULT_VIEW_INCLUSION", false);
  if (has(JAX_RS_JACKSON) && !isManaged) choices.features.set("JAXB_ANNOTATIONS", true);
  if (has(/^jackson-dataformat-xml$/)) choices.features.set("JACKSON_XML", true);
  return choices;
}

function libraryOf(dependencies: readonly Dependency[], isSpring: boolean): Library | undefined {
  const has = (pattern: RegExp): boolean =>
    dependencies.some(({ group, artifact }) => pattern.test(`${group}:${artifact}`));
  const bootVersions = dependencies
    .filter(({ group }) => group === "org.springframework.boot")
    .map(({ version }) => parseInt(version ?? ""));
  if (bootVersions.some((major) => major >= 4)) return has(/:spring-boot-jackson2$/) ? "jackson" : "jackson3";
  if (has(/:micronaut-serde-(jackson|jsonp)$/) && !has(/:micronaut-jackson-databind$/)) return "serde";
  if (has(/:quarkus-(rest|resteasy)(-reactive)?-jsonb$/) && !has(/:quarkus-(rest|resteasy)(-reactive)?-jackson$/))
    return "jsonb";
  if (has(/^tools\.jackson/) && !has(/:jackson-databind$/) && !isSpring) return "jackson3";
  if (has(/^tools\.jackson\.core:jackson-databind$/) && !bootVersions.some((major) => major < 4)) return "jackson3";
  if (
    isSpring ||
    has(
      /^io\.(quarkus|micronaut|dropwizard):|:(jersey-media-json-jackson|resteasy-jackson2-provider|jackson-\w+rs-json-provider)$/,
    )
  )
    return "jackson";
  return has(/:(jersey-media-json-binding|resteasy-json-binding-provider|yasson|johnzon-jsonb)$/) ? "jsonb" : undefined;
}

const SIGNS: readonly (readonly [Library, RegExp])[] = [
  ["jackson", /@Json(?!Adapter)[A-Z]/],
  ["gson", /@(SerializedName|Expose)\b/],
  ["fastjson", /@JSON(Field|Type)\b/],
  ["jsonb", /@Jsonb[A-Z]/],
];

/** Where no build file says, the library whose annotations most files use. */
export function libraryByAnnotations(files: readonly SourceFile[]): Library {
  const sources = files.filter(({ path }) => path.endsWith(".java"));
  const mentions = (text: string): boolean => sources.some((file) => file.text.includes(text));
  const counts = SIGNS.map(([library, sign]) => ({
    library,
    count: sources.filter(({ text }) => sign.test(text)).length,
  }));
  const { library } = counts.reduce((best, one) => (one.count > best.count ? one : best));
  if (library === "fastjson") return mentions("import com.alibaba.fastjson2.") ? "fastjson2" : library;
  if (library !== "jackson") return library;
  return mentions("import tools.jackson.") ? "jackson3" : mentions("import io.micronaut.serde.") ? "serde" : library;
}
