// Jakarta WebSocket's `@ServerEndpoint`: one operation for each class.
import { overlay, paragraphs, splitSummary, textProse, type OperationFacts } from "../../dialects";
import { bothNamespaces, declaredType, isNamed, typeText } from "../../java";
import type { AnnotationView, JavaType, Parameter as JavaParameter, TypeDeclaration } from "../../java";
import { diagnostic, type NamedValue, type Parameter, type RequestBody } from "../../model";
import type { FrameworkContext } from "../framework";
import {
  commonOf,
  contentOf,
  factsOf,
  parameterOf,
  parameterTypeOf,
  responsesOf,
  returnTypeOf,
  siteOf,
} from "./describe";
import type { Candidate, Site } from "./describe";

const SERVER_ENDPOINT = bothNamespaces("websocket.server.ServerEndpoint");
const PATH_PARAM = bothNamespaces("websocket.server.PathParam");
const NOT_MESSAGES = bothNamespaces("websocket.Session", "websocket.PongMessage");
const ENCODERS = bothNamespaces(
  ...["Text", "Binary", "TextStream", "BinaryStream"].map((kind) => `websocket.Encoder.${kind}`),
);

function pathParameters(path: string, sites: readonly Site[]): readonly Parameter[] {
  return [...path.matchAll(/\{([^{}]+)\}/g)].map(([, name = ""]) => {
    for (const site of sites) {
      const bound = site.method.member.parameters.find(
        (one) => site.context.java.annotation(one, PATH_PARAM)?.string("value") === name,
      );
      if (bound) return parameterOf(bound, "path", site, name);
    }
    return { name, in: "path", required: true, type: { kind: "scalar", name: "string" } };
  });
}

function messageParameters(site: Site): readonly JavaParameter[] {
  return site.method.member.parameters.filter(
    (one) => !site.context.java.annotation(one, PATH_PARAM) && !isNamed(parameterTypeOf(one, site), NOT_MESSAGES),
  );
}

function bodyOf([site, ...others]: readonly Site[]): RequestBody | undefined {
  const [message, ...further] = site ? messageParameters(site) : [];
  if (!site || !message) return undefined;
  const { java, report } = site.context;
  for (const { method } of others) {
    const reason = "only the first @OnMessage method is read";
    report(diagnostic("websocket-message", { name: method.member.name, reason }, java.origin(method.member)));
  }
  // A boolean after the message says whether a part is the last.
  for (const extra of further.filter((one) => typeText(parameterTypeOf(one, site)) !== "boolean")) {
    report(
      diagnostic("websocket-message", { name: extra.name, reason: "a method takes one message" }, java.origin(extra)),
    );
  }
  return {
    description: factsOf(message, site).description,
    required: true,
    contents: [contentOf(parameterTypeOf(message, site), site)],
  };
}

function outgoing(view: AnnotationView, receiver: Site | undefined, { java }: FrameworkContext): readonly JavaType[] {
  const encoded = view.classes("encoders").flatMap((encoder) => java.asAncestor(encoder, ENCODERS)?.arguments[0] ?? []);
  const types = [...encoded, ...(receiver ? [returnTypeOf(receiver)] : [])];
  return [...new Map(types.map((type) => [typeText(type, "qualified"), type])).values()];
}

function detailsOf(view: AnnotationView, path: string, { settings }: FrameworkContext): readonly NamedValue[] {
  const server = settings.servers?.[0]?.url.replace(/\/$/, "");
  const subprotocols = view.strings("subprotocols").join(", ");
  return [
    { name: "Protocol", value: "WebSocket" },
    ...(server?.startsWith("http") ? [{ name: "URI", value: server.replace("http", "ws") + path }] : []),
    ...(subprotocols ? [{ name: "Subprotocols", value: subprotocols }] : []),
  ];
}

function candidateOf(type: TypeDeclaration, context: FrameworkContext): readonly Candidate[] {
  const { java } = context;
  const owner = declaredType(type);
  const view = java.annotation(type, SERVER_ENDPOINT);
  const sitesOn = (event: string): readonly Site[] =>
    java
      .methodsOf(owner)
      .filter(({ member }) => java.annotation(member, bothNamespaces(`websocket.${event}`)))
      .map((method) => siteOf(method, owner, context));
  const receivers = sitesOn("OnMessage").filter((site) => messageParameters(site).length > 0);
  const sites = [...sitesOn("OnOpen"), ...receivers, ...sitesOn("OnClose")];
  const main = receivers[0] ?? sites[0] ?? java.methodsOf(owner).map((method) => siteOf(method, owner, context))[0];
  if (!view || !main) return [];

  // The class is the endpoint, so its comment speaks first.
  const { summary, rest } = splitSummary(context.docs.ofType(type).description ?? "");
  const told = receivers[0]?.facts;
  const description = paragraphs(
    rest,
    ...(summary && told?.summary ? [textProse(told.summary)] : []),
    told?.description,
  );
  const facts: OperationFacts = {
    ...main.facts,
    summary: summary ?? told?.summary,
    description,
    group: { ...main.facts.group, description: undefined },
  };
  const site = { ...main, facts: overlay([facts]) };
  const path = view.string("value") ?? "/";
  return [
    {
      ...site,
      path,
      describe: () => ({
        ...commonOf(site, "websocket"),
        kind: "message",
        method: "WS",
        name: type.name,
        path,
        details: detailsOf(view, path, context),
        parameters: pathParameters(path, sites),
        body: bodyOf(receivers),
        responses: responsesOf(site, outgoing(view, receivers[0], context)).slice(0, 1),
      }),
    },
  ];
}

export function findServerEndpoints(context: FrameworkContext): readonly Candidate[] {
  return context.java.typesAnnotated(SERVER_ENDPOINT).flatMap((type) => candidateOf(type, context));
}
