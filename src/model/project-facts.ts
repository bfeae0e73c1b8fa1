/** A Maven module or Gradle project; without build files, a source root. */
export interface Module {
  /** Its folder, with no trailing slash. Empty for the root. */
  readonly path: string;
  readonly name: string;
  readonly version?: string;
  /** Declared here or in a parent, with plugins, BOMs and the parent itself. */
  readonly dependencies: readonly Dependency[];
  /** From `application.*` and its kin: flat, as written (`a.b[0].c`), with active profiles applied. */
  readonly properties: ReadonlyMap<string, string>;
  /** From `web.xml`. */
  readonly servlets: readonly Servlet[];
}

export interface Dependency {
  readonly group: string;
  readonly artifact: string;
  readonly version?: string;
}

export interface Servlet {
  readonly name: string;
  readonly className?: string;
  readonly urlPatterns: readonly string[];
  readonly parameters: ReadonlyMap<string, string>;
}

/** What a project says about itself outside its Java sources. */
export interface ProjectFacts {
  readonly name?: string;
  readonly version?: string;
  readonly modules: readonly Module[];
  moduleOf(path: string): Module;
  /** By relaxed binding (`context-path` is `contextPath`), with its own placeholders filled. */
  property(module: Module, key: string): string | undefined;
  /** Fills `${key}` and `${key:default}`. One with no value stays as written. */
  fillPlaceholders(module: Module, text: string): string;
}

/** The module, and those of the project that it depends on at any depth. */
export function modulesUsedBy(module: Module, { modules }: ProjectFacts): ReadonlySet<Module> {
  const used = new Set([module]);
  for (const user of used) {
    const artifacts = new Set(user.dependencies.map((dependency) => dependency.artifact));
    for (const other of modules) if (artifacts.has(other.name)) used.add(other);
  }
  return used;
}
