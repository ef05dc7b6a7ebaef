import { promisify } from "node:util";
import { expect, test } from "vitest";
import { errorOf, faultOf, onEveryTier } from "../../test/calls.ts";
import { builder, fn, named, overload, partial, t } from "../index.ts";

const signature = fn("Client").param("host", t.string).param("port", t.int, { default: 80 });

class Base {
  static version = 1;
  close() {}
}

class Plain extends Base {
  static #count = 0;
  static defaults = { tls: false };
  #host;
  constructor(host, port) {
    super();
    this.#host = `${host}:${port}`;
    this.target = new.target;
    Plain.#count++;
  }
  static get count() {
    // biome-ignore lint/complexity/noThisInStatic: that is what is tested.
    return this.#count;
  }
  static reset() {
    // biome-ignore lint/complexity/noThisInStatic: that is what is tested.
    this.#count = 0;
  }
  static local() {
    return new this("localhost", 1);
  }
  get address() {
    return this.#host;
  }
}
const Client = signature.wrap(Plain);

test("a class stays a class, on every tier", () => {
  class Secure extends Client {
    constructor(host) {
      super(named({ host, port: 443 }));
    }
    get address() {
      return `https://${super.address}`;
    }
  }
  onEveryTier(() => {
    const [client, secure] = [new Client("db"), new Secure("db")];
    expect([client.address, client.target, secure.address, secure.target]).toEqual([
      "db:80",
      Plain,
      "https://db:443",
      Secure,
    ]);
    expect([
      client instanceof Plain,
      new Plain() instanceof Client,
      secure instanceof Client,
      client instanceof Secure,
    ]).toEqual([true, true, true, false]);
  });
  expect(Secure.local()).toBeInstanceOf(Secure);
  expect([Client.name, Client.length]).toEqual(["Client", 1]);
  expect(errorOf(() => new Client(1)).stack.split("\n")[2]).toContain("wrap.test.ts");
  expect(() => Client("db")).toThrow(/without 'new'/);
});

test("its statics are the class's own, private and inherited ones too", () => {
  Client.reset();
  new Client("db");
  Client.defaults = { tls: true };
  expect([Client.count, Client.version, Plain.defaults, Client.reset]).toEqual([
    1,
    1,
    { tls: true },
    Client.reset,
  ]);
});

test("the helpers make instances", () => {
  const made = [
    partial(Client, { port: 1 })("db"),
    builder(Client).host("db").port(1).build(),
    overload(Client)("db", 1),
  ];
  expect(made.map(({ address }) => address)).toEqual(["db:1", "db:1", "db:1"]);
});

test("an old-style constructor works with new, without it, and as a parent", () => {
  function Old(host, port) {
    if (!(this instanceof Old)) return new Old(host, port);
    this.address = `${host}:${port}`;
  }
  const Checked = signature.wrap(Old);
  function Child() {
    Checked.call(this, "child");
  }
  Child.prototype = Object.create(Checked.prototype);
  onEveryTier(() => {
    const all = [
      new Checked("db"),
      Checked("db"),
      new Child(),
      new (class extends Checked {})("db"),
    ];
    expect(all.map((each) => each instanceof Old && each.address)).toEqual([
      "db:80",
      "db:80",
      "child:80",
      "db:80",
    ]);
  });
  expect(faultOf(() => new Checked())).toBe("missing host");
});

test("a built-in is called or constructed as it was asked to be", () => {
  const Checked = fn("Number").param("text", t.string).wrap(Number);
  expect([Checked("1"), typeof new Checked("1"), Checked.EPSILON]).toEqual([
    1,
    "object",
    Number.EPSILON,
  ]);
});

test("a function keeps its own properties", async () => {
  const exists = (_, done) => done(true);
  exists.sync = () => true;
  Object.defineProperty(exists, promisify.custom, { value: async () => "custom" });
  const checked = fn("exists").param("path", t.string).param("done", t.func).wrap(exists);
  expect([checked.sync, Object.keys(checked)]).toEqual([exists.sync, ["sync"]]);
  expect(await promisify(checked)("a")).toBe("custom");
  const again = fn("outer").param("path", t.literal("a")).param("done", t.func).wrap(checked);
  expect([again.name, faultOf(() => again("b", () => {}))]).toEqual(["outer", "type path"]);
});

test("setting one of them leaves the original function alone", () => {
  const original = Object.freeze(Object.assign(() => 0, { sync: "plain" }));
  const checked = Object.assign(fn("f").wrap(original), { sync: "checked" });
  expect([checked.sync, original.sync]).toEqual(["checked", "plain"]);
});
