// Seeded generator of small Java beans that mix the features which decide a property's wire name.
const NAMES = [
  "id",
  "title",
  "userName",
  "URL",
  "xAxis",
  "isActive",
  "enabled",
  "eTag",
  "ip4Address",
  "htmlURL",
  "total_count",
  "aB",
];
const TYPES = ["String", "String", "int", "Long", "boolean", "Boolean", "double", "List<String>"];
const STRATEGIES = ["SnakeCase", "KebabCase", "UpperCamelCase", "LowerCase", "UpperSnakeCase"];
const IMPORTS = `package beans;

import com.fasterxml.jackson.annotation.*;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.*;
import java.util.List;
import java.util.Map;
import lombok.*;
import lombok.extern.jackson.Jacksonized;

`;

const capitalized = (name) => name[0].toUpperCase() + name.slice(1);
const indented = (lines) =>
  lines
    .filter(Boolean)
    .map((line) => `    ${line}\n`)
    .join("");

function dice(seed) {
  let state = seed >>> 0;
  const next = () => {
    state = (state + 0x6d2b79f5) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const pick = (choices) => choices[Math.floor(next() * choices.length)];
  return { pick, chance: (odds) => next() < odds, maybe: (odds, text) => (next() < odds ? text : "") };
}

function marker({ pick, maybe }, name, odds) {
  return maybe(
    odds,
    pick([
      `@JsonProperty("${name}_wire") `,
      `@JsonProperty("${name}_wire") `,
      "@JsonProperty ",
      "@JsonIgnore ",
      "@JsonProperty(access = JsonProperty.Access.READ_ONLY) ",
      "@JsonProperty(access = JsonProperty.Access.WRITE_ONLY) ",
    ]),
  );
}

function members(roll, { name, type }, lombok) {
  const { pick, chance, maybe } = roll;
  const suffix = capitalized(name);
  const hasField = chance(0.88);
  const modifiers = pick([
    "private",
    "private",
    "private",
    "private",
    "public",
    "protected",
    "private transient",
    ...(/\bT\b/.test(type) ? [] : ["private static"]),
  ]);
  const withoutGetter = lombok ? maybe(0.08, "@Getter(AccessLevel.NONE) ") : "";
  const prefix = type.toLowerCase() === "boolean" && chance(0.7) ? "is" : "get";
  const visibility = pick(["public", "public", "public", "public", "protected"]);
  const getter = `${marker(roll, name, 0.12)}${visibility} ${type} ${prefix}${suffix}() { throw new UnsupportedOperationException(); }`;
  const setter = `${marker(roll, name, 0.06)}public void set${suffix}(${type} value) {}`;
  return [
    hasField && `${marker(roll, name, 0.25)}${withoutGetter}${modifiers} ${type} ${name};`,
    chance(!hasField ? 0.9 : lombok ? 0.1 : 0.8) && getter,
    chance(lombok ? 0.05 : 0.6) && setter,
  ].filter(Boolean);
}

function classMarkers({ pick, maybe }, properties) {
  return [
    maybe(0.25, `@JsonNaming(PropertyNamingStrategies.${pick(STRATEGIES)}Strategy.class)\n`),
    maybe(0.12, `@JsonIgnoreProperties(value = {"${pick(properties).name}"}${maybe(0.3, ", allowGetters = true")})\n`),
    maybe(0.08, "@JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)\n"),
  ].join("");
}

function classSource(roll, name, properties, parent, more = []) {
  const lombok = roll.pick(["", "", "@Data\n", "@Getter\n", "@Getter @Setter\n"]);
  const body = indented([...properties.flatMap((one) => members(roll, one, lombok)), ...more]);
  return `${IMPORTS}${classMarkers(roll, properties)}${lombok}public class ${name}${parent ? ` extends ${parent}` : ""} {\n${body}}\n`;
}

function recordSource(roll, name, properties) {
  const components = properties.map(
    (one) => `${roll.maybe(0.2, `@JsonProperty("${one.name}_wire") `)}${one.type} ${one.name}`,
  );
  const derived = roll.maybe(0.3, '    public String getLabel() { return ""; }\n    public int size() { return 0; }\n');
  return `${IMPORTS}public record ${name}(${components.join(", ")}) {\n${derived}}\n`;
}

/** Fields that are set by a constructor or a factory that Jackson finds in one of its several ways. */
function creatorSource({ pick, chance, maybe }, name, properties) {
  const style = pick(["annotated", "annotated", "unnamed", "factory", "bare", "declared", "implicit"]);
  const taken = properties.filter((_, index) => index < 2 || chance(0.7));
  const isNamed = ["annotated", "factory", "bare"].includes(style);
  const parameters = taken
    .map((one) => `${isNamed ? `@JsonProperty("${one.name}${maybe(0.4, "_wire")}") ` : ""}${one.type} ${one.name}`)
    .join(", ");
  const creator =
    {
      factory: `@JsonCreator public static ${name} of(${parameters}) { return null; }`,
      bare: `public ${name}(${parameters}) {}`,
      implicit: `public ${name}(${parameters}) {}`,
      declared: `@java.beans.ConstructorProperties({${taken.map((one) => `"${one.name}"`).join(", ")}}) public ${name}(${parameters}) {}`,
    }[style] ?? `@JsonCreator public ${name}(${parameters}) {}`;
  // Before 2.18 Jackson did not link the parameters of an implicit creator to their properties. Restdrop follows 2.18.
  const isLinked = style !== "implicit";
  const lines = properties.flatMap(({ name: field, type }) => [
    (chance(0.85) || !isLinked) && `${pick(["private", "private", "public"])} ${type} ${field};`,
    chance(0.8) &&
      `${maybe(isLinked ? 0.06 : 0, "@JsonIgnore ")}public ${type} get${capitalized(field)}() { throw new UnsupportedOperationException(); }`,
  ]);
  const naming = maybe(
    isLinked ? 0.25 : 0,
    `@JsonNaming(PropertyNamingStrategies.${pick(STRATEGIES)}Strategy.class)\n`,
  );
  return `${IMPORTS}${naming}public class ${name} {\n${indented([...lines, creator])}}\n`;
}

function builderSource(roll, name, properties) {
  const { pick, maybe, chance } = roll;
  const fields = properties.map(
    (one) => `${maybe(0.2, `@JsonProperty("${one.name}_wire") `)}private ${one.type} ${one.name};`,
  );
  if (chance(0.6)) {
    const naming = maybe(0.25, `@JsonNaming(PropertyNamingStrategies.${pick(STRATEGIES)}Strategy.class)\n`);
    return `${IMPORTS}${naming}${pick(["@Value", "@Getter", "@Data"])} @Builder @Jacksonized\npublic class ${name} {\n${indented(fields)}}\n`;
  }
  const prefix = pick(["with", "set", ""]);
  const methods = properties
    .filter(() => chance(0.8))
    .map(
      (one) =>
        `    public Maker ${prefix}${prefix ? capitalized(one.name) : one.name}(${one.type} value) { return this; }`,
    );
  const builder = [
    prefix !== "with" && `@JsonPOJOBuilder(withPrefix = "${prefix}")`,
    "public static class Maker {",
    ...methods,
    `    public ${name} build() { return null; }`,
    "}",
  ];
  return `${IMPORTS}@Getter @JsonDeserialize(builder = ${name}.Maker.class)\npublic class ${name} {\n${indented([...fields, ...builder])}}\n`;
}

function unwrappingSources(roll, name, properties) {
  const affix = roll.pick(['(prefix = "in_")', '(prefix = "in.")', '(suffix = "Inner")', "(enabled = false)"]);
  const holder = `@JsonUnwrapped${affix} public ${name}Part part;`;
  return [
    [`${name}Part`, classSource(roll, `${name}Part`, properties.slice(0, 2), undefined, ["public String note;"])],
    [name, classSource(roll, name, properties.slice(1), undefined, [holder])],
  ];
}

/** A generic class that gets its argument from a subclass, or from the property that holds it. */
function genericSources(roll, name, properties) {
  const generic = properties
    .slice(0, 2)
    .map((one) => ({ ...one, type: roll.pick(["T", "T", "List<T>", "Map<String, T>"]) }));
  const box = `${name}Box<${roll.pick(["String", "Long", "Double", "List<Boolean>", `${name}Box<Long>`])}>`;
  const isParent = roll.chance(0.5);
  const own = [{ name: "label", type: "String" }, ...properties.slice(2)];
  return [
    [`${name}Box`, classSource(roll, `${name}Box<T>`, generic)],
    [name, classSource(roll, name, own, isParent ? box : undefined, isParent ? [] : [`public ${box} box;`])],
  ];
}

function plainSources(roll, name, properties) {
  if (properties.length <= 2 || !roll.chance(0.3)) return [[name, classSource(roll, name, properties)]];
  return [
    [`${name}Base`, classSource(roll, `${name}Base`, properties.slice(0, 2))],
    [name, classSource(roll, name, properties.slice(2), `${name}Base`)],
  ];
}

const single = (write) => (roll, name, properties) => [[name, write(roll, name, properties)]];
const KINDS = [
  ...Array(4).fill(plainSources),
  single(recordSource),
  single(creatorSource),
  single(creatorSource),
  single(builderSource),
  unwrappingSources,
  genericSources,
];

/** Returns the bean names, and the source of every class by name. */
export function generateBeans(seed, count) {
  const roll = dice(seed);
  const beans = Array.from({ length: count }, (_, index) => `Bean${index}`);
  const sources = beans.flatMap((bean) => {
    const names = new Set(Array.from({ length: 5 }, () => roll.pick(NAMES))).add("count");
    const properties = [...names].map((name) => ({ name, type: roll.pick(TYPES) }));
    return roll.pick(KINDS)(roll, bean, properties);
  });
  return { beans, sources: new Map(sources) };
}
