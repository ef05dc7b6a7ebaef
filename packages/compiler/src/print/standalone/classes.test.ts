import { expect, test } from "vitest";
import { build, outcomeOf, problemsOf } from "../../../test/project.ts";

const standalone = (sources, request) => build(sources, { standalone: true, ...request });

const SOURCE = `
class Store<T> {
  protected items: T[] = [];
  add(item: T) { this.items.push(item); return this; }
}
/** A queue. @variadic */
export class Queue<const Tag extends string = "any"> extends Store<number> {
  static #made = 0;
  static limit = 3;
  #name: string;
  constructor(name: string, readonly tag?: Tag) { super(); this.#name = name; Queue.#made++; this.take(0); }
  static get made() { return this.#made; }
  static of(name: string) { this.#made += 10; return new Queue(name); }
  get name() { return this.#name; }
  take(/** @minimum 1 */ count = 1) { return this.items.splice(0, count); }
  clear() { return this.take(0); }
  isFull() { return this.items.length >= Queue.limit; }
}
export const make = () => new Queue("own");`;

test("a class is an ordinary one, with private members, statics and getters", () => {
  const project = standalone(SOURCE);
  const { Queue, make } = project.api;
  expect(project.text).toContain(
    '/** A queue. */\nexport class Queue<const Tag extends string = "any"> extends QueueBase<Tag> {',
  );
  expect(project.text).toContain("override add(item: number): this {");
  const queue = new Queue("a").add(1);
  expect([queue.name, Queue.name, Queue.of("b").name, Queue.made]).toEqual(["a", "Queue", "b", 12]);
  Queue.limit = 1;
  expect(queue.isFull()).toBe(true);
  expect(
    [() => new Queue(1), () => queue.add("a"), () => queue.take(0), () => Queue.of()].map(
      outcomeOf,
    ),
  ).toEqual(["type name", "type item", "range count", "missing name"]);
  class Sub extends Queue {}
  expect([
    make() instanceof Queue,
    make() instanceof Sub,
    new Sub("a") instanceof Queue,
    {} instanceof Queue,
  ]).toEqual([true, false, true, false]);
});

test("its own calls are not refused, even after one has thrown", () => {
  const { Queue } = standalone(SOURCE).api;
  const queue = new Queue("a");
  expect(queue.clear()).toEqual([]);
  expect(() => Queue.prototype.clear.call(null)).toThrow(/null/);
  expect(outcomeOf(() => queue.take(0))).toBe("range count");
});

test("a consumer can override, and the module's own instances have its type", () => {
  const program = `
    export class Logged extends api.Queue<"log"> {
      override take(count?: number): number[] { return [...this.items, ...super.take(count)]; }
    }
    export const own: api.Queue = api.make();
    new api.Queue("a", "b").add(1).tag satisfies "b" | undefined;`;
  expect(standalone(SOURCE).errors(program)).toEqual([]);
});

test("methods and constructors skip by type, and have overloads", () => {
  const project = standalone(`/** @variadic skipByType */
    export class Client {
      constructor(readonly port = 80, readonly host = "local") {}
      send(retries = 0, body?: string) { return [retries, body]; }
      read(size: number): string;
      read(until: string): string;
      read(what: unknown) { return String(what); }
    }`);
  const client = new project.api.Client("db");
  expect([client.port, client.host, client.send("a"), client.read(1)]).toEqual([
    80,
    "db",
    [0, "a"],
    "1",
  ]);
  expect([() => client.send(true), () => client.read(true)].map(outcomeOf)).toEqual([
    "type",
    "no-match",
  ]);
  expect(project.errors('new api.Client("db").send("a");')).toEqual([]);
});

test("abstract and optional methods are left to the subclass", () => {
  const project = standalone(`/** @variadic */
    export abstract class Shape { abstract area(scale: number): number; drawn?(times: number): void; twice(scale: number) { return 2 * this.area(scale); } }`);
  expect(Object.getOwnPropertyNames(project.api.Shape.prototype)).toEqual(["constructor", "twice"]);
  expect(
    project.errors(
      "export class Dot extends api.Shape { override area(): number { return 0; } }\n// @ts-expect-error\nnew api.Shape();",
    ),
  ).toEqual([]);
});

test("a class that cannot be repeated keeps the plain one's type, with a note", () => {
  const source = (mark) => `/** @variadic ${mark} */
    export class Token { private constructor(readonly id: number) {} static of(id = 1, name = "") { return new Token(id); } is(id: number) { return id === this.id; } }`;
  const project = standalone(source(""));
  expect(project.notes.map(({ message }) => message)).toEqual([
    "the output declares Token with typeof, as it can extend only a declared class whose constructor is public",
  ]);
  expect([project.api.Token.of(2).is(2), outcomeOf(() => project.api.Token.of("a"))]).toEqual([
    true,
    "type id",
  ]);
  expect(project.errors("export const token: api.Token = api.Token.of(1);")).toEqual([]);
  expect(problemsOf(source("skipByType"), { standalone: true })).toEqual([
    expect.stringContaining("cannot write the overloads of Token"),
  ]);
});

test("what only a declaration file has does not stop the rest from loading", () => {
  const sources = {
    "api.d.ts":
      "export class Lost { constructor(a: 1); } export const gone: { (a: 1): void; b: 2 }; export function f(a: 1): 1;",
    "api.js": "export const f = (a) => a;",
  };
  expect(standalone(sources, { entry: "api.js", all: true }).api.f(1)).toBe(1);
});
