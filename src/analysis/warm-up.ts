import { syntaxDiagnostics } from "../java";
import { analyze } from "./analyze";

/** The most common forms of Java, in portions that take some tens of milliseconds each at first sight. */
const MEMBERS = [
  `private static final String A = "a"; private Long b; private List<A> c; private Map<A, B> d; private int e;`,
  `public A<B> a(A a, long b, List<A> c) throws E {} void b(boolean a) {} A<B<C>> c() {} <T> T d(Class<T> a) {}`,
  `class B extends A<C> implements D { B(A a) {} } interface C extends A {} enum D { A(1, "a"), B; }`,
  `void a() { A a = b.c(d); a.b(); b(c); return a.b().c(); throw new A(B.C); List<A> b = new B<>(); return; }`,
  `void b() { if (a == null || !b.c()) { return null; } else { this.a = a; } return a != null ? A.class : "a" + b; }`,
  `void c() { for (A a : b) {} try {} catch (A a) {} switch (a) { case B: break; default: } A a = (A) b; }`,
  `void d() { a.b().c(d -> e).f(A::b).g(() -> {}); if (a instanceof A && b.c() > 0) {} int a = -1; a(true, false); }`,
];

const CONTROLLER = `@RestController @RequestMapping("/a") @Tag(name = "a") class A {
  /** One. @param id <b>Its</b> {@code id}. */
  @PostMapping("/{id}") @Operation(summary = "a")
  ResponseEntity<List<B>> save(@PathVariable long id, @RequestParam String q, @Valid @RequestBody B b) {
    if (b == null) throw new C("a");
    return ResponseEntity.ok(find(b.getA()));
  }
  List<B> find(String a) { return store.find(a).orElseThrow(() -> new C(a)); }
  @ExceptionHandler(C.class) ResponseEntity<B> handle(C c) { return new ResponseEntity<>(new B(), HttpStatus.GONE); }
}
@Data class B { @Schema(description = "a") @NotNull private String a; @JsonProperty("c") private D d; }
class C extends RuntimeException { C(String a) { super(a); } }
enum D { A }`;

const STEPS: readonly (() => unknown)[] = [
  ...MEMBERS.map((members) => () => syntaxDiagnostics({ path: "A.java", text: `class A { ${members} }` })),
  () => analyze([{ path: "A.java", text: CONTROLLER }], {}),
];

/**
 * The first analysis spends a third of a second on the grammar's look-ahead and on compiling code. This does that work
 * while there is nothing to analyse yet, and gives way between steps.
 */
export async function warmUp(signal: AbortSignal): Promise<void> {
  for (const step of STEPS) {
    await new Promise((resolve) => setTimeout(resolve));
    if (signal.aborted) return;
    step();
  }
}
