import { expect, test } from "vitest";
import { analyzeSources, operationOf, routesOf } from "../support/analyze";
import { analyzeWith, bodyOf, JAX_RS, parametersOf, properties, responsesOf } from "./support";

const resource = (members, rest = "", imports = "", others = {}) =>
  analyzeWith(JAX_RS + imports, `@Path("hats") class Hats { ${members} } record Hat(String name) {} ${rest}`, others);
const only = (...given) => resource(...given).operations[0];

test("a pasted method is an endpoint", () => {
  const model = analyzeSources(`@DELETE @Path("/hats/{id}") public void remove(@PathParam("id") long id) {}`);
  expect([routesOf(model), responsesOf(model.operations[0])]).toEqual([["DELETE /hats/{id}"], ["204"]]);
});

test("web.xml outranks @ApplicationPath", () => {
  const application = '@ApplicationPath("api") class Shop extends Application {}';
  const webXml = `<web-app><servlet><servlet-name>shop.Shop</servlet-name></servlet>
    <servlet-mapping><servlet-name>shop.Shop</servlet-name><url-pattern>/rest/*</url-pattern></servlet-mapping></web-app>`;
  const basePath = (others) => resource("@GET public void a() {}", application, "", others).services[0].basePath;
  expect(basePath({})).toBe("/api");
  expect(basePath({ "src/main/webapp/WEB-INF/web.xml": webXml })).toBe("/rest");
  expect(basePath(properties("quarkus.http.root-path=/shop"))).toBe("/shop/api");
});

test("annotations are inherited from an interface", () => {
  const model = analyzeWith(
    JAX_RS,
    `@Path("caps") @Produces("text/csv") interface Caps { @GET @Path("{id}") String find(@PathParam("id") int id); }
     class CapsImpl implements Caps { public String find(int id) { return ""; } }`,
  );
  expect(model.operations.map((one) => [one.handler.className, parametersOf(one), responsesOf(one)])).toEqual([
    ["shop.CapsImpl", ["path:id!"], ["200 text/csv string"]],
  ]);
});

test("a recursive locator is followed once, and one that returns Object by its body", () => {
  const model = resource(
    '@Path("tree") public Object tree() { return new Node(); } @Path("lost") public Object lost() { return find(); }',
    'class Node { @GET public void get() {} @Path("{child}") public Class<Node> child() { return Node.class; } }',
  );
  expect(routesOf(model)).toEqual(["GET /hats/tree", "GET /hats/tree/{child}"]);
  expect(model.diagnostics.map((one) => one.code)).toEqual(["locator-unresolved"]);
});

test("locators that all lead to each other end at the limit", () => {
  const locators = Array.from({ length: 12 }, (_, n) => `@Path("l${n}") public Hats l${n}() { return this; }`);
  const model = resource(`@GET public void get() {} ${locators.join("")}`);
  expect(model.diagnostics.map((one) => one.code)).toContain("locator-limit");
});

test("parameters on fields, setters and constructors; injected ones are not sent", () => {
  const operation = only(
    `@HeaderParam("X-Shop") String shop;
     Hats(@CookieParam("seen") String seen) {}
     @MatrixParam("size") public void setSize(int size) {}
     @GET public void a(@Context UriInfo uri, @Auth Hat user) {}`,
    "",
    "import io.dropwizard.auth.Auth;",
  );
  expect([parametersOf(operation), operation.body]).toEqual([
    ["header:X-Shop", "matrix:size", "cookie:seen"],
    undefined,
  ]);
});

test("CXF's empty name spreads a bean", () => {
  const operation = only(
    '@GET public void a(@QueryParam("") Filter filter) {}',
    "record Filter(int size, Hat like) {}",
  );
  expect(parametersOf(operation)).toEqual(["query:size", "query:like.name"]);
});

test("a custom verb", () => {
  expect(routesOf(resource("@Purge public void a() {}", '@HttpMethod("PURGE") @interface Purge {}'))).toEqual([
    "PURGE /hats",
  ]);
});

test.each([
  [
    "org.glassfish.jersey.media.multipart",
    '@FormDataParam("scan") InputStream in, @FormDataParam("scan") FormDataContentDisposition about, @FormDataParam("hat") Hat hat',
  ],
  ["org.apache.cxf.jaxrs.ext.multipart", '@Multipart("scan") Attachment scan, @Multipart("hat") Hat hat'],
  ["org.jboss.resteasy.reactive", '@RestForm File scan, @RestForm @PartType("application/json") Hat hat'],
  ["org.jboss.resteasy.annotations.providers.multipart", "@MultipartForm Upload upload"],
])("multipart with %s", (name, parameters) => {
  const upload = 'class Upload { @FormParam("scan") @PartType("image/png") byte[] scan; @FormParam("hat") Hat hat; }';
  const operation = only(`@POST public void a(${parameters}) {}`, upload, `import ${name}.*;`);
  expect(bodyOf(operation)).toBe("multipart/form-data {scan: binary, hat: Hat}");
});

test("an AsyncResponse is neither a body nor a 204", () => {
  const operation = only("@GET public void a(@Suspended AsyncResponse later) { queue.add(later); }");
  expect([operation.body, responsesOf(operation)]).toEqual([undefined, ["200"]]);
});

test("Quarkus's annotations and wrappers", () => {
  const model = resource(
    `@GET @Path("{id}") Uni<RestResponse<Hat>> a(long id, @RestQuery String size, @RestHeader String userAgent) { return s.a(); }
     @POST @ResponseStatus(201) Multi<Hat> b(Hat hat) { return s.b(); }`,
    "",
    "import org.jboss.resteasy.reactive.*; import io.smallrye.mutiny.*;",
  );
  expect(parametersOf(operationOf(model, "GET /hats/{id}"))).toEqual(["path:id!", "query:size", "header:User-Agent"]);
  expect(model.operations.map(responsesOf)).toEqual([["200 application/json Hat"], ["201 application/json Hat[]"]]);
});

test("a statically imported constant does not hide the verb of its name", () => {
  const model = resource("@DELETE public void a() {}", "", "import static shop.security.Right.DELETE;");
  expect(routesOf(model)).toEqual(["DELETE /hats"]);
});

test("an interface that is handed to a client builder is called, not served", () => {
  const client = `@Path("caps") interface Caps { @GET void all(); }
    class Maker { Caps make() { return RestClientBuilder.newBuilder().build(Caps.class); } }`;
  const { operations } = resource("@GET public void a() {}", client);
  expect(operations.map((one) => [one.path, one.isCalled])).toEqual([
    ["/hats", undefined],
    ["/caps", true],
  ]);
});

test("an argument named like a variable that another binds is the body; a Cookie is text", () => {
  const operation = only(
    '@PUT @Path("{name}") public void a(@PathParam("name") String old, @CookieParam("k") Cookie k, String name) {}',
  );
  expect([operation.parameters.map((one) => one.type.name), bodyOf(operation)]).toEqual([
    ["string", "string"],
    "text/plain string",
  ]);
});
