import type { ApiModel } from "../../model";
import { encodePairs, type Payload } from "../../requests";
import type { Write } from "../exporter";
import { splitUrl } from "../shared/addresses";
import { fileName } from "../shared/names";
import { unservedOmissions } from "../shared/omissions";
import { element, escapeXmlLine, nested, XML_DECLARATION } from "../shared/xml";
import { authorized, callsOf, contentTypeOf, documentationOmissions, remarksOf, type Call, type Calls } from "./calls";

type Values = Readonly<Record<string, string | boolean | undefined>>;

export const write: Write = (model) => {
  const calls = callsOf(model);
  const folders = calls.folders.flatMap(({ name, calls: inFolder }) =>
    node(
      "GenericController",
      "LogicControllerGui",
      name,
      [],
      inFolder.flatMap((call) => sampler(model, call)),
    ),
  );
  const loop = nested(
    "elementProp",
    {
      name: "ThreadGroup.main_controller",
      elementType: "LoopController",
      guiclass: "LoopControlPanel",
      testclass: "LoopController",
    },
    [...properties("LoopController", { continue_forever: false, loops: "${__P(loops,1)}" })],
  );
  const threads = [
    ...properties("ThreadGroup", { on_sample_error: "continue", num_threads: "${__P(threads,1)}", ramp_time: "1" }),
    loop,
  ];
  const plan = node(
    "TestPlan",
    "TestPlanGui",
    model.info.title,
    [variables(calls)],
    node("ThreadGroup", "ThreadGroupGui", "Users", threads, folders),
  );
  const root = nested("jmeterTestPlan", { version: "1.2", properties: "5.0" }, [nested("hashTree", {}, plan)]);
  return {
    files: [{ path: fileName(model, "jmx"), content: `${XML_DECLARATION}\n${root}\n` }],
    omissions: [...unservedOmissions(model), ...documentationOmissions(model)],
  };
};

/** JMeter evaluates `${…}` in every property, names included, and then also reads backslashes as escapes. */
function literal(text: string): string {
  return text.includes("${") ? text.replaceAll("\\", "\\\\").replaceAll("${", () => "${__char(36)}{") : text;
}

/** An element is always followed by the tree of its children. */
function node(
  testclass: string,
  guiclass: string,
  name: string,
  content: readonly string[],
  children: readonly string[] = [],
): readonly string[] {
  return [
    nested(testclass, { guiclass, testclass, testname: literal(name), enabled: true }, content),
    nested("hashTree", {}, children),
  ];
}

function properties(owner: string, values: Values): readonly string[] {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) =>
      element(
        typeof value === "boolean" ? "boolProp" : "stringProp",
        { name: `${owner}.${key}` },
        escapeXmlLine(String(value)),
      ),
    );
}

function collection(name: string, elementType: string, items: readonly (readonly string[])[]): string {
  return nested(
    "collectionProp",
    { name },
    items.map((item) => nested("elementProp", { name: "", elementType }, item)),
  );
}

/** Each can be set on the command line, as in `-Jhost=staging`. */
function variables({ bases, secrets }: Calls): string {
  const defaults = bases.flatMap(({ suffix, url }) => {
    const { scheme, host, port } = splitUrl(url);
    return Object.entries({ protocol: scheme, host, port }).map(([name, value]) => ({ name: name + suffix, value }));
  });
  const items = [...defaults, ...secrets.map((name) => ({ name, value: "" }))].map(({ name, value }) =>
    properties("Argument", { name, value: `\${__P(${name},${value.replace(/[^\w.:[\]-]/g, "")})}`, metadata: "=" }),
  );
  return argumentsOf("TestPlan.user_defined_variables", "Argument", items);
}

function argumentsOf(name: string, itemType: string, items: readonly (readonly string[])[]): string {
  return nested("elementProp", { name, elementType: "Arguments" }, [
    collection("Arguments.arguments", itemType, items),
  ]);
}

function sampler(model: ApiModel, call: Call): readonly string[] {
  const { request, base, operation, title } = call;
  const { url, headers } = authorized(call, literal, (name) => `\${${name}}`);
  const settings = properties("HTTPSampler", {
    protocol: `\${protocol${base.suffix}}`,
    domain: `\${host${base.suffix}}`,
    port: `\${port${base.suffix}}`,
    path: literal(splitUrl(base.url).path) + url,
    method: literal(request.method),
    contentEncoding: "UTF-8",
    follow_redirects: true,
    use_keepalive: true,
  });
  const comments = properties("TestPlan", { comments: literal(remarksOf(model, operation).join("\n")) || undefined });
  const headerList = collection(
    "HeaderManager.headers",
    "Header",
    headers.map(({ name, value }) => properties("Header", { name, value })),
  );
  return node(
    "HTTPSamplerProxy",
    "HttpTestSampleGui",
    title,
    [...settings, ...bodyProperties(request.body, contentTypeOf(request)), ...comments],
    headers.length > 0 ? node("HeaderManager", "HeaderPanel", "Headers", [headerList]) : [],
  );
}

function bodyProperties(body: Payload | undefined, mediaType: string): readonly string[] {
  const argument = (name: string | undefined, value: string, contentType?: string): readonly string[] => [
    ...properties("HTTPArgument", { always_encode: false, content_type: contentType && literal(contentType) }),
    ...properties("Argument", { name: name && literal(name), value: literal(value), metadata: "=" }),
  ];
  const sent = (items: readonly (readonly string[])[]): string =>
    argumentsOf("HTTPsampler.Arguments", "HTTPArgument", items);
  const file = (path: string, paramname: string, mimetype = "application/octet-stream"): readonly string[] =>
    properties("File", { path, paramname: literal(paramname), mimetype: literal(mimetype) });
  const files = (items: readonly (readonly string[])[]): string =>
    nested("elementProp", { name: "HTTPsampler.Files", elementType: "HTTPFileArgs" }, [
      collection("HTTPFileArgs.files", "HTTPFileArg", items),
    ]);
  switch (body?.kind) {
    case undefined:
      return [sent([])];
    case "text":
    case "form":
      return [
        ...properties("HTTPSampler", { postBodyRaw: true }),
        sent([argument(undefined, body.kind === "text" ? body.text : encodePairs(body.fields))]),
      ];
    case "file":
      return [sent([]), files([file(body.fileName, "", mediaType)])];
    case "multipart":
      return [
        ...properties("HTTPSampler", { DO_MULTIPART_POST: true }),
        sent(
          body.parts.flatMap((part) => (part.kind === "text" ? [argument(part.name, part.text, part.mediaType)] : [])),
        ),
        files(
          body.parts.flatMap((part) => (part.kind === "file" ? [file(part.fileName, part.name, part.mediaType)] : [])),
        ),
      ];
  }
}
