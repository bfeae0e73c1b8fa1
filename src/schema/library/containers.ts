import { bothNamespaces, type ClassType, type JavaProject, type JavaType, libraryType, NameTable } from "../../java";
import { inPackage } from "../context";
import { OBJECT, STRING } from "../generics";

export type Container =
  | { readonly kind: "list"; readonly element: JavaType; readonly isUnique?: boolean }
  | { readonly kind: "map"; readonly key: JavaType; readonly element: JavaType }
  /** Written as its content. */
  | { readonly kind: "wrapper"; readonly element: JavaType }
  | { readonly kind: "any" };

type Rule = (first: JavaType, second: JavaType, third: JavaType) => Container;

const list: Rule = (element) => ({ kind: "list", element });
const set: Rule = (element) => ({ kind: "list", element, isUnique: true });
const map: Rule = (key, element) => ({ kind: "map", key, element });
const listOf = (element: JavaType): JavaType => libraryType("java.util.List", [element]);

const GUAVA = "com.google.common.collect";
const VAVR = "io.vavr.collection";
const CONCURRENT = "java.util.concurrent";
const JACKSON = ["com.fasterxml.jackson.databind", "tools.jackson.databind"];
const JSON_P = ["jakarta.json", "javax.json"];
const JSON_LIBRARIES = ["com.alibaba.fastjson", "com.alibaba.fastjson2", "org.json", "cn.hutool.json", "net.sf.json"];
const RX = ["io.reactivex", "io.reactivex.rxjava3.core"];

const RULES = new NameTable<Rule>([
  [
    [
      ...inPackage("java.util", "List Collection ArrayList LinkedList Vector Stack Queue Deque ArrayDeque Iterator"),
      ...inPackage("java.util", "PriorityQueue AbstractList AbstractCollection SequencedCollection Enumeration"),
      ...inPackage(CONCURRENT, "CopyOnWriteArrayList BlockingQueue ConcurrentLinkedQueue ConcurrentLinkedDeque"),
      ...inPackage(CONCURRENT, "LinkedBlockingQueue Flow.Publisher"),
      "java.lang.Iterable",
      "java.util.stream.Stream",
      ...inPackage(GUAVA, "ImmutableList ImmutableCollection Multiset ImmutableMultiset FluentIterable"),
      ...inPackage(VAVR, "List Seq IndexedSeq Vector Array Queue Stream Traversable"),
      ...inPackage("org.eclipse.collections.api.list", "ImmutableList MutableList"),
      ...inPackage(RX, "Flowable Observable"),
      "com.github.pagehelper.Page",
      "org.springframework.data.util.Streamable",
      "reactor.core.publisher.Flux",
      "org.reactivestreams.Publisher",
      "io.smallrye.mutiny.Multi",
    ],
    list,
  ],
  [
    [
      ...inPackage("java.util", "Set HashSet LinkedHashSet TreeSet SortedSet NavigableSet EnumSet AbstractSet"),
      ...inPackage(CONCURRENT, "CopyOnWriteArraySet ConcurrentSkipListSet"),
      "java.util.SequencedSet",
      ...inPackage(GUAVA, "ImmutableSet ImmutableSortedSet"),
      ...inPackage(VAVR, "Set HashSet LinkedHashSet SortedSet TreeSet"),
    ],
    set,
  ],
  [
    [
      ...inPackage("java.util", "Map HashMap LinkedHashMap TreeMap SortedMap NavigableMap EnumMap Hashtable"),
      ...inPackage("java.util", "AbstractMap SequencedMap IdentityHashMap WeakHashMap Map.Entry"),
      ...inPackage("java.util.AbstractMap", "SimpleEntry SimpleImmutableEntry"),
      ...inPackage(CONCURRENT, "ConcurrentMap ConcurrentHashMap ConcurrentSkipListMap ConcurrentNavigableMap"),
      ...inPackage(GUAVA, "ImmutableMap ImmutableSortedMap BiMap ImmutableBiMap HashBiMap"),
      ...inPackage(VAVR, "Map HashMap LinkedHashMap SortedMap TreeMap"),
      // Jackson writes any Map.Entry as an object with one key.
      ...inPackage("org.apache.commons.lang3.tuple", "Pair ImmutablePair MutablePair"),
    ],
    map,
  ],
  [
    [
      ...inPackage(GUAVA, "Multimap ListMultimap SetMultimap ArrayListMultimap HashMultimap ImmutableMultimap"),
      ...inPackage(GUAVA, "ImmutableListMultimap ImmutableSetMultimap LinkedHashMultimap"),
      `${VAVR}.Multimap`,
      ...inPackage("org.springframework.util", "MultiValueMap LinkedMultiValueMap"),
      ...bothNamespaces("ws.rs.core.MultivaluedMap", "ws.rs.core.MultivaluedHashMap"),
    ],
    (key, element) => ({ kind: "map", key, element: listOf(element) }),
  ],
  [
    inPackage(GUAVA, "Table ImmutableTable HashBasedTable"),
    (key, column, cell) => ({ kind: "map", key, element: libraryType("java.util.Map", [column, cell]) }),
  ],
  [
    [
      "java.util.Optional",
      "com.google.common.base.Optional",
      "io.vavr.control.Option",
      "io.vavr.Lazy",
      "org.openapitools.jackson.nullable.JsonNullable",
      ...inPackage(CONCURRENT, "atomic.AtomicReference CompletableFuture CompletionStage Future Callable"),
      ...inPackage("org.springframework.http", "ResponseEntity HttpEntity"),
      ...bothNamespaces("xml.bind.JAXBElement"),
      ...inPackage(RX, "Single Maybe"),
      "reactor.core.publisher.Mono",
      "io.smallrye.mutiny.Uni",
    ],
    (element) => ({ kind: "wrapper", element }),
  ],
  ["java.util.stream.IntStream", () => ({ kind: "list", element: libraryType("java.lang.Integer") })],
  ["java.util.stream.LongStream", () => ({ kind: "list", element: libraryType("java.lang.Long") })],
  ["java.util.stream.DoubleStream", () => ({ kind: "list", element: libraryType("java.lang.Double") })],
  ["java.util.Properties", () => ({ kind: "map", key: STRING, element: STRING })],
  ["org.springframework.http.HttpHeaders", () => ({ kind: "map", key: STRING, element: listOf(STRING) })],
  [
    [
      ...inPackage(JACKSON, "node.ObjectNode"),
      ...inPackage([...JSON_P, "com.google.gson", "io.vertx.core.json"], "JsonObject"),
      ...inPackage([...JSON_LIBRARIES, "org.json.simple", "net.minidev.json"], "JSONObject"),
      ...inPackage("org.springframework.ui", "ModelMap"),
      "org.bson.Document",
      "cn.hutool.core.lang.Dict",
      "cn.hutool.core.lang.tree.Tree",
    ],
    () => ({ kind: "map", key: STRING, element: OBJECT }),
  ],
  [
    [
      ...inPackage(JACKSON, "node.ArrayNode"),
      ...inPackage([...JSON_P, "com.google.gson", "io.vertx.core.json"], "JsonArray"),
      ...inPackage([...JSON_LIBRARIES, "org.json.simple", "net.minidev.json"], "JSONArray"),
      ...inPackage(JSON_P, "JsonPatch"),
      ...inPackage("io.vavr", "Tuple2 Tuple3 Tuple4"),
      "com.github.fge.jsonpatch.JsonPatch",
    ],
    () => ({ kind: "list", element: OBJECT }),
  ],
  [
    [
      ...inPackage("java.lang", "Object Void Comparable Record"),
      "java.io.Serializable",
      ...inPackage(JACKSON, "JsonNode node.ValueNode util.RawValue"),
      ...inPackage(JSON_P, "JsonValue JsonStructure JsonMergePatch"),
      ...inPackage("com.google.gson", "JsonElement JsonPrimitive"),
      ...inPackage(JSON_LIBRARIES, "JSON"),
      "com.fasterxml.jackson.core.TreeNode",
      "com.github.fge.jsonpatch.mergepatch.JsonMergePatch",
      "io.micronaut.json.tree.JsonNode",
      "org.springframework.http.converter.json.MappingJacksonValue",
    ],
    () => ({ kind: "any" }),
  ],
]);

function ownContainer(type: ClassType): Container | undefined {
  const rule = RULES.get(type);
  if (!rule) return undefined;
  const [first = OBJECT, second = OBJECT, third = OBJECT] = type.arguments;
  return rule(first, second, third);
}

/** A collection's subclass is written as the collection, whatever it adds. A bean that is merely `Iterable` is not. */
export function containerOf(type: JavaType, java: JavaProject): Container | undefined {
  if (type.kind === "array") return { kind: "list", element: type.element };
  if (type.kind !== "class") return undefined;
  if (!type.declaration) return ownContainer(type);
  for (const ancestor of java.ancestry(type)) {
    if (ancestor.declaration || ancestor.simpleName === "Iterable" || ancestor.simpleName === "Streamable") continue;
    const container = ownContainer(ancestor);
    if (container?.kind === "list" || container?.kind === "map") return container;
  }
  return undefined;
}
