import type { ParameterFacts } from "../../dialects";
import { parameterFactsOn } from "../../dialects/openapi/operations";
import { STRING, type Handler, type Input, type ParsedTemplate } from "../../frameworks";
import type { Field } from "../../model";
import { givesShape } from "./contents";
import { withDeclaredPlaces } from "./declared-places";
import { inputUse } from "./uses";
import { given, type Subject } from "./subject";

/** An input with all that its documentation says. */
export interface DocumentedInput extends Input {
  readonly facts: ParameterFacts;
}

/** What a client sends: what the framework binds, what the author adds, and what the method's body reads. */
export function collectInputs(subject: Subject, template: ParsedTemplate): readonly DocumentedInput[] {
  const { handler, facts, inference } = subject;
  const declared = (facts.parameters ?? []).map((one) => onItsArgument(one, handler));
  const used = new Set<ParameterFacts>();
  const documented = (input: Input): DocumentedInput => {
    const onArgument = declared.filter((one) => one.index !== undefined && one.index === input.index);
    const own: ParameterFacts = Object.assign({}, ...onArgument.map(given));
    const named = declared.filter((one) => one.index === undefined && isAbout(one, input, handler.inputs));
    for (const one of [...onArgument, ...named]) used.add(one);
    // A bean's own description and example are not those of its properties.
    const inherited = input.facts
      ? { ...parameterFactsOn(input, subject.context), ...given({ hidden: own.hidden }) }
      : own;
    return {
      ...input,
      facts: Object.assign({}, input.facts, inherited, named.length > 0 && { hidden: false }, ...named.map(given)),
    };
  };
  const bound = [...withDeclaredPlaces(subject), ...inference.inputs].map(documented);
  const variables = template.variables.map(({ name }) =>
    documented({ in: "path", name, type: STRING, required: true, annotations: [], origin: subject.origin }),
  );
  const common = handler.isCalled ? [] : (facts.commonParameters ?? []);
  const added = [...declared.filter((one) => !used.has(one)), ...common].flatMap((one) => declaredInput(one, subject));
  const all = withoutRepeats([...bound, ...added, ...variables]);
  return all.filter((input) => !input.facts.hidden || input.in === "path");
}

export function fieldOf(input: DocumentedInput, subject: Subject, medium: "text" | "json"): Field {
  const { name: _name, ...facts } = { ...given({ default: input.defaultValue }), ...input.facts };
  const field = subject.context.schemas.fieldOf(input.name, input.type, {
    ...inputUse(input, subject),
    medium,
    facts,
    ignoresEnumFactories: subject.handler.framework === "spring",
  });
  const isDemanded = field.required && input.defaultValue === undefined && facts.required !== false;
  if (input.required && facts.required === false && input.in !== "path" && !input.evidence) {
    subject.contradictions.push(`${input.name} is documented as optional, but a request without it is refused.`);
  }
  return { ...field, required: input.required || isDemanded, ...given({ evidence: input.evidence }) };
}

/** Authors also name a parameter as Java does, where it is sent under another name or as its properties. */
function onItsArgument(facts: ParameterFacts, { method, inputs }: Handler): ParameterFacts {
  if (facts.index !== undefined || inputs.some((input) => input.name === facts.name)) return facts;
  const index = method.member.parameters.findIndex((parameter) => parameter.name === facts.name);
  return inputs.some((input) => input.index === index) ? { ...facts, index } : facts;
}

function isAbout(facts: ParameterFacts, input: Input, bound: readonly Input[]): boolean {
  const isHeader = input.in === "header";
  if (isHeader ? facts.name?.toLowerCase() !== input.name.toLowerCase() : facts.name !== input.name) return false;
  const isAt = ({ in: place }: Input): boolean => facts.in === (place === "part" ? "form" : place);
  if (!facts.in || isAt(input)) return true;
  // Authors often name the wrong place for a parameter that the method does have.
  return !isHeader && facts.in !== "header" && !bound.some((other) => other.name === input.name && isAt(other));
}

function declaredInput(facts: ParameterFacts, { handler, origin }: Subject): readonly DocumentedInput[] {
  const isOnArgument = facts.index !== undefined;
  const name =
    facts.name ?? (facts.index === undefined ? undefined : handler.method.member.parameters[facts.index]?.name);
  // On an argument that is not bound, only an explicit place or shape shows that the client sends it.
  if (!name || (isOnArgument && !facts.in && !givesShape(facts))) return [];
  const shaped = { ...facts.fallback, ...facts };
  const type = shaped.javaType ?? STRING;
  return [{ in: facts.in ?? "query", name, type, required: false, annotations: [], facts: shaped, origin }];
}

/** The first of each name and place, with the description of a later one if it has none. */
function withoutRepeats(inputs: readonly DocumentedInput[]): readonly DocumentedInput[] {
  const byKey = new Map<string, DocumentedInput>();
  for (const input of inputs) {
    const place = input.in === "part" ? "form" : input.in;
    const key = `${place} ${place === "header" ? input.name.toLowerCase() : input.name}`;
    const first = byKey.get(key);
    const description = first?.facts.description ?? input.facts.description;
    byKey.set(key, first ? { ...first, facts: { ...first.facts, ...given({ description }) } } : input);
  }
  return [...byKey.values()];
}
