// PARSE_FOLDER names a further folder of Java sources to compare, such as a corpus project.
import { parse } from "java-parser";
import { expect, test } from "vitest";
import { withNested } from "../../src/java/origins";
import { parseUnit } from "../../src/java/parser/units";
import { FIXTURES, readFolder } from "../support/sources";

const TYPE_RULES = /^(normalClass|enum|record|normalInterface|annotationInterface)Declaration$/;
const FIELD_RULES = /^(field|constant)Declaration$/;
const METHOD_RULES = /^(method|interfaceMethod|annotationInterfaceElement|constructor)Declaration$/;
const CODE_RULES =
  /^(block|constructorBody|variableInitializer|annotation|enumConstant|compactConstructorDeclaration)$/;

const childrenOf = (node) => Object.values(node.children ?? {}).flat();
const tokensOf = (node) =>
  node.name === "annotation" ? [] : node.children ? childrenOf(node).flatMap(tokensOf) : [node];
const textOf = (node) =>
  tokensOf(node)
    .sort((a, b) => a.startOffset - b.startOffset)
    .map((token) => token.image)
    .join("");

function find(node, rule) {
  return childrenOf(node).flatMap((one) =>
    rule.test(one.name ?? "") ? [one] : CODE_RULES.test(one.name) ? [] : find(one, rule),
  );
}

/** Declarations keep `Outer<A>.Inner<B>` as `Outer.Inner<B>`. */
const withoutOuterArguments = (type) => type.replace(/<(?:[^<>]|<(?:[^<>]|<[^<>]*>)*>)*>\./g, ".");

const named = (node, type) => {
  const [, name, dims] = /^([^[]*)(.*)$/.exec(textOf(node));
  return `${withoutOuterArguments(type)}${dims} ${name}`;
};
const marks = (nodes) => nodes.map((one) => `@${textOf(one.children.typeName[0])} `).join("");
const modifiersOf = (node) =>
  childrenOf(node)
    .filter((one) => one.name?.endsWith("Modifier"))
    .flatMap((one) => one.children.annotation ?? []);

function wholeParameter(node) {
  const { unannType, variableDeclaratorId, Identifier } = node.children;
  const text = variableDeclaratorId
    ? named(variableDeclaratorId[0], textOf(unannType[0]))
    : `${textOf(unannType[0])}[] ${Identifier[0].image}`;
  return marks(modifiersOf(node)) + text;
}

function wholeMember(node) {
  const prefix = marks(modifiersOf(node));
  if (FIELD_RULES.test(node.name))
    return find(node, /^variableDeclaratorId$/).map((id) => prefix + named(id, textOf(node.children.unannType[0])));
  const [declarator = node] = find(node, /^(method|constructor)Declarator$/);
  const result =
    node.name === "constructorDeclaration"
      ? "void"
      : withoutOuterArguments(textOf(find(node, /^(result|unannType)$/)[0]));
  const name = textOf(declarator.children.Identifier?.[0] ?? declarator.children.simpleTypeName[0]);
  const parameters = find(declarator, /^variable(ParaRegular|Arity)Parameter$/).map(wholeParameter);
  const inHeader = marks(node.children.methodHeader?.[0].children.annotation ?? []);
  return [
    `${prefix}${inHeader}${result}${(declarator.children.dims ?? []).map(textOf).join("")} ${name}(${parameters})`,
  ];
}

function wholeDeclarations(node, owner = "") {
  return childrenOf(node).flatMap((one) => {
    if (one.name === "enumConstant") return [`${owner}: ${one.children.Identifier[0].image}`];
    if (FIELD_RULES.test(one.name) || METHOD_RULES.test(one.name))
      return wholeMember(one).map((text) => `${owner}: ${text}`);
    if (!TYPE_RULES.test(one.name)) return CODE_RULES.test(one.name) ? [] : wholeDeclarations(one, owner);
    const name = textOf(one.children.typeIdentifier[0]);
    const supertypes = childrenOf(one)
      .filter((clause) => /(Extends|Implements)$/.test(clause.name))
      .flatMap((clause) => find(clause, /^classType$/));
    return [
      `${marks(modifiersOf(node))}${name} < ${supertypes.map(textOf).map(withoutOuterArguments)}`,
      ...wholeDeclarations(one, name),
    ];
  });
}

function typeText(type) {
  if (type.kind === "array") return `${typeText(type.element)}[]`;
  if (type.kind === "wildcard")
    return `?${type.upper ? `extends${typeText(type.upper)}` : type.lower ? `super${typeText(type.lower)}` : ""}`;
  return type.arguments?.length ? `${type.name}<${type.arguments.map(typeText)}>` : type.name;
}

function foldedDeclarations(file) {
  const prefix = (one) => one.annotations.map(({ name }) => `@${name} `).join("");
  const value = (one) => `${prefix(one)}${typeText(one.type)} ${one.name}`;
  return withNested(parseUnit(file).types).flatMap((type) => [
    `${prefix(type)}${type.name} < ${[type.superclass ?? [], type.interfaces].flat().map(typeText)}`,
    ...[
      ...type.constants.map((one) => one.name),
      ...type.fields.map(value),
      ...[...type.methods, ...type.constructors.filter((one) => one.parameters !== type.components)].map(
        (one) => `${prefix(one)}${typeText(one.returnType)} ${one.name}(${one.parameters.map(value)})`,
      ),
    ].map((text) => `${type.name}: ${text}`),
  ]);
}

/** Left to itself, java-parser reads a nested record as a method that returns `record`. A class modifier prevents that. */
const parseWhole = (text) => parse(text.replace(/^\ufeff/, "").replace(/\brecord\s+\w+\s*[(<]/g, "sealed $&"));

const folders = [
  `${FIXTURES}/syntax`,
  `${FIXTURES}/cases`,
  ...(process.env.PARSE_FOLDER ? [process.env.PARSE_FOLDER] : []),
];

test.for(folders)("folds give the declarations that whole files give: %s", { timeout: 3_600_000 }, (folder) => {
  const files = readFolder(folder).filter(({ path }) => /(?<!-info)\.java$/.test(path));
  expect(files.length).toBeGreaterThan(0);
  for (const file of files) {
    expect.soft(foldedDeclarations(file).sort(), file.path).toEqual(wholeDeclarations(parseWhole(file.text)).sort());
  }
});
