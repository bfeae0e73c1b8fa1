import { expect, test } from "vitest";
import { routesOf } from "../support/analyze";
import { analyzeWith, bodyOf, JAX_RS, parametersOf, responsesOf, SPRING } from "./support";

const under = (root, names) => names.map((name) => `import ${root}${name}.*;`).join("");
const FOLDERS = ["", ".media", ".responses", ".tags", ".security", ".enums", ".info", ".servers"];
const OPENAPI = SPRING + under("io.swagger.v3.oas.annotations", FOLDERS);
const MICROPROFILE = JAX_RS + under("org.eclipse.microprofile.openapi.annotations", [...FOLDERS, ".parameters"]);
const TYPES = "record Hat(String name) {} record Problem(String detail) {}";

test("OpenAPI 3: text, tags, parameters, responses, examples and hidden", () => {
  const model = analyzeWith(
    OPENAPI,
    `${TYPES}
     @ApiResponse(responseCode = "500", description = "Broken") @interface MayBreak {}
     @RestController @Tag(name = "Hats", description = "Headwear") @MayBreak class Api {
       @Operation(summary = "List", description = "All **hats**", operationId = "list", parameters = @Parameter(name = "X-Shop", in = ParameterIn.HEADER, required = true))
       @ApiResponse(responseCode = "200", content = @Content(array = @ArraySchema(schema = @Schema(implementation = Hat.class)), examples = @ExampleObject("[{\\"name\\": \\"fez\\"}]")))
       @ApiResponse(responseCode = "404", content = @Content(mediaType = "application/problem+json", schema = @Schema(implementation = Problem.class)))
       @GetMapping("/hats") Object list(@Parameter(description = "In cm", example = "58") Integer size, @Parameter(hidden = true) String debug) { return s.a(); }
       @Hidden @GetMapping("/a") void a() {}
       @Operation(hidden = true) @GetMapping("/b") void b() {}
     }`,
  );
  const [operation] = model.operations;
  expect(routesOf(model)).toEqual(["GET /hats"]);
  expect(model.groups).toMatchObject([{ name: "Hats", description: "Headwear" }]);
  expect(operation).toMatchObject({ name: "list", summary: "List", description: "All **hats**" });
  expect(parametersOf(operation)).toEqual(["query:size", "header:X-Shop!"]);
  expect(operation.parameters[0]).toMatchObject({ description: "In cm", example: 58 });
  expect(responsesOf(operation)).toEqual(["200 application/json Hat[]", "404 application/problem+json Problem", "500"]);
  expect(operation.responses[0].contents[0].examples).toEqual([{ value: [{ name: "fez" }] }]);
});

test("the API's title, servers and security", () => {
  const model = analyzeWith(
    OPENAPI,
    `@OpenAPIDefinition(info = @Info(title = "Shop", version = "2"), servers = @Server(url = "https://shop.example"), security = @SecurityRequirement(name = "key"))
     @SecurityScheme(name = "key", type = SecuritySchemeType.APIKEY, in = SecuritySchemeIn.QUERY, paramName = "k")
     @RestController class Api {
       @GetMapping("/a") void a() {}
       @GetMapping("/b") @SecurityRequirements void b() {}
       @GetMapping("/c") @SecurityRequirement(name = "oauth", scopes = "read") void c() {}
     }`,
  );
  expect(model.info).toMatchObject({ title: "Shop", version: "2", servers: [{ url: "https://shop.example" }] });
  expect(model.securitySchemes).toEqual([{ id: "key", kind: "apiKey", in: "query", name: "k" }]);
  expect(model.operations.map((one) => one.access.requirements)).toEqual([
    [[{ scheme: "key", scopes: [] }]],
    [],
    [[{ scheme: "oauth", scopes: ["read"] }]],
  ]);
});

test("an OpenAPI bean gives the title and the security schemes", () => {
  const model = analyzeWith(
    SPRING + under("io.swagger.v3.oas.models", ["", ".info", ".security"]),
    `@RestController class Api {
       @GetMapping("/a") void a() {}
       OpenAPI api() {
         String name = "jwt";
         return new OpenAPI().info(new Info().title("Shop").version("3").license(new License().name("MIT")))
           .addSecurityItem(new SecurityRequirement().addList(name))
           .components(new Components().addSecuritySchemes(name, new SecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer")));
       }
     }`,
  );
  expect(model.info).toMatchObject({ title: "Shop", version: "3", license: { name: "MIT" } });
  expect(model.securitySchemes).toEqual([{ id: "jwt", kind: "http", scheme: "bearer" }]);
  expect(model.operations[0].access.requirements).toEqual([[{ scheme: "jwt", scopes: [] }]]);
});

test("Swagger 1.5", () => {
  const model = analyzeWith(
    `${JAX_RS} import io.swagger.annotations.*;`,
    `${TYPES} @Api(tags = "Hats") @Path("hats") class Hats {
       @ApiOperation(value = "List", notes = "All of them", response = Hat.class, responseContainer = "List")
       @ApiImplicitParams({@ApiImplicitParam(name = "X-Shop", paramType = "header", dataType = "int"), @ApiImplicitParam(name = "size", dataType = "boolean", value = "In cm")})
       @ApiResponses(@ApiResponse(code = 404, message = "None"))
       @GET public Response list(@ApiParam(allowableValues = "range[50, 65]") @QueryParam("size") int size) { return s.a(); }
     }`,
  );
  const [operation] = model.operations;
  expect(operation).toMatchObject({ summary: "List", description: "All of them" });
  expect(operation.parameters).toMatchObject([
    { name: "size", description: "In cm", type: { name: "integer", constraints: { minimum: 50, maximum: 65 } } },
    { name: "X-Shop", in: "header", type: { name: "integer" } },
  ]);
  expect(responsesOf(operation)).toEqual(["200 application/json Hat[]", "404"]);
});

test("MicroProfile, with a reference to a component", () => {
  const [operation] = analyzeWith(
    MICROPROFILE,
    `${TYPES}
     @OpenAPIDefinition(info = @Info(title = "Shop"), components = @Components(responses =
       @APIResponse(name = "Gone", description = "No more", content = @Content(schema = @Schema(implementation = Problem.class)))))
     @Path("hats") class Hats {
       @POST @RequestBodySchema(Hat.class) @APIResponseSchema(value = Hat.class, responseCode = "201") @APIResponse(responseCode = "410", ref = "Gone")
       public Response add(String json) { return s.a(); }
     }`,
  ).operations;
  expect(bodyOf(operation)).toBe("application/json Hat");
  expect(responsesOf(operation)).toEqual(["201 application/json Hat", "410 application/json Problem"]);
});

test("Swagger's @RequestBody in place of Spring's is followed, and noted", () => {
  const [operation] = analyzeWith(
    OPENAPI,
    `${TYPES} @RestController class Api { @PostMapping void add(@io.swagger.v3.oas.annotations.parameters.RequestBody Hat hat) {} }`,
  ).operations;
  expect([parametersOf(operation), bodyOf(operation)]).toEqual([[], "application/json Hat"]);
  expect(operation.handler.contradictions).toEqual([expect.stringContaining("hat is documented as the body")]);
});

test("a hidden query object's properties can be listed one by one", () => {
  const [operation] = analyzeWith(
    OPENAPI,
    `record Filter(String name, int size) {}
     @RestController class Api { @GetMapping @Parameter(name = "size") void all(@Parameter(hidden = true) Filter filter) {} }`,
  ).operations;
  expect(parametersOf(operation)).toEqual(["query:size"]);
});

test("a raw class in an annotation gives way to the signature", () => {
  const [operation] = analyzeWith(
    OPENAPI,
    `${TYPES} record Page<T>(List<T> items) {}
     @RestController class Api {
       @ApiResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = Page.class)))
       @GetMapping Page<Hat> all() { return store.all(); }
     }`,
  ).operations;
  expect(operation.responses[0].contents[0].type.javaName).toBe("Page<Hat>");
});

test("a customizer's parameter is on every operation, unless it has a condition", () => {
  const [operation] = analyzeWith(
    SPRING + under("io.swagger.v3.oas.models", ["", ".parameters"]),
    `@RestController class Api {
       @GetMapping void a() {}
       OperationCustomizer headers() {
         return (operation, method) -> {
           operation.addParametersItem(new HeaderParameter().name("X-Trace").required(true));
           if (method.isSpecial()) operation.addParametersItem(new Parameter().in("query").name("special"));
           return operation;
         };
       }
     }`,
  ).operations;
  expect(parametersOf(operation)).toEqual(["header:X-Trace!"]);
});

test("a parameter that is named as in Java is not a second one", () => {
  const [operation] = analyzeWith(
    OPENAPI,
    `${TYPES} @RestController class Api {
       @Parameter(name = "idList", description = "Which") @Parameter(name = "hat")
       @GetMapping void all(@RequestParam("ids") List<Long> idList, Hat hat) {}
     }`,
  ).operations;
  expect([parametersOf(operation), operation.parameters[0].description]).toEqual([
    ["query:ids!", "query:name"],
    "Which",
  ]);
});

test("the project's own annotation passes its values on through @AliasFor", () => {
  const [operation] = analyzeWith(
    `${OPENAPI} import org.springframework.core.annotation.AliasFor;`,
    `@Operation(description = "Fixed") @interface Doc {
       @AliasFor(annotation = Operation.class, attribute = "summary") String value();
       @AliasFor(annotation = Operation.class, attribute = "description") String notes() default "";
     }
     @RestController class Api { @Doc("List hats") @GetMapping void a() {} }`,
  ).operations;
  expect(operation).toMatchObject({ summary: "List hats", description: "Fixed" });
});
