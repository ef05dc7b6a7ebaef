import { expect, test, vi } from "vitest";
import { faultOf, onEveryTier } from "../../test/calls.ts";
import { fn, named, SignatureError, t, wrapClass, wrapOverloads } from "../index.ts";

class Plain {
  static #made = 0;
  #items;
  constructor(...items) {
    this.#items = items;
    Plain.#made++;
  }
  static of(item) {
    // biome-ignore lint/complexity/noThisInStatic: that is what is tested.
    return this.#made >= 0 && new this(item);
  }
  get size() {
    return this.#items.length;
  }
  take(count) {
    return this.#items.slice(0, count);
  }
  none() {
    return this.take(0);
  }
}

const Queue = wrapClass(Plain, {
  new: [fn("Queue"), fn("Queue").param("a", t.string).param("b", t.string)],
  methods: {
    take: fn("take")
      .param("count", t.limit(t.int, { min: 1 }))
      .asWritten(),
    none: fn("none").asWritten(),
    absent: fn("absent").asWritten(),
  },
  statics: { of: fn("of").param("item", t.string).asWritten() },
});

test("the constructor, the methods and the statics are checked", () => {
  onEveryTier(() => {
    const queue = new Queue("a", "b");
    expect([queue.size, queue.take(1), queue.take(named({ count: 2 }))]).toEqual([
      2,
      ["a"],
      ["a", "b"],
    ]);
    expect(Queue.of("a").size).toBe(1);
    expect(faultOf(() => new Queue(1))).toBe("no-match");
    expect(faultOf(() => queue.take(0))).toBe("range count");
    expect(faultOf(() => Queue.of(1))).toBe("type item");
  });
  expect("absent" in new Queue()).toBe(false);
});

test("the plain class is as it was, and the class's own calls are not refused", () => {
  expect(new Plain(1).take(0)).toEqual([]);
  onEveryTier(() => expect(new Queue("a", "b").none()).toEqual([]));
});

test("instanceof holds for what the plain class makes, and a subclass can override", () => {
  class Loud extends Queue {
    take(count) {
      return super.take(count).map((item) => item.toUpperCase());
    }
  }
  const loud = new Loud("a", "b");
  expect(loud.take(1)).toEqual(["A"]);
  expect(faultOf(() => loud.take(0))).toBe("range count");
  const classes = [Plain, Queue, Loud];
  expect(classes.map((of) => loud instanceof of)).toEqual([true, true, true]);
  expect(classes.map((of) => new Plain() instanceof of)).toEqual([true, true, false]);
  expect(new Plain() instanceof new Proxy(Queue, {})).toBe(true);
});

test("a spy on the plain class sees the call, and an error leaves later calls checked", () => {
  const spy = vi.spyOn(Plain.prototype, "take").mockImplementation(() => {
    throw new Error("spied");
  });
  expect(() => new Queue().take(1)).toThrow("spied");
  spy.mockRestore();
  expect(faultOf(() => new Queue().take(0))).toBe("range count");
});

test("with no signature for it, the constructor takes any call", () => {
  expect(new (wrapClass(Plain, {}))([1, 2]).size).toBe(1);
  expect(() => wrapClass(() => {}, {})).toThrow(SignatureError);
});

test("an export that its module lacks stays undefined", () => {
  const signature = fn("f").asWritten();
  expect([
    signature.wrap(undefined),
    wrapOverloads(undefined, signature),
    wrapClass(undefined, {}),
  ]).toEqual([undefined, undefined, undefined]);
  expect(() => fn("f").wrap(undefined)).toThrow(SignatureError);
});
