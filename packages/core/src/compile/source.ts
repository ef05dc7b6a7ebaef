import type { Runner } from "../binding/interpreter.ts";
import { mayCompile } from "./configure.ts";

/** Gives the identifier under which generated code sees a value. Values never become source. */
export type Refer = (value: unknown) => string;

let forbidden = false;
let serial = 0;

/**
 * Makes a runner from statements that see `self` and `args`.
 * A call that they do not return from goes to `fallback`.
 */
export function generate(write: (refer: Refer) => string, fallback: Runner): Runner {
  if (forbidden || !mayCompile()) return fallback;
  const values: unknown[] = [];
  const refer: Refer = (value) => `$${values.push(value) - 1}`;
  const statements = `call:{${write(refer)}}return ${refer(fallback)}(self,args)`;
  const constants = values.map((_, index) => `$${index}=$[${index}]`);
  // Equal sources would share their type feedback in the engine, so each has its own number.
  const source = `"use strict";const ${constants};return(self,args)=>{${statements}}//${serial++}`;
  try {
    return new Function("$", source)(values);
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
