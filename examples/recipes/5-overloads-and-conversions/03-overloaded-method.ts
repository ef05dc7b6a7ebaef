// An overloaded method, and a subclass that adds to it
// An overload set passes on `this`, and can be a member of another. On the prototype, it is made once.

import { fn, overload, t } from "@variadic/core";
import { show } from "../../show.ts";

const moveBy = overload(
  fn("move")
    .param("steps", t.int)
    .wrap(function (this: Walker, steps) {
      return `${this.name} walks ${steps}`;
    }),
  fn("move")
    .param("place", t.string)
    .wrap(function (this: Walker, place) {
      return `${this.name} walks to ${place}`;
    }),
);

class Walker {
  declare move: typeof moveBy;

  constructor(readonly name: string) {}

  static {
    Walker.prototype.move = moveBy;
  }
}

const moveOrFly = overload(
  moveBy,
  fn("move")
    .param("place", t.string)
    .param("height", t.number)
    .wrap(function (this: Bird, place, height) {
      return `${this.name} flies to ${place} at ${height} m`;
    }),
);

class Bird extends Walker {
  // The intersection tells the compiler that a bird still moves as a walker does.
  declare move: typeof moveOrFly & typeof moveBy;

  static {
    Bird.prototype.move = moveOrFly as Bird["move"];
  }
}

show(() => new Walker("Cat").move(3)); // => "Cat walks 3"
show(() => new Bird("Tern").move("the shore")); // => "Tern walks to the shore"
show(() => new Bird("Tern").move("Oslo", 90)); // => "Tern flies to Oslo at 90 m"
// @ts-expect-error
show(() => new Walker("Cat").move("Oslo", 90)); // throws no-match
