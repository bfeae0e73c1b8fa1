import type { Expression } from "./code";
import type { TypeName } from "./declarations";

function typeNameText(type: TypeName): string {
  if (type.kind === "array") return `${typeNameText(type.element)}[]`;
  return type.kind === "wildcard" ? "?" : type.name;
}

/** A short form for messages, with `…` for what is too long to quote. */
export function expressionText(expression: Expression): string {
  switch (expression.kind) {
    case "literal":
      return JSON.stringify(expression.value);
    case "name":
      return expression.name;
    case "member":
      return `${expressionText(expression.target)}.${expression.name}`;
    case "call": {
      const target = expression.target ? `${expressionText(expression.target)}.` : "";
      return `${target}${expression.name}(${expression.arguments.map(expressionText).join(", ")})`;
    }
    case "new":
      return `new ${typeNameText(expression.type)}(${expression.arguments.map(expressionText).join(", ")})`;
    case "class":
      return `${typeNameText(expression.type)}.class`;
    case "unary":
      return expression.operator + expressionText(expression.operand);
    case "binary":
      return expression.operands.map(expressionText).join(` ${expression.operator} `);
    default:
      return "…";
  }
}
