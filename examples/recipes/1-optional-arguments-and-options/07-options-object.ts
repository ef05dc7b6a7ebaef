// An options object
// Options come in any order. A missing or misspelt one is an error.

import { bind, fn, type PlainArgsOf, t } from "@variadic/core";
import { show } from "../../show.ts";

const dog = fn("Dog").option("name", t.string).option("age", t.int).option("weight", t.number);

class Dog {
  readonly description: string;

  constructor(...args: PlainArgsOf<typeof dog>) {
    const { name, age, weight } = bind(dog, args);
    this.description = `${name}, ${age}, ${weight} kg`;
  }
}

show(() => new Dog({ weight: 9.5, name: "Rex", age: 3 }).description); // => "Rex, 3, 9.5 kg"
// @ts-expect-error
show(() => new Dog({ name: "Rex", age: 3 })); // throws missing
// @ts-expect-error
show(() => new Dog({ name: "Rex", age: 3, wieght: 9.5 })); // throws unknown
