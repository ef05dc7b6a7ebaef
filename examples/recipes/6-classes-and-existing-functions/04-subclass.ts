// Extend a checked class
// A subclass's `super(...)` is checked like any other call, and statics are inherited.

import { fn, t } from "@variadic/core";
import { show } from "../../show.ts";

class PlainQueue {
  static readonly kind = "queue";
  constructor(readonly capacity: number) {}
}

const Queue = fn("Queue")
  .param("capacity", t.limit(t.int, { min: 1 }), { default: 16 })
  .wrap(PlainQueue);

class Mailbox extends Queue {
  constructor(pages: number) {
    super(pages * 50);
  }
}

show(() => [new Mailbox(2).capacity, Mailbox.kind]); // => [100, "queue"]
show(() => new Mailbox(0)); // throws range
