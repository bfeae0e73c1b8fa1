import { describe, expect, test } from "vitest";
import { analyzeSources, operationOf, routesOf } from "../support/analyze";

const details = (operation) => Object.fromEntries(operation.details.map(({ name, value }) => [name, value]));

describe("services", () => {
  const sources = {
    "shop/Stock.java": `package shop;
      /** Stock levels. */
      public interface Stock extends Finder<Item> {
        /** Reserves items.
         * @throws IllegalStateException when sold out */
        java.util.concurrent.CompletableFuture<Item> reserve(long id, String... notes);
      }
      interface Finder<T> { T find(long id); static void helper() {} }
      class Item { public String name; }`,
    "shop/StockImpl.java": `package shop;
      @org.apache.dubbo.config.annotation.DubboService(version = "1.1", group = "eu")
      public class StockImpl implements Stock {
        public java.util.concurrent.CompletableFuture<Item> reserve(long id, String... notes) { return null; }
        /** From the cache. */
        public Item find(long id) { return null; }
        public void warmUp() {}
      }`,
  };

  test("a Dubbo implementation is documented as its interface", () => {
    const model = analyzeSources(sources);
    const reserve = operationOf(model, "RPC Stock.reserve");
    expect(routesOf(model)).toEqual(["RPC Stock.find", "RPC Stock.reserve"]);
    expect(model.groups).toMatchObject([{ name: "Stock", description: "Stock levels." }]);
    expect(details(reserve)).toEqual({ Service: "shop.Stock", Protocol: "dubbo", Version: "1.1", Group: "eu" });
    expect(reserve).toMatchObject({
      summary: "Reserves items.",
      signature: "CompletableFuture<Item> reserve(long id, String... notes)",
      responses: [
        { status: "result", contents: [{ type: { id: "Item" } }] },
        { status: "error", causes: [{ exception: "java.lang.IllegalStateException", message: "when sold out" }] },
      ],
    });
    expect(operationOf(model, "RPC Stock.find")).toMatchObject({
      summary: "From the cache.",
      signature: "Item find(long id)",
    });
  });

  test("filters apply", () => {
    expect(routesOf(analyzeSources(sources, { exclude: { packages: ["shop.Stock.find"] } }))).toEqual([
      "RPC Stock.reserve",
    ]);
  });

  test("Dubbo's @Service counts, and Spring's does not", () => {
    const service = (home) =>
      `package shop; import ${home}.Service; @Service public class Mail { public void send() {} }`;
    expect(routesOf(analyzeSources(service("com.alibaba.dubbo.config.annotation")))).toEqual(["RPC Mail.send"]);
    expect(routesOf(analyzeSources(service("org.springframework.stereotype")))).toEqual([]);
  });

  test("plain types are chosen by tag or setting, or offered", () => {
    const plain = { "shop/Stock.java": sources["shop/Stock.java"] };
    expect(routesOf(analyzeSources(plain))).toEqual([]);
    expect(routesOf(analyzeSources(plain, { serviceInterfaces: ["shop.*"] }))).toHaveLength(2);
    expect(routesOf(analyzeSources(plain, {}, { offerInterfaces: true }))).toHaveLength(2);
    expect(routesOf(analyzeSources("/** @javadoc */ class Tool { public void run() {} void hidden() {} }"))).toEqual([
      "RPC Tool.run",
    ]);
  });
});

describe("WebSocket", () => {
  test("@ServerEndpoint", () => {
    const model = analyzeSources(
      `package chat; import jakarta.websocket.*; import jakarta.websocket.server.*;
      /** A chat room. */
      @ServerEndpoint(value = "/rooms/{room}/{nick}", subprotocols = "v1", encoders = NoteEncoder.class)
      public class Room {
        /** @param id its number */
        @OnOpen public void open(Session session, @PathParam("room") long id) {}
        @OnMessage public void say(Session session, Line line) {}
        @OnMessage public void upload(byte[] bytes) {}
      }
      class Line { public String text; }
      class Note { public String from; }
      abstract class NoteEncoder implements Encoder.Text<Note> {}`,
      { servers: [{ url: "https://chat.example" }] },
    );
    expect(model.operations).toMatchObject([
      {
        kind: "message",
        summary: "A chat room.",
        parameters: [
          { name: "room", description: "its number", type: { name: "integer" } },
          { name: "nick", required: true, type: { name: "string" } },
        ],
        body: { contents: [{ type: { id: "Line" } }] },
        responses: [{ contents: [{ type: { id: "Note" } }] }],
      },
    ]);
    expect(details(model.operations[0])).toMatchObject({
      URI: "wss://chat.example/rooms/{room}/{nick}",
      Subprotocols: "v1",
    });
    expect(model.diagnostics).toMatchObject([{ code: "websocket-message", subject: "upload" }]);
  });

  test("@MessageMapping", () => {
    const model = analyzeSources(`package chat;
      import org.springframework.messaging.handler.annotation.*;
      import org.springframework.messaging.simp.annotation.*;
      @org.springframework.web.socket.config.annotation.EnableWebSocketMessageBroker
      class Broker {
        static final String PREFIX = "/app";
        void configure(Registry registry) { registry.setApplicationDestinationPrefixes(PREFIX); registry.addEndpoint("/ws"); }
      }
      @MessageMapping("/chat") class Chat {
        @MessageMapping("/{room}") @SendTo("/topic/lines")
        Line say(java.security.Principal user, @DestinationVariable String room, @Header("lang") String language, Line line) { return line; }
        @MessageMapping("echo") Line echo(Line line) { return line; }
        @MessageMapping("me") @SendToUser Line me() { return null; }
        @MessageMapping("quiet") void quiet(Line line) {}
        @SubscribeMapping("history") java.util.List<Line> history() { return null; }
      }
      class Line { public String text; }`);
    expect(model.operations.map(({ method, path, destinations }) => [method, path, ...destinations])).toEqual([
      ["SEND", "/app/chat/{room}", "/topic/lines"],
      ["SEND", "/app/chat/echo", "/topic/chat/echo"],
      ["SEND", "/app/chat/me", "/user/queue/chat/me"],
      ["SEND", "/app/chat/quiet"],
      ["SUBSCRIBE", "/app/chat/history"],
    ]);
    expect(model.operations[0]).toMatchObject({
      parameters: [
        { name: "room", in: "path" },
        { name: "lang", in: "header", required: true },
      ],
      body: { contents: [{ type: { id: "Line" } }] },
    });
    expect(details(model.operations[0])["Connect at"]).toBe("/ws");
  });
});

describe("management", () => {
  const summary = ({ operations }) =>
    operations.map(({ member, name, valueType, isWritable }) => [member, name, valueType, isWritable]);

  test("an MBean's accessors are attributes", () => {
    const model = analyzeSources(`public interface CacheMXBean {
      int getSize(); void setSize(int size); boolean isWarm(); void setSeed(long seed); String getEntry(String key); void clear();
    }`);
    expect(summary(model)).toEqual([
      ["attribute", "Size", "int", true],
      ["attribute", "Warm", "boolean", false],
      ["attribute", "Seed", "long", true],
      ["operation", "getEntry", "java.lang.String", undefined],
      ["operation", "clear", "void", undefined],
    ]);
  });

  test("@ManagedResource exposes what is annotated", () => {
    const model = analyzeSources(`import org.springframework.jmx.export.annotation.*;
      @ManagedResource(objectName = "shop:name=Pool", description = "Connections")
      public class Pool {
        @ManagedAttribute(description = "In use") public int getBusy() { return 0; }
        public void setBusy(int busy) {}
        @ManagedOperation
        @ManagedOperationParameters(@ManagedOperationParameter(name = "count", description = "How many"))
        public void grow(int n) {}
      }`);
    expect(summary(model)).toEqual([
      ["attribute", "Busy", "int", false],
      ["operation", "grow", "void", undefined],
    ]);
    expect(model.operations).toMatchObject([
      { summary: "In use", topic: "shop:name=Pool" },
      { parameters: [{ name: "count", description: "How many" }] },
    ]);
  });
});
