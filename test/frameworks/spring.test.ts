import { describe, expect, test } from "vitest";
import { analyzeSources, operationOf, routesOf } from "../support/analyze";
import { analyzeWith, bodyOf, parametersOf, properties, responsesOf, SPRING } from "./support";

const HAT = "record Hat(String name) {}";
const controller = (members, rest = "", others = {}, imports = "") =>
  analyzeWith(SPRING + imports, `@RestController class Hats { ${members} } ${HAT} ${rest}`, others);
const only = (...given) => controller(...given).operations[0];

describe("routes", () => {
  test("a pasted method is an endpoint", () => {
    const model = analyzeSources(`@GetMapping("/hats/{id}") public String find(@PathVariable long id) { return ""; }`);
    expect(model.operations.map((one) => [one.id, parametersOf(one)])).toEqual([["get-hats-id", ["path:id!"]]]);
  });

  test("a mapping with no method shows the one that its arguments suggest", () => {
    const model = controller(`
      @RequestMapping("/a") void a() {}
      @RequestMapping("/b") void b(@RequestBody Hat hat) {}`);
    expect(routesOf(model)).toEqual(["GET /a", "POST /b"]);
    expect(model.operations.map((one) => one.isAnyMethod)).toEqual([true, true]);
  });

  test("handlers that share a route are variants, and conditions become parameters", () => {
    const { operations } = controller(`
      @GetMapping(path = "/hats", params = {"type=csv", "!draft"}, headers = "Accept=text/csv") String csv() {}
      @GetMapping(path = "/hats", headers = "X-Shop") Hat json() {}`);
    expect(operations.map(parametersOf)).toEqual([["query:type!"], ["header:X-Shop!"]]);
    expect(operations.map((one) => one.id)).toEqual(["get-hats", "get-hats-json"]);
    expect(operations[0].conditions.map((one) => one.text)).toEqual(["type=csv", "!draft"]);
    expect(responsesOf(operations[0])).toEqual(["200 text/csv string"]);
  });

  test("a version travels where the settings say", () => {
    const settings = properties("spring.mvc.apiversion.use.header=X-Version");
    const operation = only(`@GetMapping(path = "/hats", version = "2") void all() {}`, "", settings);
    expect(operation.conditions).toEqual([{ in: "version", text: "2" }]);
    expect(parametersOf(operation)).toEqual(["header:X-Version!"]);
  });

  test("placeholders, context path and servlet path", () => {
    const model = controller(
      '@GetMapping({"${hats}/${missing:all}", "${unset}/x"}) void all() {}',
      "",
      properties("hats=/caps\nserver.servlet.context-path=/shop/\nspring.mvc.servlet.path=/api\nserver.port=81"),
    );
    expect(routesOf(model)).toEqual(["GET /caps/all", "GET /{unset}/x"]);
    expect(model.services).toMatchObject([{ basePath: "/shop/api", port: 81 }]);
    expect(model.diagnostics.map((one) => one.code)).toEqual(["placeholder-unknown"]);
  });

  test("a path variable that only one of the paths has is left out of the other", () => {
    const model = controller(
      `@GetMapping({"/hats", "/hats/{id:\\\\d+}"}) void a(@PathVariable(required = false) String id) {}`,
    );
    expect(model.operations.map(parametersOf)).toEqual([[], ["path:id!"]]);
    expect(model.operations[0].handler.strayPathVariables).toBeUndefined();
    expect(model.operations[1].parameters[0].type.constraints).toEqual({ pattern: "\\d+" });
  });

  test("views are not endpoints", () => {
    const model = analyzeWith(
      SPRING,
      `@Controller class Pages {
        @GetMapping("/page") String page() { return "page"; }
        @GetMapping("/index") void index(Writer out) { out.write("<html>"); }
        @GetMapping("/export") void export(OutputStream out) { report.writeTo(out); }
        @GetMapping("/body") @ResponseBody String body() { return ""; }
        @GetMapping("/entity") ResponseEntity<String> entity() { return null; }
      }`,
    );
    expect(routesOf(model)).toEqual(["GET /body", "GET /entity", "GET /export"]);
  });

  test("springdoc's filters apply", () => {
    const settings = properties("springdoc.pathsToMatch=/api/**\nspringdoc.paths-to-exclude[0]=/api/old/*");
    const model = controller(`@GetMapping({"/api/a", "/api/old/b", "/other"}) void a() {}`, "", settings);
    expect(routesOf(model)).toEqual(["GET /api/a"]);
  });
});

describe("path prefixes", () => {
  const routes = (configuration, others = {}) =>
    routesOf(
      controller(
        `@GetMapping("/hats") void a() {}`,
        configuration,
        others,
        "import org.springframework.beans.factory.annotation.Value; import org.springframework.boot.context.properties.ConfigurationProperties;",
      ),
    );
  const adding = (call, fields = "") =>
    `class Web { ${fields} void configurePathMatch(PathMatchConfigurer c) { ${call}; } }`;

  test.each([
    ["HandlerTypePredicate.forAnnotation(RestController.class)", "GET /api/hats"],
    [
      'HandlerTypePredicate.forBasePackage("shop").and(HandlerTypePredicate.forBasePackage("x").negate())',
      "GET /api/hats",
    ],
    ['HandlerTypePredicate.forBasePackage("other")', "GET /hats"],
    ['t -> t.isAnnotationPresent(RestController.class) && !t.getPackageName().startsWith("shop")', "GET /hats"],
    ["t -> true", "GET /api/hats"],
  ])("%s", (predicate, route) => {
    expect(routes(adding(`c.addPathPrefix("/api", ${predicate})`))).toEqual([route]);
  });

  test("from @Value", () => {
    const configuration = adding("c.addPathPrefix(prefix, t -> true)", '@Value("${api.prefix}") String prefix;');
    expect(routes(configuration, properties("api.prefix=/v9"))).toEqual(["GET /v9/hats"]);
  });

  test("from a properties bean, through a helper", () => {
    const configuration = `
      @ConfigurationProperties("web") class Props { Area admin = new Area("/admin", "**.shop.**"); }
      class Area { String prefix; String packages; Area(String prefix, String packages) { this.prefix = prefix; this.packages = packages; } }
      class Web {
        Props props;
        void configurePathMatch(PathMatchConfigurer c) { add(c, props.getAdmin()); }
        void add(PathMatchConfigurer c, Area area) {
          c.addPathPrefix(area.getPrefix(), t -> matcher.match(area.getPackages(), t.getPackage().getName()));
        }
      }`;
    expect(routes(configuration)).toEqual(["GET /admin/hats"]);
    expect(routes(configuration, properties("web.admin.prefix=/office"))).toEqual(["GET /office/hats"]);
  });

  test("set in an anonymous class", () => {
    const configuration = `@ConfigurationProperties("web") class Props { String prefix = "/v2"; }
      class Web { WebMvcRegistrations registrations(Props props) { return new WebMvcRegistrations() {
        public Object getRequestMappingHandlerMapping() { mapping.setPathPrefixes(Map.of(props.getPrefix(), t -> true)); }
      }; } }`;
    expect(routes(configuration)).toEqual(["GET /v2/hats"]);
  });

  test("one that cannot be followed is reported", () => {
    const model = controller(`@GetMapping("/hats") void a() {}`, adding('c.addPathPrefix("/api", rules.current())'));
    expect(routesOf(model)).toEqual(["GET /hats"]);
    expect(model.diagnostics.map((one) => one.code)).toEqual(["prefix-unknown"]);
  });
});

describe("arguments", () => {
  test("Pageable, with its defaults", () => {
    const imports = "import org.springframework.data.domain.*; import org.springframework.data.web.*;";
    const { parameters } = only(
      `@GetMapping void a(@PageableDefault(size = 5, sort = "name") Pageable page) {}`,
      "",
      {},
      imports,
    );
    expect(parameters.map((one) => [one.name, one.default])).toEqual([
      ["page", 0],
      ["size", 5],
      ["sort", ["name,ASC"]],
    ]);
  });

  test("headers, cookies and matrix variables; maps of all of them are not parameters", () => {
    const operation =
      only(`@GetMapping("/{id}") void a(@MatrixVariable int size, @CookieValue(required = false) String seen,
      @RequestHeader("X-Shop") Optional<String> shop, @RequestParam Map<String, String> all) {}`);
    expect(parametersOf(operation)).toEqual(["path:id!", "matrix:size!", "cookie:seen", "header:X-Shop"]);
  });

  test("what the project's resolvers supply is not sent", () => {
    const resolvers = `
      @interface Current {}
      record Tenant(String id) {}
      class A implements HandlerMethodArgumentResolver {
        public boolean supportsParameter(MethodParameter p) { return p.hasParameterAnnotation(Current.class) && p.getParameterType() == Hat.class; }
      }
      class B implements HandlerMethodArgumentResolver {
        public boolean supportsParameter(MethodParameter p) { return Tenant.class.equals(p.getParameterType()); }
      }`;
    const imports = "import org.springframework.web.method.support.HandlerMethodArgumentResolver;";
    const operation = only(
      "@GetMapping void a(@Current Long user, Tenant tenant, @LoginUser Hat owner, Hat hat) {}",
      resolvers,
      {},
      imports,
    );
    expect(parametersOf(operation)).toEqual(["query:name"]);
  });

  test("a query object's file is not sent in a GET, and a map takes a whole form", () => {
    const { operations } = controller(
      `@GetMapping("/a") void a(Upload upload) {}
       @PostMapping(path = "/b", consumes = "application/x-www-form-urlencoded") void b(@RequestParam Map<String, String> all) {}`,
      "record Upload(String title, MultipartFile scan) {}",
    );
    expect(operations.map(parametersOf)).toEqual([["query:title"], []]);
    expect(operations.map(bodyOf)).toEqual([undefined, "application/x-www-form-urlencoded map"]);
  });

  test("forms and uploads", () => {
    const { operations } = controller(
      `@PostMapping(path = "/a", consumes = MediaType.APPLICATION_FORM_URLENCODED_VALUE) void a(@RequestParam int size) {}
       @PostMapping("/b") void b(Upload upload) {}`,
      "record Upload(String title, List<MultipartFile> scans) {}",
    );
    expect(operations.map(bodyOf)).toEqual([
      "application/x-www-form-urlencoded {size: integer}",
      "multipart/form-data {title: string, scans: binary[]}",
    ]);
  });
});

test.each([
  ["Flux<Hat>", "", "200 application/json Hat[]"],
  ["Flux<Hat>", '(produces = "application/x-ndjson")', "200 application/x-ndjson Hat"],
  ["Flux<ServerSentEvent<Hat>>", "", "200 text/event-stream Hat"],
  ["Mono<ResponseEntity<Resource>>", "", "200 application/octet-stream binary"],
  ["Mono<Void>", "", "200"],
  ["String", "", "200 text/plain string"],
])("a result of %s %s", (type, attributes, response) => {
  const imports =
    "import reactor.core.publisher.*; import org.springframework.http.codec.*; import org.springframework.core.io.Resource;";
  expect(responsesOf(only(`@GetMapping${attributes} ${type} a() { return service.get(); }`, "", {}, imports))).toEqual([
    response,
  ]);
});

describe("router functions", () => {
  const imports = `${SPRING} import org.springframework.web.reactive.function.server.*; import reactor.core.publisher.*;`;
  const router = (body) =>
    analyzeWith(
      imports,
      `${HAT}
       class Routes { RouterFunction<ServerResponse> routes(HatHandler hats) { ${body} } }
       class HatHandler {
         /** Finds a hat. */
         Mono<ServerResponse> find(ServerRequest request) { request.queryParam("size"); return null; }
         Mono<ServerResponse> add(ServerRequest request) { return request.bodyToMono(Hat.class).flatMap(this::save); }
       }`,
    );

  test("built with nesting", () => {
    const model = router(`return RouterFunctions.route()
      .path("/hats", b -> b.GET("/{id}", accept(MediaType.APPLICATION_JSON), hats::find).POST("", r -> hats.add(r)))
      .GET("/ping", r -> ServerResponse.ok().build()).build();`);
    expect(routesOf(model)).toEqual(["GET /hats/{id}", "GET /ping", "POST /hats"]);
    expect(operationOf(model, "GET /hats/{id}").summary).toMatch(/^Finds a hat/);
    expect(parametersOf(operationOf(model, "GET /hats/{id}"))).toEqual(["path:id!", "query:size"]);
    expect(bodyOf(operationOf(model, "POST /hats"))).toBe("application/json Hat");
  });

  test("composed of predicates", () => {
    const model = router(
      `return nest(path("/v1"), route(GET("/a").or(GET("/b")), hats::find).andRoute(method(HttpMethod.PUT), hats::add));`,
    );
    expect(routesOf(model)).toEqual(["GET /v1/a", "GET /v1/b", "PUT /v1"]);
  });

  test("with a predicate and a function in variables, and a published result", () => {
    const model = router(`RequestPredicate json = accept(APPLICATION_JSON); Flux<Hat> all = store.all();
      return route().GET("/hats", json, r -> ok().body(all, Hat.class)).PUT("/hats", Shared.SAVE).build();`);
    expect(routesOf(model)).toEqual(["GET /hats", "PUT /hats"]);
    expect(responsesOf(model.operations[0])).toEqual(["200 application/json Hat[]"]);
  });

  test("routes that double at each step cost that router alone", () => {
    const steps = Array.from({ length: 40 }, (_, n) => `var r${n + 1} = r${n}.and(r${n});`).join("");
    const model = router(`var r0 = route(GET("/a"), hats::find); ${steps} return r40;`);
    expect(model.diagnostics.map((one) => one.code)).toEqual(["handler-failed"]);
  });

  test("a path that is computed is reported", () => {
    const model = router("return route().GET(registry.next(), hats::find).build();");
    expect([model.operations, model.diagnostics.map((one) => one.code)]).toEqual([[], ["route-unreadable"]]);
  });
});

test("a generated interface with nothing that implements it is documented by its signatures", () => {
  const { operations } = analyzeWith(
    SPRING,
    `${HAT} interface HatsApi {
       @GetMapping("/hats") default ResponseEntity<Hat> find() { return new ResponseEntity<>(HttpStatus.NOT_IMPLEMENTED); }
     }`,
  );
  expect(operations.map(responsesOf)).toEqual([["200 application/json Hat"]]);
});
