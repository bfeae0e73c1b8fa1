// Project-wide choices. Each layer wins over the one before: library, framework, application.*, code, settings.
import { type Module, modulesUsedBy } from "../../../model";
import { remembered } from "../../../java";
import { type SchemaContext, words } from "../../context";
import type { Options } from "../serializer";
import { type Choices, type Library, noChoices } from "./choices";
import { choicesInCode } from "./code";
import { choicesInProperties } from "./properties";
import { frameworkChoices, libraryByAnnotations } from "./stack";

const TIMESTAMPS = "WRITE_DATES_AS_TIMESTAMPS WRITE_DURATIONS_AS_TIMESTAMPS";
const JACKSON = "INFER_PROPERTY_MUTATORS WRITE_DATE_TIMESTAMPS_AS_NANOSECONDS";

/** Beside Jackson's own names, some of ours for what other libraries do. */
const DEFAULT_FEATURES: Readonly<Record<Library, string>> = {
  jackson: `${JACKSON} ${TIMESTAMPS} ALLOW_FINAL_FIELDS_AS_MUTATORS USE_GETTERS_AS_SETTERS DEFAULT_VIEW_INCLUSION`,
  jackson3: `${JACKSON} PARAMETER_NAMES USE_STD_BEAN_NAMING FIX_FIELD_NAME_UPPER_CASE_PREFIX SORT_PROPERTIES_ALPHABETICALLY WRITE_ENUMS_USING_TO_STRING ONE_BASED_MONTHS`,
  serde: "PARAMETER_NAMES USE_STD_BEAN_NAMING DEFAULT_VIEW_INCLUSION",
  gson: "BYTES_AS_NUMBERS",
  jsonb: "BYTES_AS_NUMBERS",
  fastjson: "LEGACY_DATES_AS_TIMESTAMPS",
  fastjson2: "SORT_PROPERTIES_ALPHABETICALLY BYTES_AS_NUMBERS",
};
const FASTJSON_DATE = "yyyy-MM-dd HH:mm:ss";
const DEFAULT_DATE_FORMATS: Partial<Record<Library, string>> = {
  gson: "MMM d, yyyy, h:mm:ss a",
  fastjson2: FASTJSON_DATE,
};

export function createOptions(context: SchemaContext): (module: Module) => Options {
  const { java, project, settings } = context;
  const reach = new Map<Module, ReadonlySet<Module>>();
  const usedBy = (module: Module): ReadonlySet<Module> =>
    remembered(reach, module, () => modulesUsedBy(module, project));
  const inCode = choicesInCode(java);
  const ids = new Map<string, string>();
  const guesses = new Map<undefined, Library>();

  return (module) => {
    // A library module runs with the configuration of the application that uses it.
    const isConfigured = (one: Module): boolean => one.properties.size > 0;
    const application = isConfigured(module)
      ? module
      : (project.modules.find((one) => isConfigured(one) && usedBy(one).has(module)) ?? module);
    const modules = usedBy(application);
    const dependencies = [...modules].flatMap((one) => one.dependencies);
    const code = inCode.flatMap(({ path, choices }) =>
      dependencies.length === 0 || modules.has(project.moduleOf(path)) ? choices : [],
    );
    const framework = frameworkChoices(dependencies);
    const configured = choicesInProperties(application, project);
    const chosen = {
      ...noChoices(),
      library: settings.serializer,
      naming: settings.naming,
      visibility: { ...settings.visibility },
    };
    const library =
      [chosen, ...code, configured, framework].find((one) => one.library)?.library ??
      remembered(guesses, undefined, () => libraryByAnnotations(java.files));
    const isOwnMapper = library.startsWith("jackson") && code.some((one) => one.isOwnMapper);
    const options = combined(library, [...(isOwnMapper ? [] : [framework, configured]), ...code, chosen]);
    // It is part of every schema's key, so it is kept short.
    return { ...options, id: remembered(ids, options.id, () => String(ids.size)) };
  };
}

function combined(library: Library, layers: readonly Choices[]): Options {
  const switches = new Map([
    ...words(DEFAULT_FEATURES[library]).map((name) => [name, true] as const),
    ...layers.flatMap((one) => [...one.features]),
  ]);
  const options = {
    library,
    naming: layers.findLast((one) => one.naming)?.naming,
    dateFormat:
      layers.findLast((one) => one.dateFormat)?.dateFormat ??
      (switches.get("WriteDateUseDateFormat") ? FASTJSON_DATE : DEFAULT_DATE_FORMATS[library]),
    visibility: Object.assign({}, ...layers.map((one) => one.visibility)) as Options["visibility"],
    features: new Set([...switches].flatMap(([name, isOn]) => (isOn ? name : []))),
    forms: new Map(layers.flatMap((one) => [...one.forms])),
    mixIns: new Map(layers.flatMap((one) => [...one.mixIns])),
    subtypes: layers.flatMap((one) => one.subtypes),
  };
  const id = JSON.stringify([
    [library, options.naming, options.dateFormat, options.visibility, [...options.features].sort()],
    [...options.forms].map(([name, { wire, shape, pattern, caveat }]) => [name, wire, shape, pattern, caveat]),
    [...options.mixIns].map(([name, mixIn]) => [name, mixIn.qualifiedName]),
    options.subtypes.map(({ type, name }) => [type.qualifiedName, name]),
  ]);
  return { id, ...options };
}
