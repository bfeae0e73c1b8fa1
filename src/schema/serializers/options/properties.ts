// `spring.jackson.*`, `spring.gson.*`, `quarkus.jackson.*`, and Micronaut's `jackson.*` and `micronaut.serde.*`.
import type { Module, ProjectFacts } from "../../../model";
import { words } from "../../context";
import { strategyNamed } from "../../naming";
import { visibilityNamed } from "../jackson/jackson-class";
import { type Choices, noChoices, setVisibility } from "./choices";

const JACKSON_PREFIXES = ["spring.jackson", "spring.jackson2", "quarkus.jackson", "jackson", "micronaut.serde"];
const GROUPS = ["", "serialization.", "deserialization.", "mapper.", "datatype.datetime.", "datatype.enum."];
const FEATURES = words(`WRITE_DATES_AS_TIMESTAMPS WRITE_DURATIONS_AS_TIMESTAMPS WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS
  WRITE_ENUMS_USING_TO_STRING WRITE_ENUMS_USING_INDEX WRITE_ENUMS_TO_LOWERCASE DEFAULT_VIEW_INCLUSION USE_STD_BEAN_NAMING
  SORT_PROPERTIES_ALPHABETICALLY PROPAGATE_TRANSIENT_MARKER REQUIRE_SETTERS_FOR_GETTERS USE_GETTERS_AS_SETTERS
  INFER_PROPERTY_MUTATORS ALLOW_FINAL_FIELDS_AS_MUTATORS WRAP_ROOT_VALUE UNWRAP_ROOT_VALUE`);

export function choicesInProperties(module: Module, project: ProjectFacts): Choices {
  const choices = noChoices();
  if (module.properties.size === 0) return choices;
  const first = (keys: readonly string[]): string | undefined =>
    keys.map((key) => project.property(module, key)).find(Boolean);
  const jackson = (...keys: readonly string[]): string | undefined =>
    first(JACKSON_PREFIXES.flatMap((prefix) => keys.map((key) => `${prefix}.${key}`)));
  const turn = (feature: string, value: string | undefined): void => {
    if (value !== undefined) choices.features.set(feature, value.toLowerCase() === "true");
  };

  const preferred = first(["mvc", "http"].map((area) => `spring.${area}.converters.preferred-json-mapper`));
  choices.library =
    preferred === "jackson2" ? "jackson" : preferred === "gson" || preferred === "jsonb" ? preferred : undefined;
  const isGson = choices.library === "gson";
  choices.naming = strategyNamed(
    isGson ? first(["spring.gson.field-naming-policy"]) : jackson("property-naming-strategy"),
  );
  const dateFormat = isGson ? first(["spring.gson.date-format"]) : jackson("date-format");
  // It may also name a DateFormat class.
  choices.dateFormat = dateFormat && /^([a-z]+\.){2,}[A-Z]/.test(dateFormat) ? undefined : dateFormat;
  for (const feature of FEATURES) {
    turn(feature, jackson(...GROUPS.map((group) => group + feature.toLowerCase().replaceAll("_", "-"))));
  }
  for (const accessor of ["all", "field", "getter", "is-getter", "setter", "creator"]) {
    setVisibility(choices, accessor, visibilityNamed(jackson(`visibility.${accessor}`)));
  }
  turn("EXPOSED_ONLY", first(["spring.gson.exclude-fields-without-expose-annotation"]));
  if (/via.dto/i.test(first(["spring.data.web.pageable.serialization-mode"]) ?? ""))
    turn("PAGES_AS_PAGED_MODEL", "true");
  if (jackson("generator.write-numbers-as-strings", "json.write.write-numbers-as-strings") === "true")
    turn("WRITE_NUMBERS_AS_STRINGS", "true");
  return choices;
}
