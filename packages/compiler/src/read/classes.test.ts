import { named } from "@variadic/core";
import { expect, test } from "vitest";
import { build, outcomeOf } from "../../test/project.ts";

const project = build({
  "entity.ts": "export interface Entity { id: string }",
  "api.ts": `import type { Entity } from "./entity.js";
    interface Keyed<K = string> extends Entity { key?: K; next?: Keyed }
    abstract class Base { describe(prefix: string) { return prefix; } }
    /** Holds items. @variadic */
    export class Store<T extends Keyed<number> = Keyed<number>, const L extends readonly Entity[] = []> extends Base {
      static #count = 0;
      static label = "store";
      #items: T[] = [];
      list?: L;
      constructor(/** @minLength 1 */ readonly name: string) { super(); Store.#count++; }
      static open(name: string) { return this.#count >= 0 ? new this(name) : undefined; }
      get size() { return this.#items.length; }
      add(item: T): this { this.#items.push(item); return this; }
      take(/** @minimum 1 */ count: number) { return this.#items.slice(0, count); }
      none() { return this.take(0); }
      async save(path: string) { return path; }
      override describe(prefix: string) { return super.describe(prefix) + this.name; }
      protected inner(a: string) { return a; }
    }
    export const makeStore = () => new Store("made");
    export class Partly {
      constructor(readonly a: string) {}
      /** @variadic */
      checked(a: string) { return a; }
      plain(a: string) { return a; }
    }
    /** @variadic */
    export class Failure extends Error {}`,
});
const { Store, Partly, Failure, makeStore } = project.api;

test("the constructor and the public methods are checked", async () => {
  const store = new Store(named({ name: "a" })).add({ id: "1" });
  expect([store.size, store.describe("-"), store.none(), store.inner(1)]).toEqual([1, "-a", [], 1]);
  expect([Store.label, Store.open("b").name, Store.name]).toEqual(["store", "b", "Store"]);
  const calls = [
    () => new Store(""),
    () => store.add({}),
    () => store.take(0),
    () => Store.open(1),
  ];
  expect(calls.map(outcomeOf)).toEqual(["range name", "type item", "range count", "type name"]);
  await expect(store.save(1)).rejects.toThrow('Store.save: "path" must be string');
});

test("instanceof holds for what the module makes itself", () => {
  expect([
    makeStore() instanceof Store,
    new Failure("a") instanceof Error,
    {} instanceof Store,
  ]).toEqual([true, true, false]);
});

test("a mark on a method checks that method alone", () => {
  const partly = new Partly(1);
  expect([() => partly.checked(1), () => partly.plain(1)].map(outcomeOf)).toEqual([
    "type a",
    "passes",
  ]);
});

test("a class keeps its types, and a consumer can override", () => {
  const program = `type Item = { id: string; n: number };
    export class Own extends api.Store<Item> {
      override take(count: number) { return super.take(count); }
    }
    export const stores: [api.Store, api.Store<Item>] = [api.makeStore(), new Own("a")];
    stores[1].take(1)[0]?.n.toFixed();
    // @ts-expect-error
    export type Wrong = api.Store<{ id: number }>;`;
  expect(project.errors(program)).toEqual([]);
});
