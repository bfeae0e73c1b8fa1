import type { Expression, ExpressionOf } from "../code";
import type { EnumConstant, Field, TypeName } from "../declarations";
import { expressionText } from "../expression-text";
import type { Constant, JavaProject } from "../java-project";
import { simpleNameOf } from "../name-table";
import { declaredType, libraryType, type ClassType } from "../types";
import {
  applyBinary,
  applyMethod,
  applyStatic,
  applyUnary,
  constantOf,
  constantText,
  convert,
  UNKNOWN,
} from "./arithmetic";
import { libraryConstants, looseMediaType } from "./library-constants";
import type { NameResolver } from "./names";

/** What names and calls mean where they are not static, as within an enum constant's accessor. */
export interface Environment {
  variable(name: string): Constant | undefined;
  /** `member` is `code` or `getCode()`. */
  own?(member: string): Constant;
}

const DEEPEST_REFERENCE = 100;
const writtenName = (type: TypeName): string => ("name" in type ? simpleNameOf(type.name) : "");

export class ConstantEvaluator {
  readonly #fields = new Map<Field, Constant>();
  #depth = 0;

  constructor(
    private readonly java: JavaProject,
    private readonly names: NameResolver,
  ) {}

  evaluate(expression: Expression, environment?: Environment): Constant {
    switch (expression.kind) {
      case "literal":
        return constantOf(expression.value, expression.type === "float" || expression.type === "double");
      case "name":
        return environment?.variable(expression.name) ?? this.#named(expression);
      case "member":
        return this.#member(expression, environment);
      case "class":
        return { kind: "class", type: this.java.resolve(expression.type) };
      case "annotation":
        return { kind: "annotation", annotation: expression.annotation };
      case "array":
        return { kind: "list", items: expression.items.map((item) => this.evaluate(item, environment)) };
      case "cast":
        return convert(this.evaluate(expression.operand, environment), writtenName(expression.type));
      case "unary":
        return applyUnary(expression.operator, this.evaluate(expression.operand, environment));
      case "binary":
        return this.#binary(expression, environment);
      case "ternary": {
        const condition = this.evaluate(expression.condition, environment);
        return condition.kind === "boolean"
          ? this.evaluate(condition.value ? expression.whenTrue : expression.whenFalse, environment)
          : UNKNOWN;
      }
      case "call":
        return this.#call(expression, environment);
      case "new":
        return applyStatic(
          writtenName(expression.type),
          "valueOf",
          expression.arguments.map((one) => this.evaluate(one, environment)),
        );
      default:
        return UNKNOWN;
    }
  }

  #binary({ operator, operands }: ExpressionOf<"binary">, environment: Environment | undefined): Constant {
    const values = operands.map((operand) => this.evaluate(operand, environment));
    const result = values.reduce((left, right) => applyBinary(operator, left, right));
    const isText = values.some((value) => value.kind === "string" || (value.kind === "unknown" && value.partial));
    if (result.kind !== "unknown" || operator !== "+" || !isText) return result;
    const partial = operands.map((operand, index) => partialText(values[index] ?? UNKNOWN, operand)).join("");
    return constantOf(partial).kind === "string" ? { kind: "unknown", partial } : UNKNOWN;
  }

  #named({ name, scope }: ExpressionOf<"name">): Constant {
    const variable = this.names.findVariable(name, scope);
    if (variable) return this.#variable(variable);
    const holders = this.names.staticHolders(name, scope.unit).map((holder) => this.java.typeNamed(holder));
    const libraries = holders.filter((holder) => !holder.declaration);
    const known = libraries.map((holder) => this.#staticField(holder, name)).find((value) => value.kind !== "symbol");
    return known ?? { kind: "symbol", name, owner: libraries.length === 1 ? libraries[0] : undefined };
  }

  #member({ target, name }: ExpressionOf<"member">, environment: Environment | undefined): Constant {
    if (target.kind === "name" && target.name === "this") return environment?.own?.(name) ?? UNKNOWN;
    const isLocal = target.kind === "name" && environment?.variable(target.name);
    const owner = isLocal ? undefined : this.java.typeNamedBy(target);
    if (owner) return this.#staticField(owner, name);
    const instance = this.evaluate(target, environment);
    // `DateTimeFormat.ISO` looked like a constant, but has one of its own.
    if (instance.kind === "symbol" && instance.owner && !instance.declaration && name === name.toUpperCase()) {
      return { kind: "symbol", name, owner: libraryType(`${instance.owner.name}.${instance.name}`) };
    }
    return instance.kind === "symbol" && instance.declaration
      ? this.java.instanceValue(instance.declaration, name)
      : UNKNOWN;
  }

  #staticField(owner: ClassType, name: string): Constant {
    const variable = owner.declaration && this.names.memberVariable(owner.declaration, name);
    if (variable) return this.#variable(variable);
    if (owner.name === "java.lang.Boolean" && /^(TRUE|FALSE)$/.test(name)) return constantOf(name === "TRUE");
    const named = owner.simpleName === "Fields" ? this.java.findType(owner.name.replace(/\.Fields$/, "")) : undefined;
    if (this.java.annotation(named, "lombok.experimental.FieldNameConstants")) return constantOf(name);
    for (const holder of this.java.ancestry(owner)) {
      const isLooseMediaType = holder.isLoose && holder.simpleName === "MediaType";
      const value = (isLooseMediaType ? looseMediaType : libraryConstants.get(holder))?.(name);
      if (value !== undefined) return constantOf(value);
    }
    return { kind: "symbol", name, owner };
  }

  #variable(declaration: Field | EnumConstant): Constant {
    const symbol: Constant = {
      kind: "symbol",
      name: declaration.name,
      owner: declaredType(declaration.owner),
      declaration,
    };
    if (declaration.kind === "constant") return symbol;
    const known = this.#fields.get(declaration);
    if (known) return known;
    // An instance's field may be injected or set, whatever it starts as.
    const isFixed =
      declaration.modifiers.has("final") ||
      (declaration.modifiers.has("static") && declaration.annotations.length === 0);
    const initializer = isFixed ? declaration.initializer() : undefined;
    if (!initializer) return declaration.modifiers.has("static") ? symbol : UNKNOWN;
    if (this.#depth >= DEEPEST_REFERENCE) return UNKNOWN;
    this.#fields.set(declaration, UNKNOWN);
    this.#depth++;
    const value = convert(this.evaluate(initializer), writtenName(declaration.type));
    this.#depth--;
    const result = value.kind === "unknown" && value.partial === undefined ? symbol : value;
    this.#fields.set(declaration, result);
    return result;
  }

  #call(call: ExpressionOf<"call">, environment: Environment | undefined): Constant {
    const { target, name } = call;
    const hasNoArguments = call.arguments.length === 0;
    if (!target || (target.kind === "name" && target.name === "this"))
      return (hasNoArguments && environment?.own?.(`${name}()`)) || UNKNOWN;
    const values = (): readonly Constant[] => call.arguments.map((one) => this.evaluate(one, environment));
    const isLocal = target.kind === "name" && environment?.variable(target.name);
    const owner = isLocal ? undefined : this.java.typeNamedBy(target);
    if (owner) return owner.declaration ? UNKNOWN : applyStatic(owner.simpleName, name, values());
    const instance = this.evaluate(target, environment);
    if (instance.kind !== "symbol")
      return instance.kind === "unknown" ? UNKNOWN : applyMethod(instance, name, values());
    if (instance.declaration && hasNoArguments) return this.java.instanceValue(instance.declaration, `${name}()`);
    return name === "name" ? constantOf(instance.name) : UNKNOWN;
  }
}

/** A constant's text, with `{NAME}` for what is not known. */
export function partialText(value: Constant, expression: Expression): string {
  const known = value.kind === "unknown" ? value.partial : constantText(value);
  return known ?? `{${"name" in expression ? expression.name : expressionText(expression)}}`;
}
