// Which of the project's methods the framework would give an exception to.
import {
  isAbstract,
  bothNamespaces,
  declaredType,
  libraryType,
  remembered,
  upperBound,
  type BoundMethod,
  type ClassType,
  type JavaType,
  type TypeDeclaration,
} from "../../java";
import { isSameClass, isSubclass, lineageOf, type Lineage } from "../../java/flow";
import type { Handler } from "../framework";
import { declarationsOf, firstFound } from "../shared/methods";
import { adviceApplies, isDeployedWith, orderOf } from "./advice";
import type { InferenceContext } from "./context";
import { knowledgeOf, type Knowledge } from "./knowledge";
import { ADVICE, STANDARD_ADVICE, STANDARD_HANDLERS } from "./knowledge/spring";

export interface ExceptionHandler {
  readonly exception: ClassType;
  /** Absent where the framework's own code handles it. */
  readonly code?: { readonly method: BoundMethod; readonly owner: ClassType };
  /** It overrides a hook of the framework, whose own answer stands if this one cannot be read. */
  readonly isHook?: boolean;
  readonly isGlobal?: boolean;
}

/** The nearest match within a group wins, and the first group with any match. */
interface Group {
  readonly order: number;
  readonly handlers: readonly ExceptionHandler[];
}

/** Of one controller in one application. */
interface Choices {
  readonly groups: readonly Group[];
  readonly made: Map<Lineage, readonly ExceptionHandler[] | undefined>;
}

const RESOURCE_PATH = bothNamespaces("ws.rs.Path");
const THROWABLE = libraryType("java.lang.Throwable");

export class ExceptionHandlers {
  readonly #declared = new Map<TypeDeclaration, readonly ExceptionHandler[]>();
  readonly #choices = new Map<TypeDeclaration | undefined, Map<unknown, Choices>>();
  readonly #holders = new Map<Knowledge, readonly TypeDeclaration[]>();

  constructor(private readonly context: InferenceContext) {}

  /** Several when the framework's choice among them is arbitrary. Undefined when the exception's ancestry is not known. */
  find(exception: ClassType, handler: Handler): readonly ExceptionHandler[] | undefined {
    const byApplication = remembered(this.#choices, handler.owner.declaration, () => new Map());
    const { groups, made } = remembered(byApplication, handler.application, () => ({
      groups: this.#groupsFor(handler),
      made: new Map(),
    }));
    const lineage = lineageOf(exception, this.context.flow);
    return remembered(made, lineage, () => this.#choose(groups, lineage));
  }

  #choose(groups: readonly Group[], { types, isComplete }: Lineage): readonly ExceptionHandler[] | undefined {
    const matches = groups.flatMap(({ order, handlers }) => {
      const nearest = firstFound(types, (type) => handlers.find((one) => isSameClass(one.exception, type)));
      return nearest ? [{ order, nearest }] : [];
    });
    if (matches.length === 0 && !isComplete) return undefined;
    const first = Math.min(...matches.map(({ order }) => order));
    return matches.filter(({ order }) => order === first).map(({ nearest }) => nearest);
  }

  #groupsFor(handler: Handler): readonly Group[] {
    const { context } = this;
    const knowledge = knowledgeOf(handler.framework);
    const { declaration } = handler.owner;
    const own = { order: -Infinity, handlers: declaration ? this.#declaredBy(declaration, knowledge) : [] };
    const holders = remembered(this.#holders, knowledge, () => this.#findHolders(knowledge));
    if (knowledge.sharedHandlers === "in-advice") {
      const advices = holders.filter((advice) => adviceApplies(advice, handler, context));
      return [
        own,
        ...advices.map((one) => ({ order: orderOf(one, context), handlers: this.#declaredBy(one, knowledge) })),
      ];
    }
    const shared = holders
      .filter((holder) => isDeployedWith(holder, handler, context))
      .flatMap((holder) => this.#declaredBy(holder, knowledge).filter((one) => one.isGlobal));
    const builtIn = knowledge.builtInHandlers.map((name) => ({ exception: libraryType(name) }));
    return [own, { order: 0, handlers: [...shared, ...builtIn] }];
  }

  #findHolders({ sharedHandlers, handlerAnnotation, handlerInterface }: Knowledge): readonly TypeDeclaration[] {
    const { java } = this.context;
    const annotated =
      sharedHandlers === "in-advice" ? java.typesAnnotated(ADVICE) : java.typesUsing(handlerAnnotation.names);
    const implementing = handlerInterface ? java.subtypesOf(handlerInterface.names) : [];
    return [...new Set([...annotated, ...implementing])].filter((type) => !isAbstract(type));
  }

  #declaredBy(type: TypeDeclaration, knowledge: Knowledge): readonly ExceptionHandler[] {
    return remembered(this.#declared, type, () => {
      const owner = declaredType(type);
      const annotated = this.context.java
        .methodsOf(owner)
        .flatMap((method) => this.#annotated(method, owner, knowledge));
      return [...annotated, ...this.#implemented(owner, knowledge), ...this.#standard(owner)];
    });
  }

  #annotated(method: BoundMethod, owner: ClassType, knowledge: Knowledge): readonly ExceptionHandler[] {
    const { java, flow } = this.context;
    const { names, attributes } = knowledge.handlerAnnotation;
    const view = firstFound(declarationsOf(method), (one) => java.annotation(one, names));
    if (!view || view.has("status")) return [];
    const listed = view.classes(...attributes);
    const taken = (): readonly JavaType[] =>
      method.member.parameters
        .map(({ type }) => java.resolve(type, method.bindings))
        .filter((type) => type.kind === "class" && isSubclass(type, THROWABLE, flow) === true);
    const isGlobal =
      knowledge.sharedHandlers === "marked-global"
        ? view.boolean("global")
        : !java.annotation(owner.declaration, RESOURCE_PATH);
    return (listed.length > 0 ? listed : taken())
      .filter((type) => type.kind === "class")
      .map((exception) => ({ exception, code: { method, owner }, isGlobal }));
  }

  #implemented(owner: ClassType, { handlerInterface }: Knowledge): readonly ExceptionHandler[] {
    const { java } = this.context;
    const exception = handlerInterface && upperBound(java.asAncestor(owner, handlerInterface.names)?.arguments[0]);
    const [method] = exception ? java.methodsNamed(owner, handlerInterface.method) : [];
    return exception?.kind === "class" && method ? [{ exception, code: { method, owner }, isGlobal: true }] : [];
  }

  #standard(owner: ClassType): readonly ExceptionHandler[] {
    const { java } = this.context;
    if (!java.asAncestor(owner, STANDARD_ADVICE)) return [];
    return STANDARD_HANDLERS.map(([name, hook]) => {
      const [method] = java.methodsNamed(owner, hook);
      return { exception: libraryType(name), code: method && { method, owner }, isHook: true };
    });
  }
}
