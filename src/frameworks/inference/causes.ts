// What an exception says of itself: its message, and the business error code that it was given.
import { fieldOf, callOn, classOf, quietly, settle, soleConstant, resolve, textOf } from "../../java/flow";
import type { Flow, Frame, Single, Value } from "../../java/flow";
import type { Located } from "../../java";
import type { Cause } from "../../model";

const CODE_FIELD = /^(\w*[cC]ode|err(or)?No|id|value)$/;
const MESSAGE_FIELDS = [
  /^(\w*[mM]essage|\w*[mM]sg)$/,
  /^(desc|description|text|reason|details?|info|tips?)$/,
  /^(title|name|label)$/,
];

export function causeOf(exception: Single, at: Located, frame: Frame): Cause {
  const given = exception.kind === "object" ? exception.arguments.flatMap(settle) : [];
  const carriers = given.map((value) => (value.kind === "constant" && value.source) || value);
  const coded = carriers.flatMap(settle).flatMap((carrier) => codeCarriedBy(carrier, frame.flow) ?? []);
  const [sole] = new Set(coded.map(({ errorCode }) => errorCode?.constant)).size === 1 ? coded : [];
  const written = given.find((value) => value.kind === "constant" && value.constant.kind === "string" && !value.source);
  const ask = (): Value => callOn(exception, { frame: quietly(frame), at, name: "getMessage", arguments: [] });
  const message = sole?.errorCode ? (sole.message ?? textOf(written)) : (textOf(ask()) ?? sole?.message);
  return {
    basis: "inferred",
    exception: classOf(exception)?.name,
    ...(message && { message }),
    ...(sole?.errorCode && { errorCode: sole.errorCode }),
  };
}

/** Of an enum constant, or of a constant object, whose fields hold a message and perhaps a code. */
function codeCarriedBy(carrier: Single, flow: Flow): Pick<Cause, "message" | "errorCode"> | undefined {
  const symbol = carrier.kind === "constant" && carrier.constant.kind === "symbol" ? carrier.constant.name : undefined;
  const constant = carrier.kind === "object" ? carrier.creation.constantName : symbol;
  const type = constant === undefined ? undefined : classOf(carrier);
  if (constant === undefined || !type?.declaration) return undefined;
  const names = flow.java.fieldsOf(type).flatMap(({ member }) => (member.modifiers.has("static") ? [] : member.name));
  const valuesOf = (pattern: RegExp): readonly (string | number)[] =>
    names
      .filter((name) => pattern.test(name))
      .map((name) => soleConstant(resolve(fieldOf(carrier, name, flow))))
      .flatMap((value) => (value?.kind === "string" || value?.kind === "number" ? [value.value] : []));
  const message = MESSAGE_FIELDS.flatMap(valuesOf).find((value) => typeof value === "string");
  const code = [/^(error|err|biz)?[cC]ode$/, CODE_FIELD].flatMap(valuesOf)[0];
  if (message === undefined) return undefined;
  return code === undefined ? { message } : { message, errorCode: { code, constant } };
}
