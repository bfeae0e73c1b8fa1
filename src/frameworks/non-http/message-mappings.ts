// Spring's `@MessageMapping` and `@SubscribeMapping`.
import { declaredType, isNamed, isVoid, type AnnotationView, type Names, type TypeDeclaration } from "../../java";
import type { NamedValue, Parameter, RequestBody } from "../../model";
import type { FrameworkContext } from "../framework";
import {
  commonOf,
  contentOf,
  factsOf,
  parameterOf,
  parameterTypeOf,
  payloadOf,
  responsesOf,
  returnTypeOf,
} from "./describe";
import { shownParameters, siteOf, type Candidate, type Site } from "./describe";

const HANDLER = "org.springframework.messaging.handler.annotation.";
const MESSAGE_MAPPING = `${HANDLER}MessageMapping`;
const SUBSCRIBE_MAPPING = "org.springframework.messaging.simp.annotation.SubscribeMapping";
const SEND_TO_USER = "org.springframework.messaging.simp.annotation.SendToUser";
const BROKER_CONFIGURATION = "org.springframework.web.socket.config.annotation.EnableWebSocketMessageBroker";
const SUPPLIED_TYPE = /^(Principal|Authentication|MessageHeaders|\w*HeaderAccessor|RSocketRequester)$/;
const SUPPLIED_ANNOTATION = /(^|\.)(Headers?|DestinationVariable|AuthenticationPrincipal)$/;

interface Broker {
  readonly isStomp: boolean;
  readonly prefix: string;
  readonly userPrefix: string;
  readonly separator: string;
  readonly details: readonly NamedValue[];
}

function brokerOf({ java, project }: FrameworkContext): Broker {
  const methods = java.typesAnnotated(BROKER_CONFIGURATION).flatMap((type) => type.methods);
  const argumentOf = (call: string): string | undefined => {
    for (const { bodyText = "", scope } of methods) {
      const [, literal, name] =
        new RegExp(String.raw`\b${call}\(\s*(?:"([^"]*)"|([\w.]+))\s*[,)]`).exec(bodyText) ?? [];
      const field = name ? java.findVariable(name, scope) : undefined;
      const initializer = field?.kind === "field" ? field.initializer() : undefined;
      const constant = initializer && java.evaluate(initializer);
      if (literal !== undefined || constant?.kind === "string")
        return constant?.kind === "string" ? constant.value : literal;
    }
    return undefined;
  };
  const usesRSocket = project.modules.some(({ dependencies }) =>
    dependencies.some(({ artifact }) => artifact.includes("rsocket")),
  );
  const isStomp = methods.length > 0 || !usesRSocket;
  const endpoint = argumentOf("addEndpoint");
  return {
    isStomp,
    prefix: argumentOf("setApplicationDestinationPrefixes")?.replace(/\/$/, "") ?? "",
    userPrefix: argumentOf("setUserDestinationPrefix")?.replace(/\/$/, "") ?? "/user",
    separator: isStomp ? (argumentOf("AntPathMatcher") ?? "/") : ".",
    details: [
      { name: "Protocol", value: isStomp ? "STOMP" : "RSocket" },
      ...(endpoint ? [{ name: "Connect at", value: endpoint }] : []),
    ],
  };
}

function annotationOn({ method, context }: Site, names: Names): AnnotationView | undefined {
  return [method, ...method.overridden].map(({ member }) => context.java.annotation(member, names)).find(Boolean);
}

/** Without `@SendTo`, Spring answers on the broker's topic of the same name; a subscription is answered directly. */
function destinationsOf(site: Site, mapped: string, broker: Broker, isSubscription: boolean): readonly string[] {
  if (!broker.isStomp || isVoid(payloadOf(returnTypeOf(site)))) return [];
  const own = [`${HANDLER}SendTo`, SEND_TO_USER].map((name) => annotationOn(site, name));
  const ofClass = [`${HANDLER}SendTo`, SEND_TO_USER].map((name) =>
    site.context.java.annotation(site.owner.declaration, name),
  );
  const [toAll, toUser] = own.some(Boolean) ? own : ofClass;
  const named = (view: AnnotationView | undefined, fallback: string): readonly string[] => {
    const given = view?.strings("value", "destinations") ?? [];
    return given.length > 0 ? given : [fallback + mapped];
  };
  return [
    ...(toAll || (!toUser && !isSubscription) ? named(toAll, "/topic") : []),
    ...(toUser ? named(toUser, "/queue").map((destination) => broker.userPrefix + destination) : []),
  ];
}

function parametersOf(site: Site): readonly Parameter[] {
  return shownParameters(site).flatMap((parameter) => {
    const view = site.context.java.annotation(parameter, [`${HANDLER}DestinationVariable`, `${HANDLER}Header`]);
    if (!view) return [];
    const name = view.string("value", "name") ?? parameter.name;
    if (!isNamed(view.type, `${HANDLER}Header`)) return [parameterOf(parameter, "path", site, name)];
    // Spring itself fills the `simp…` headers.
    const required = view.boolean("required") !== false && !view.has("defaultValue");
    return name.startsWith("simp") ? [] : [{ ...parameterOf(parameter, "header", site, name), required }];
  });
}

function bodyOf(site: Site): RequestBody | undefined {
  const parameters = shownParameters(site);
  const payload =
    parameters.find((one) => site.context.java.annotation(one, `${HANDLER}Payload`)) ??
    parameters.find((one) => {
      const type = parameterTypeOf(one, site);
      const isSupplied = type.kind === "class" && SUPPLIED_TYPE.test(type.simpleName);
      return !isSupplied && !one.annotations.some(({ name }) => SUPPLIED_ANNOTATION.test(name));
    });
  if (!payload) return undefined;
  return {
    description: factsOf(payload, site).description,
    required: site.context.java.annotation(payload, `${HANDLER}Payload`)?.boolean("required") !== false,
    contents: [contentOf(payloadOf(parameterTypeOf(payload, site)), site)],
  };
}

function candidatesOf(type: TypeDeclaration, broker: Broker, context: FrameworkContext): readonly Candidate[] {
  const owner = declaredType(type);
  const patterns = (view: AnnotationView | undefined): readonly string[] =>
    view?.strings("value").length ? view.strings("value") : [""];
  const bases = patterns(context.java.annotation(type, MESSAGE_MAPPING));
  return context.java.methodsOf(owner).flatMap((method) => {
    const view = annotationOn({ owner, method, context, facts: {} }, [MESSAGE_MAPPING, SUBSCRIBE_MAPPING]);
    if (!view) return [];
    const site = siteOf(method, owner, context);
    const isSubscription = isNamed(view.type, SUBSCRIBE_MAPPING);
    const joined = bases.flatMap((base) =>
      patterns(view).map((own) =>
        [base, own]
          .map((part) => part.replace(/^\/|\/$/g, ""))
          .filter(Boolean)
          .join(broker.separator),
      ),
    );
    return joined.map((route): Candidate => {
      const mapped = broker.isStomp ? `/${route}` : route;
      const path = broker.prefix + mapped;
      return {
        ...site,
        path,
        describe: () => ({
          ...commonOf(site, "spring-messaging"),
          kind: "message",
          method: isSubscription ? "SUBSCRIBE" : "SEND",
          path,
          destinations: destinationsOf(site, mapped, broker, isSubscription),
          details: broker.details,
          parameters: parametersOf(site),
          body: bodyOf(site),
          responses: responsesOf(site),
        }),
      };
    });
  });
}

export function findMessageMappings(context: FrameworkContext): readonly Candidate[] {
  const { java } = context;
  const isConcrete = (type: TypeDeclaration): boolean => type.kind === "class" && !type.modifiers.has("abstract");
  const declaring = java
    .typesUsing([MESSAGE_MAPPING, SUBSCRIBE_MAPPING])
    .filter((type) => type.methods.some((method) => java.annotation(method, [MESSAGE_MAPPING, SUBSCRIBE_MAPPING])));
  if (declaring.length === 0) return [];
  const serving = declaring.flatMap((type) => {
    const concrete = isConcrete(type) ? [] : java.subtypesOf(type).filter(isConcrete);
    return concrete.length > 0 ? concrete : [type];
  });
  const broker = brokerOf(context);
  return [...new Set(serving)].flatMap((type) => candidatesOf(type, broker, context));
}
