import { expect, test } from "vitest";
import { allFiles, lastingEdits, NO_SOURCES, withAdded, withReplaced } from "../../src/storage";
import { sourceFiles } from "../support/sources";

const batch = (files) => ({ files: sourceFiles(files), diagnostics: [] });
const texts = (sources) => Object.fromEntries(allFiles(sources).map(({ path, text }) => [path, text]));
const shop = withReplaced(NO_SOURCES, batch({ "pom.xml": "shop", "src/a/Order.java": "package a; class Order {}" }));

test("a loose file replaces the one of its name and package, and no other", () => {
  expect(texts(withAdded(shop, batch({ "Order.java": "package a; record Order() {}" })))).toEqual({
    "pom.xml": "shop",
    "src/a/Order.java": "package a; record Order() {}",
  });
  expect(Object.keys(texts(withAdded(shop, batch({ "Order.java": "package b;" }))))).toHaveLength(3);
});

test("another module's files do not replace the project's own, though their paths are the same", () => {
  const added = withAdded(shop, batch({ "pom.xml": "billing", "src/a/Order.java": "package a;" }), "billing");
  expect(texts(added)).toEqual({
    ...texts(shop),
    "billing/pom.xml": "billing",
    "billing/src/a/Order.java": "package a;",
  });
});

test("adding what the project has already changes nothing", () => {
  expect(withAdded(shop, shop, "shop")).toEqual(shop);
});

test("added sources outlast a new version, unless it brings them itself", () => {
  const added = withAdded(shop, batch({ "Tax.java": "package t; class Tax {}", "Fee.java": "package t;" }), "lib");
  const next = withReplaced(added, batch({ "src/t/Fee.java": "package t; class Fee {}" }));
  expect(Object.keys(texts(next))).toEqual(["src/t/Fee.java", "lib/Tax.java"]);
});

test("an edit lasts until the file under it changes", () => {
  const edits = sourceFiles({ "pom.xml": "edited", "src/a/Order.java": "edited" });
  const next = withReplaced(shop, batch({ ...texts(shop), "pom.xml": "newer" }));
  expect(lastingEdits(edits, shop, next).map(({ path }) => path)).toEqual(["src/a/Order.java"]);
});
