import { declarationsOf, type Input } from "../../frameworks";
import { bothNamespaces, type Annotated, type JavaType } from "../../java";
import type { Use } from "../../schema";
import { given, type Subject } from "./subject";

const JSON_VIEW = "com.fasterxml.jackson.annotation.JsonView";
const VALIDATED = "org.springframework.validation.annotation.Validated";
const CONVERT_GROUP = bothNamespaces("validation.groups.ConvertGroup");

/** How an input's type is used: with which JSON view and validation groups. */
export function inputUse({ annotations, origin, index }: Input, subject: Subject): Use {
  const { java } = subject.context;
  const declarations = declarationsOf(subject.handler.method);
  const argument = { annotations: declarations.flatMap((one) => one.parameters[index ?? -1]?.annotations ?? []) };
  const groups = [
    ...(java.annotation(argument, VALIDATED)?.classes("value") ?? []),
    ...java.annotations(argument, CONVERT_GROUP).flatMap((conversion) => conversion.classes("to")),
  ];
  const methodGroups = declarations.flatMap((one) => java.annotation(one, VALIDATED)?.classes("value") ?? []);
  return {
    annotations,
    origin,
    ...given({ view: viewOf([argument], subject), groups: groups.length > 0 ? groups : methodGroups }),
  };
}

export function resultUse(subject: Subject): Use {
  return { origin: subject.origin, ...given({ view: viewOf(declarationsOf(subject.handler.method), subject) }) };
}

function viewOf(targets: readonly Annotated[], { context }: Subject): JavaType | undefined {
  return targets.map((target) => context.java.annotation(target, JSON_VIEW)?.class("value")).find(Boolean);
}
