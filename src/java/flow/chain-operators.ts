// The operators of Optional, streams, futures, Reactor, RxJava and Mutiny, by what they do to the item.

export type Operation =
  /** The item stays; functions that it is given see the item. */
  | "keep"
  | "map"
  | "flatMap"
  /** The item, or that of another holder. */
  | "either"
  /** The item, or a plain value. */
  | "default"
  /** The item of another holder takes over. */
  | "then"
  /** A plain value takes over. */
  | "replace"
  | "take"
  | "takeOr"
  | "takeOrThrow"
  | "failIfEmpty"
  | "stream"
  | "gather"
  | "collect"
  | "cast"
  | "recoverWithValue"
  | "recoverWithHolder"
  | "mapError"
  | "handle"
  | "subscribe"
  /** It runs its functions, but what comes out is not known. */
  | "run";

export type Source = "of" | "ofItems" | "empty" | "fail" | "supply" | "defer";

function table<Kind extends string>(names: Readonly<Record<Kind, string>>): ReadonlyMap<string, Kind> {
  const kinds = Object.keys(names) as Kind[];
  return new Map(kinds.flatMap((kind) => names[kind].split(/\s+/).map((name) => [name, kind] as const)));
}

export const OPERATIONS = table<Operation>({
  keep: `filter sorted sort distinct limit skip take peek forEach forEachOrdered ifPresent ifPresentOrElse doOnNext
    doOnSuccess doOnComplete invoke call findFirst findAny min max first firstElement firstOrError single singleOrError
    singleElement lastOrError next toSingle toMaybe toFlowable toObservable toFuture toCompletableFuture observeOn
    subscribeOn publishOn timeout cache log onItem ifNotNull ifNull thenAccept thenRun await subscribeAsCompletionStage
    iterator doOnError doOnSubscribe doOnTerminate doOnEvent doFinally doAfterTerminate retry retryWhen delay
    runSubscriptionOn emitOn contextWrite checkpoint`,
  map: "map mapNotNull mapToObj thenApply thenApplyAsync transform",
  flatMap: `flatMap flatMapSingle flatMapMaybe flatMapCompletable flatMapPublisher flatMapObservable flatMapMany
    flatMapIterable flattenAsFlowable flattenAsObservable concatMap concatMapSingle concatMapMaybe concatMapCompletable
    switchMap thenCompose thenComposeAsync transformToUni chain`,
  either: "or switchIfEmpty switchTo concatWith mergeWith",
  default: "defaultIfEmpty continueWith",
  then: "then andThen thenMany ignoreElement ignoreElements",
  replace: "thenReturn toSingleDefault replaceWith",
  take: "get join block blockingGet blockFirst blockingFirst indefinitely atMost getFirst getLast",
  takeOr: "orElse orElseGet",
  takeOrThrow: "orElseThrow",
  failIfEmpty: "failWith",
  stream: "stream parallelStream",
  gather: "toList toSortedList collectList collectSortedList",
  collect: "collect",
  cast: "cast ofType",
  recoverWithValue: "onErrorReturn onErrorReturnItem onErrorComplete exceptionally recoverWithItem recoverWithNull",
  recoverWithHolder: "onErrorResume onErrorResumeNext onErrorResumeWith exceptionallyCompose recoverWithUni",
  mapError: "onErrorMap",
  handle: "handle handleAsync whenComplete whenCompleteAsync",
  subscribe: "subscribe",
  run: "zipWith zipWhen thenCombine reduce anyMatch allMatch noneMatch computeIfAbsent removeIf",
});

export const SOURCES = table<Source>({
  of: "of ofNullable just justOrEmpty completedFuture completedStage item singleton singletonList asList newArrayList",
  ofItems: "fromIterable fromStream fromOptional fromFuture fromCompletionStage from copyOf unmodifiableList stream",
  empty: "empty emptyList emptySet complete never nullItem voidItem",
  fail: "error failedFuture failedStage failure",
  supply: "fromCallable fromSupplier fromAction fromRunnable supplyAsync",
  defer: "defer deferred",
});

/** Holders of any number of items that arrive over time. */
export const STREAMING = /^(Flux|Flowable|Observable|Multi|Publisher|Stream)$/;
/** Holders of at most one item. */
export const SINGULAR =
  /^(Optional|Mono|Single|Maybe|Completable|Uni|CompletableFuture|CompletionStage|Future|ListenableFuture|Callable)$/;
export const COLLECTIONS = /^(\w*List|\w*Set|Collection|Iterable|Iterator|Page|PageImpl|Slice)$/;
/** Classes whose static methods make a list. */
export const LIST_MAKERS = /^(Arrays|Collections|Lists)$/;
