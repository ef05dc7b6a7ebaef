// An overloaded method, and a subclass that adds to it
// An overload set passes on `this`, and can be a member of another. The methods keep ordinary types, so they can be overridden.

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
  constructor(readonly name: string) {}

  move(stepsOrPlace: number | string): string;
  move(...args: unknown[]): string {
    return Reflect.apply(moveBy, this, args);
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
  override move(stepsOrPlace: number | string): string;
  override move(place: string, height: number): string;
  override move(...args: unknown[]): string {
    return Reflect.apply(moveOrFly, this, args);
  }
}

show(() => new Walker("Cat").move(3)); // => "Cat walks 3"
show(() => new Bird("Tern").move("the shore")); // => "Tern walks to the shore"
show(() => new Bird("Tern").move("Oslo", 90)); // => "Tern flies to Oslo at 90 m"
// @ts-expect-error
show(() => new Walker("Cat").move("Oslo", 90)); // throws no-match
