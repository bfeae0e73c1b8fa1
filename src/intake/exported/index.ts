// A model or an HTML file that Restdrop exported, dropped back in. It is only ever read as text.
import { InputError, MODEL_FORMAT, MODEL_VERSION, type ApiModel } from "../../model";
import { decodeUnicode } from "../decoder";
import { LIMITS, megabytes } from "../limits";
import { reasonOf, type RawInput } from "../raw-input";
import { brokenLink } from "./links";
import { modelShape } from "./model-shape";

const MODEL_ELEMENT = /<script\b[^<>]{0,80}\bid=["']?restdrop-model\b[^<>]{0,80}>\s*(?=\{)/i;
const AGAIN = "Export it again from the sources.";

export async function readExport({ path, size, read }: RawInput): Promise<ApiModel> {
  if (size > LIMITS.exportedModel) {
    throw new InputError(`${path} is larger than the limit of ${megabytes(LIMITS.exportedModel)} for an export.`);
  }
  const bytes = await read().catch((error: unknown) => {
    throw new InputError(`${path} cannot be read: ${reasonOf(error)}.`);
  });
  const text = decodeUnicode(bytes)?.trim();
  if (text === undefined) throw new InputError(`${path} is not UTF-8, as a Restdrop export is. ${AGAIN}`);
  return checked(path, parsed(path, text.startsWith("<") ? embeddedJson(path, text) : text));
}

function embeddedJson(path: string, html: string): string {
  const element = MODEL_ELEMENT.exec(html);
  if (!element) throw new InputError(`${path} is a web page, but not a whole one that Restdrop exported.`);
  const start = element.index + element[0].length;
  const end = html.indexOf("<", start);
  return html.slice(start, end < 0 ? undefined : end);
}

function parsed(path: string, json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    if (!json.includes(MODEL_FORMAT)) throw new InputError(`${path} is not a Restdrop export, nor valid JSON.`);
    throw new InputError(`${path} is a truncated or damaged export: its JSON cannot be read. ${AGAIN}`);
  }
}

function checked(path: string, value: unknown): ApiModel {
  const { format, version, openapi, swagger } = Object(value) as Readonly<Record<string, unknown>>;
  if (format !== MODEL_FORMAT) {
    const kind = (openapi ?? swagger) ? "an OpenAPI document, not" : "not";
    throw new InputError(`${path} is ${kind} a Restdrop model. Give Java sources, or a model or HTML export.`);
  }
  if (typeof version === "number" && version > MODEL_VERSION) {
    throw new InputError(
      `${path} has format version ${version}, and this Restdrop reads up to ${MODEL_VERSION}. Open it with a newer Restdrop.`,
    );
  }
  const fault = faultIn(value);
  if (fault) throw new InputError(`${path} is a damaged export: ${fault}. ${AGAIN}`);
  return value as ApiModel;
}

function faultIn(value: unknown): string | undefined {
  if (isDeeperThan(LIMITS.modelDepth, value)) return `it is nested past the limit of ${LIMITS.modelDepth} levels`;
  const issue = modelShape.safeParse(value).error?.issues[0];
  return issue ? `${issue.path.join(".")} is missing or wrong` : brokenLink(value as ApiModel);
}

function isDeeperThan(depth: number, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth === 0 || Object.values(value).some((inner) => isDeeperThan(depth - 1, inner));
}
