// Library classes that are objects on the wire, as their getters, setters and Jackson annotations make them.
import { type ClassType, type JavaType, NameTable, type Names } from "../../java";
import { inPackage } from "../context";

export interface LibraryBean {
  readonly variables: readonly string[];
  /** `name type text`. `name>` is only written, `name<` only read; `name!` keeps its name under a naming strategy. */
  readonly properties: readonly string[];
  /** Whether other properties may stand beside these. */
  readonly isOpen?: boolean;
  /** The property whose own properties are written in its place. */
  readonly unwrapped?: string;
}

const bean = (names: Names, variables: string, properties: readonly string[], more?: Partial<LibraryBean>) =>
  [names, { variables: variables.split(" "), properties, ...more }] as const;

const DATA = "org.springframework.data.domain";
const HATEOAS = "org.springframework.hateoas";
const MYBATIS = "com.baomidou.mybatisplus";
const MICRONAUT = "io.micronaut.data.model";
const ZALANDO = "org.zalando.problem";
const LIST = "java.util.List";

const SLICE = [
  `content ${LIST}<T> The items of this page.`,
  `pageable ${DATA}.Pageable`,
  "size int The most items that a page holds.",
  "number int The number of this page, from 0.",
  `sort ${DATA}.Sort`,
  "first boolean",
  "last boolean",
  "numberOfElements int The number of items on this page.",
  "empty boolean",
];
const TOTALS = ["totalElements long The number of items on all pages.", "totalPages int"];
const LINKS = `_links! java.util.Map<String,${HATEOAS}.Link> Related resources, by relation.`;
const EMBEDDED = `_embedded! java.util.Map<String,${LIST}<T>> The items, by relation.`;
const PROBLEM = [
  "type java.net.URI Identifies the kind of problem.",
  "title String A short summary of the kind of problem.",
  "status int The HTTP status.",
  "detail String What went wrong this time.",
  "instance java.net.URI Identifies this occurrence.",
];
const MYBATIS_PAGE = [
  `records ${LIST}<T> The items of this page.`,
  "total long The number of items on all pages.",
  "size long The most items that a page holds.",
  "current long The number of this page, from 1.",
  "pages> long The number of pages.",
];
const PAGE_HELPER = ["total long The number of items on all pages.", `list ${LIST}<T> The items of this page.`];
const MICRONAUT_SLICE = [`content ${LIST}<T> The items of this page.`, `pageable ${MICRONAUT}.Pageable`];
const PERSISTABLE = ["id K", "new> boolean"];

const BEANS = new NameTable<LibraryBean>([
  bean(inPackage(DATA, "Page PageImpl"), "T", [...SLICE, ...TOTALS]),
  bean(inPackage(DATA, "Slice SliceImpl"), "T", SLICE),
  bean(inPackage(DATA, "Pageable PageRequest"), "", [
    "pageNumber int",
    "pageSize int",
    `sort ${DATA}.Sort`,
    "offset long",
    "paged boolean",
    "unpaged boolean",
  ]),
  bean(`${DATA}.Sort`, "", ["empty boolean", "sorted boolean", "unsorted boolean"]),
  bean("org.springframework.data.web.PagedModel", "T", [
    `content ${LIST}<T> The items of this page.`,
    "page org.springframework.data.web.PagedModel.PageMetadata",
  ]),
  bean(["org.springframework.data.web.PagedModel.PageMetadata", `${HATEOAS}.PagedModel.PageMetadata`], "", [
    "size long The most items that a page holds.",
    "number long The number of this page, from 0.",
    "totalElements long The number of items on all pages.",
    "totalPages long",
  ]),
  bean("org.springframework.data.util.Pair", "A B", ["first A", "second B"]),
  bean(inPackage("org.apache.commons.lang3.tuple", "Triple ImmutableTriple"), "L M R", [
    "left L",
    "middle M",
    "right R",
  ]),
  bean("org.springframework.data.geo.Point", "", ["x double", "y double"]),
  bean("org.springframework.data.jpa.domain.AbstractPersistable", "K", PERSISTABLE),
  bean("org.springframework.data.jpa.domain.AbstractAuditable", "U K", [
    ...PERSISTABLE,
    "createdBy U",
    "createdDate java.time.LocalDateTime",
    "lastModifiedBy U",
    "lastModifiedDate java.time.LocalDateTime",
  ]),

  bean(inPackage(HATEOAS, "RepresentationModel ResourceSupport"), "", [LINKS]),
  bean(`${HATEOAS}.EntityModel`, "T", ["content T", LINKS], { unwrapped: "content" }),
  bean(`${HATEOAS}.CollectionModel`, "T", [EMBEDDED, LINKS]),
  bean(`${HATEOAS}.PagedModel`, "T", [EMBEDDED, LINKS, `page ${HATEOAS}.PagedModel.PageMetadata`]),
  bean(`${HATEOAS}.Link`, "", [
    ...["href", "hreflang", "title", "type", "deprecation", "profile", "name"].map((name) => `${name} String`),
    "templated boolean",
  ]),

  bean("org.springframework.http.ProblemDetail", "", PROBLEM, { isOpen: true }),
  bean(inPackage(ZALANDO, "Problem ThrowableProblem AbstractThrowableProblem DefaultProblem"), "", PROBLEM, {
    isOpen: true,
  }),
  bean(`${ZALANDO}.violations.ConstraintViolationProblem`, "", [
    ...PROBLEM,
    `violations ${LIST}<${ZALANDO}.violations.Violation>`,
  ]),
  bean(`${ZALANDO}.violations.Violation`, "", ["field String", "message String"]),
  bean("io.dropwizard.jersey.errors.ErrorMessage", "", ["code int", "message String", "details String"]),
  bean("io.micronaut.http.hateoas.JsonError", "", ["message String", "logref String", "path String"], { isOpen: true }),
  bean(inPackage("java.lang", "Throwable Exception RuntimeException Error"), "", [
    "cause java.lang.Throwable",
    `stackTrace ${LIST}<java.lang.StackTraceElement>`,
    "message String",
    `suppressed> ${LIST}<java.lang.Throwable>`,
    "localizedMessage> String",
  ]),
  bean("java.lang.StackTraceElement", "", [
    ...["classLoaderName", "moduleName", "moduleVersion", "methodName", "fileName"].map((name) => `${name} String`),
    "lineNumber int",
    "className String",
    "nativeMethod boolean",
  ]),
  bean(inPackage("org.springframework.security.core", "GrantedAuthority authority.SimpleGrantedAuthority"), "", [
    "authority String",
  ]),
  bean("java.security.Principal", "", ["name> String"]),

  bean(`${MYBATIS}.core.metadata.IPage`, "T", MYBATIS_PAGE),
  bean(inPackage(`${MYBATIS}.extension.plugins.pagination`, "Page PageDTO"), "T", [
    ...MYBATIS_PAGE,
    `orders< ${LIST}<${MYBATIS}.core.metadata.OrderItem>`,
  ]),
  bean(`${MYBATIS}.core.metadata.OrderItem`, "", ["column String", "asc boolean"]),
  bean("com.github.pagehelper.PageSerializable", "T", PAGE_HELPER),
  bean("com.github.pagehelper.PageInfo", "T", [
    ...PAGE_HELPER,
    "pageNum int The number of this page, from 1.",
    "pageSize int The most items that a page holds.",
    "size int The number of items on this page.",
    "startRow long",
    "endRow long",
    "pages int The number of pages.",
    "prePage int",
    "nextPage int",
    ...["isFirstPage", "isLastPage", "hasPreviousPage", "hasNextPage"].map((name) => `${name} boolean`),
    "navigatePages int",
    "navigatepageNums int[]",
    "navigateFirstPage int",
    "navigateLastPage int",
  ]),

  bean(`${MICRONAUT}.Page`, "T", [...MICRONAUT_SLICE, "totalSize long The number of items on all pages."]),
  bean(`${MICRONAUT}.Slice`, "T", MICRONAUT_SLICE),
  bean(`${MICRONAUT}.Pageable`, "", ["size int", "number int", `sort ${MICRONAUT}.Sort`]),
  bean(`${MICRONAUT}.Sort`, "", [`orderBy ${LIST}<${MICRONAUT}.Sort.Order>`]),
  bean(`${MICRONAUT}.Sort.Order`, "", [
    "property String",
    `direction ${MICRONAUT}.Sort.Order.Direction`,
    "ignoreCase boolean",
    "ascending> boolean",
  ]),

  bean(inPackage(["io.quarkus.hibernate.orm", "io.quarkus.hibernate.reactive"], "panache.PanacheEntity"), "", [
    "id Long",
  ]),
  bean(inPackage("io.quarkus.mongodb.panache", "PanacheMongoEntity reactive.ReactivePanacheMongoEntity"), "", [
    "id org.bson.types.ObjectId",
  ]),
  // Base classes that add nothing to what is sent.
  bean(
    [
      ...inPackage(["io.quarkus.hibernate.orm", "io.quarkus.hibernate.reactive"], "panache.PanacheEntityBase"),
      "io.quarkus.mongodb.panache.PanacheMongoEntityBase",
      `${MYBATIS}.extension.activerecord.Model`,
      `${DATA}.AbstractAggregateRoot`,
    ],
    "",
    [],
  ),
]);

/** Source, where it was given, is more exact than the table. */
export function libraryBean(type: JavaType): LibraryBean | undefined {
  return type.kind === "class" && !type.declaration ? BEANS.get(type) : undefined;
}

export function isSpringPage(type: ClassType): boolean {
  return inPackage(DATA, "Page PageImpl").some((name) => type.candidates.includes(name));
}
