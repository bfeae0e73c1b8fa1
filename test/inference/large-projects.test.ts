import { expect, test } from "vitest";
import { analyze } from "../../src/analysis";

const text = `
import jakarta.ws.rs.*;
interface Store<T> { void keep(); }
class Shelf implements Store<String> { public void keep() { throw new WebApplicationException(409); } }
class Rules {
    static void checkOpen() { if (closed) throw new WebApplicationException(423); }
    static void convert() { if (odd) throw new WebApplicationException(415); }
}
class Orders {
    void place() { Rules.checkOpen(); Rules.convert(); reserve(); }
    private void reserve() { if (sold) throw new WebApplicationException(410); }
}
@Path("orders") class Shop {
    Orders orders;
    Store<String> store;
    @POST public void place() { orders.place(); store.keep(); }
}`;

function statusesBeside(count) {
  const others = Array.from({ length: count }, (_, n) => ({ path: `Other${n}.java`, text: `class Other${n} {}` }));
  const { operations } = analyze([{ path: "Shop.java", text }, ...others], {});
  return operations[0].responses.map(({ status }) => status);
}

test("a small project is followed through generic types and static helpers", () => {
  expect(statusesBeside(0)).toEqual(["204", "409", "410", "415", "423"]);
});

test("a large project is followed through a service's own methods and checks only", () => {
  expect(statusesBeside(2000)).toEqual(["204", "410", "423"]);
});
