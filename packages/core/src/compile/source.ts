import type { Runner } from "../binding/runner.ts";
import { mayCompile } from "./configure.ts";

/** Gives the identifier under which generated code sees a value. Values never become source. */
export type Refer = (value: unknown) => string;

const PARAMETERS = "self,args,a0,a1,a2,a3";

let forbidden = false;
let serial = 0;

/**
 * Makes a runner from statements that see `self` and `args`.
 * A call that they do not return from goes to `fallback`.
 */
export function generate(write: (refer: Refer) => string, fallback: Runner): Runner {
  if (forbidden || !mayCompile()) return fallback;
  const values: unknown[] = [];
  const refer: Refer = (value) => {
    const known = values.findIndex((other) => Object.is(other, value));
    return `$${known < 0 ? values.push(value) - 1 : known}`;
  };
  const statements = `call:{${write(refer)}}${passTo(fallback, refer)}`;
  // Equal sources would share their type feedback in the engine, so each has its own number.
  const source = `"use strict";return(${PARAMETERS})=>{${statements}}//${serial++}`;
  try {
    return new Function(...values.map((_, index) => `$${index}`), source)(...values);
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    forbidden = true;
    return fallback;
  }
}

/** The statement that gives up on a call when `condition` holds. */
export function handOverIf(condition: string): string {
  return `if(${condition})break call;`;
}

export function passTo(runner: Runner, refer: Refer): string {
  return `return ${refer(runner)}(${PARAMETERS});`;
}

/** The argument at a position that the call is known to have. */
export function argumentAt(position: number): string {
  return position < 4 ? `a${position}` : `args[${position}]`;
}
