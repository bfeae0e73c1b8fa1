import { bothNamespaces, isVoid, libraryType, NameTable, upperBound, type ClassType, type JavaType } from "../../java";
import type { DialectContext } from "../../dialects";

type Wrapper =
  /** Holds one value, perhaps later. */
  | "holder"
  /** Holds one value, and carries its own status. */
  | "response"
  /** A response whose signature never shows the body. */
  | "opaque"
  | "stream"
  | "event"
  /** A stream of events of any type. */
  | "emitter"
  | "download"
  | "nothing";

export const BYTES: JavaType = { kind: "array", element: { kind: "primitive", name: "byte" } };
export const STRING = libraryType("java.lang.String");
export const OBJECT = libraryType("java.lang.Object");
export const EVENT_STREAM = "text/event-stream";

export function listOf(item: JavaType): JavaType {
  return libraryType("java.util.List", [item]);
}

export function inPackage(name: string, simpleNames: string): readonly string[] {
  return simpleNames.split(" ").map((simpleName) => `${name}.${simpleName}`);
}

const rx = (names: string): readonly string[] =>
  ["io.reactivex.rxjava3.core", "io.reactivex", "rx"].flatMap((name) => inPackage(name, names));

const WRAPPERS = new NameTable<Wrapper>([
  [inPackage("java.util.concurrent", "Callable CompletableFuture CompletionStage Future"), "holder"],
  [inPackage("org.springframework.web.context.request.async", "DeferredResult WebAsyncTask"), "holder"],
  ["org.springframework.util.concurrent.ListenableFuture", "holder"],
  ["com.google.common.util.concurrent.ListenableFuture", "holder"],
  [["java.util.Optional", "reactor.core.publisher.Mono", "io.smallrye.mutiny.Uni", ...rx("Single Maybe")], "holder"],
  [inPackage("org.springframework.http", "HttpEntity RequestEntity"), "holder"],
  [["io.micronaut.http.HttpRequest", ...bothNamespaces("xml.bind.JAXBElement", "ws.rs.core.GenericEntity")], "holder"],
  [["org.springframework.http.ResponseEntity", "org.jboss.resteasy.reactive.RestResponse"], "response"],
  [inPackage("io.micronaut.http", "HttpResponse MutableHttpResponse"), "response"],
  [[...bothNamespaces("ws.rs.core.Response"), "feign.Response", "io.micronaut.http.HttpStatus"], "opaque"],
  ["org.springframework.web.reactive.function.server.ServerResponse", "opaque"],
  ["org.springframework.web.servlet.function.ServerResponse", "opaque"],
  [inPackage("org.springframework.web.servlet", "ModelAndView View view.RedirectView"), "opaque"],
  [["reactor.core.publisher.Flux", "io.smallrye.mutiny.Multi", ...rx("Flowable Observable")], "stream"],
  [["org.reactivestreams.Publisher", "java.util.concurrent.Flow.Publisher"], "stream"],
  [["org.jboss.resteasy.reactive.RestMulti", "org.apache.cxf.jaxrs.ext.StreamingResponse"], "stream"],
  ["org.glassfish.jersey.server.ChunkedOutput", "stream"],
  [["org.springframework.http.codec.ServerSentEvent", "io.micronaut.http.sse.Event"], "event"],
  ["org.springframework.web.servlet.mvc.method.annotation.SseEmitter", "emitter"],
  [["org.glassfish.jersey.media.sse.EventOutput", ...bothNamespaces("ws.rs.sse.OutboundSseEvent")], "emitter"],
  [inPackage("org.springframework.web.servlet.mvc.method.annotation", "StreamingResponseBody"), "download"],
  ["org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter", "download"],
  [inPackage("org.springframework.core.io", "Resource InputStreamResource ByteArrayResource UrlResource"), "download"],
  [inPackage("org.springframework.core.io", "FileSystemResource ClassPathResource PathResource"), "download"],
  [inPackage("org.springframework.core.io", "support.ResourceRegion buffer.DataBuffer"), "download"],
  [[...inPackage("java.io", "InputStream File Reader"), "java.nio.file.Path", "java.nio.ByteBuffer"], "download"],
  [bothNamespaces("ws.rs.core.StreamingOutput", "activation.DataSource"), "download"],
  [inPackage("io.micronaut.http.server.types.files", "StreamedFile SystemFile"), "download"],
  [["io.vertx.core.buffer.Buffer", "io.vertx.core.file.AsyncFile"], "download"],
  [[...rx("Completable"), "org.springframework.http.HttpHeaders"], "nothing"],
]);

export interface Result {
  /** Absent when there is none, or when the signature does not show it. */
  readonly body?: JavaType;
  readonly choosesStatus: boolean;
  readonly isEventStream?: boolean;
}

/** Media types that carry a stream item by item, where JSON would gather it in an array. */
const STREAMING = /event-stream|ndjson|stream\+json|json-stream|jsonl|json-seq/;
const MAX_NESTING = 12;

/** A type out of its asynchronous, reactive and response wrappers. */
export function unwrapResult(
  declared: JavaType | undefined,
  context: DialectContext,
  mediaTypes: readonly string[] = [],
  depth = 0,
): Result {
  const type = declared && (upperBound(declared) ?? OBJECT);
  if (!type || isVoid(type)) return { choosesStatus: false };
  const wrapper = type.kind === "class" ? context.java.ancestry(type).find(isWrapper) : undefined;
  if (!wrapper || depth > MAX_NESTING) return { body: type, choosesStatus: false };
  const inner = (): Result => unwrapResult(wrapper.arguments[0] ?? OBJECT, context, mediaTypes, depth + 1);
  switch (WRAPPERS.get(wrapper)) {
    case "response":
      return { ...inner(), choosesStatus: true };
    case "opaque":
      return { choosesStatus: true };
    case "stream":
      return streamOf(inner(), mediaTypes);
    case "event":
      return { ...inner(), isEventStream: true };
    case "emitter":
      return { body: STRING, choosesStatus: false, isEventStream: true };
    case "download":
      return { body: BYTES, choosesStatus: false };
    case "nothing":
      return { choosesStatus: false };
    default:
      return inner();
  }
}

/** In a fragment, an `Event` with no type argument is the author's own class. */
function isWrapper(type: ClassType): boolean {
  const wrapper = WRAPPERS.get(type);
  const isGeneric = wrapper === "event" || wrapper === "stream" || wrapper === "holder";
  return wrapper !== undefined && !(type.isLoose && isGeneric && type.arguments.length === 0);
}

function streamOf(item: Result, mediaTypes: readonly string[]): Result {
  const isItemByItem = item.isEventStream || (mediaTypes.length > 0 && mediaTypes.every((one) => STREAMING.test(one)));
  if (!item.body || isItemByItem || item.choosesStatus || isBytes(item.body)) return item;
  return { ...item, body: listOf(item.body) };
}

export function isBytes(type: JavaType): boolean {
  return type.kind === "array" && type.element.kind === "primitive" && type.element.name === "byte";
}

/** The parts of a handler that its return type decides. */
export function resultFields(
  { body, choosesStatus, isEventStream }: Result,
  produces: readonly string[],
): { readonly result?: JavaType; readonly choosesStatus: boolean; readonly produces: readonly string[] } {
  return {
    ...(body && { result: body }),
    choosesStatus,
    produces: produces.length === 0 && isEventStream ? [EVENT_STREAM] : produces,
  };
}
