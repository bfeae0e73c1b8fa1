import type { ApiModel, SecurityScheme } from "../../model";
import { parseProse, type ProseBlock } from "../../prose";
import { baseUrls } from "../../requests";
import { documentWords, type DocumentWords } from "../../wording";
import { distinct, present } from "../shared/collections";
import { BREAK, bullets, code, joined, proseLines, table, type Piece } from "../shared/inlines";
import { codes, note } from "../shared/notes";
import { captioned } from "./operations";

export function overviewBlocks(model: ApiModel): readonly ProseBlock[] {
  const { description, version, contact, license, terms, language } = model.info;
  const words = documentWords(language);
  const served = new Set(
    model.operations.filter((one) => one.kind === "http" && !one.isCalled).map((one) => one.serviceId),
  );
  const urls = model.services.filter(({ id }) => served.has(id)).flatMap((service) => baseUrls(model, service));
  const facts = [
    note(words.version, version),
    note(words.servers, codes(distinct(urls))),
    note(words.contact, present([contact?.name, contact?.email, contact?.url]).join(", ")),
    note(words.license, present([license?.name, license?.url]).join(", ")),
    note(words.terms, terms),
  ];
  const apis = model.apis.map((api) => [api.title ?? api.id, api.version ?? "", proseLines(api.description)]);
  const schemes = model.securitySchemes.map((scheme) => [
    scheme.id,
    scheme.kind,
    joined([proseLines(scheme.description), ...schemeFacts(scheme, words)], BREAK),
  ]);
  return [
    ...parseProse(description ?? ""),
    ...bullets(present(facts)),
    ...table(["API", words.version, words.description], apis),
    ...captioned(words.authentication, table([words.name, words.type, words.description], schemes)),
  ];
}

function schemeFacts(scheme: SecurityScheme, words: DocumentWords): readonly Piece[] {
  switch (scheme.kind) {
    case "http":
      return [codes(present([scheme.scheme, scheme.bearerFormat]))];
    case "apiKey":
      return [[`${scheme.in} `, code(scheme.name)]];
    case "oauth2":
      return scheme.flows.flatMap(({ kind, authorizationUrl, tokenUrl, scopes }) => [
        joined([kind, codes(present([authorizationUrl, tokenUrl]))], ": "),
        ...present(scopes.map(({ name, value }) => note(words.scopes, joined([code(name), value], " ")))),
      ]);
    case "openIdConnect":
      return [code(scheme.url)];
    case "mutualTLS":
      return [];
  }
}
