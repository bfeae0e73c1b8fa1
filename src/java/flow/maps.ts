// Maps and JSON objects that are filled with constant keys.
import { libraryType, type JavaType } from "../types";
import type { Call } from "./frame";
import { blankObject } from "./objects";
import { classOf } from "./typing";
import {
  anyOf,
  deferred,
  keyOf,
  mapOptions,
  settle,
  typed,
  UNKNOWN,
  withField,
  withState,
  type Instance,
  type Value,
} from "./values";

/** The field of a collection that holds whatever was added to it. */
export const ADDED = "#added";

const MAP_NAME = /(Map|MapUtil|Maps|Dict|J(SON|son)Object(Builder)?|ObjectNode)$/;
const FILLS = /^(put|putIfAbsent|putPOJO|putOpt|fluentPut|set|add|addProperty|append|replace)$/;
const OPENS = /^(putAll|setAll|remove|clear|compute\w*|merge|putArray|putObject|with\w*)$/;
const JSON_FACTORIES = /^(createObjectNode|objectNode|newObjectNode|createObjectBuilder|createObj)$/;

export function isMapName(name: string): boolean {
  return MAP_NAME.test(name);
}

export function callOnMap(call: Call): Value | undefined {
  const { receiver, name, arguments: given } = call;
  if (given.length === 0 && JSON_FACTORIES.test(name))
    return newMap(call, libraryType("com.fasterxml.jackson.databind.node.ObjectNode"));
  if (receiver.kind === "type") return callOnMapClass(call);
  if (receiver.kind !== "object") return undefined;
  const [key, value] = given;
  if (name === "add" && key && !value && /(List|Set)$/.test(receiver.creation.typeName)) {
    return withField(
      receiver,
      ADDED,
      deferred(UNKNOWN.type, () => anyOf([key, receiver.state().fields.get(ADDED) ?? key])),
    );
  }
  const isMap = isMapName(receiver.creation.typeName);
  if (key && value && (isMap ? FILLS.test(name) : name === "put")) return withEntry(receiver, key, value, call);
  if (!isMap) return undefined;
  if (OPENS.test(name)) return opened(receiver);
  if (name === "build" || name === "toMap") return receiver;
  return key && /^get(OrDefault)?$/.test(name) ? lookUp(receiver, key, value) : undefined;
}

function callOnMapClass(call: Call): Value | undefined {
  const { name, arguments: given } = call;
  if (!/^(of|builder|create|singletonMap|emptyMap|unmodifiableMap|new\w*HashMap\w*)$/.test(name)) return undefined;
  const owner = classOf(call.receiver);
  if (!owner || owner.declaration || !(name.endsWith("Map") || isMapName(owner.simpleName))) return undefined;
  if (name === "unmodifiableMap") return given[0];
  let map = newMap(call, libraryType("java.util.Map"));
  for (let index = 0; index < given.length; index += 2) {
    const [key, value] = given.slice(index, index + 2);
    map = key && value ? withEntry(map, key, value, call) : key?.kind === "constant" ? map : withoutKeys(map);
  }
  return map;
}

function newMap({ at }: Call, type: JavaType): Instance {
  return blankObject({ at, typeName: "Map" }, () => type, []);
}

function soleKey(key: Value): string | undefined {
  const [sole, ...others] = settle(key);
  return sole && others.length === 0 ? keyOf(sole) : undefined;
}

function withEntry(map: Instance, key: Value, value: Value, { at }: Call): Instance {
  return withState(map, (state) => {
    const text = state.entries && soleKey(key);
    return { ...state, entries: text ? new Map(state.entries).set(text, { value, at }) : undefined };
  });
}

function withoutKeys(map: Instance): Instance {
  return withState(map, (state) => ({ ...state, entries: undefined }));
}

/** The value after code that was not read may have added keys to it. */
export function opened(value: Value): Value {
  return mapOptions(value, (one) =>
    one.kind === "object" && isMapName(one.creation.typeName) ? withoutKeys(one) : one,
  );
}

function lookUp(map: Instance, key: Value, fallback: Value | undefined): Value {
  const { type } = typed(() => classOf(map)?.arguments[1]);
  return deferred(type, () => {
    const { entries } = map.state();
    const text = entries?.size ? soleKey(key) : undefined;
    return (text === undefined ? undefined : (entries?.get(text)?.value ?? fallback)) ?? UNKNOWN;
  });
}
