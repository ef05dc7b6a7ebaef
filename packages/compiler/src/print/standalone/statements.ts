import { coreTypeOf, type Secrecy, typeText } from "../../model/core.ts";
import type { Type } from "../../model/model.ts";
import { governing, key, list, quote } from "../layout.ts";
import { identifierFor, Locals, type StandaloneFile } from "./file.ts";
import { allFail, equality, isAnything, isSimple, kindTests } from "./tests.ts";

/** Where a value stands. */
export interface Site {
  /** It names what is declared for the value. */
  readonly owner: string;
  /** The expressions of the steps that lead to it. */
  readonly path: readonly string[];
  readonly isSecret: boolean;
  /** Gives the fault as it is returned. */
  readonly amend?: (fault: string) => string;
}

export function inside(site: Site, step: string): Site {
  return { ...site, path: [...site.path, step] };
}

export function expected(type: Type, { isSecret }: Site): string {
  return quote(typeText(coreTypeOf(type), isSecret));
}

export function returning(condition: string, value: string): string {
  return governing(`if (${condition})`, [`return ${value};`]);
}

/** Writes one function that gives a fault. Each of its statements returns one, or lets the next run. */
export abstract class Statements {
  readonly locals: Locals;

  constructor(
    readonly file: StandaloneFile,
    readonly secrecy: Secrecy,
  ) {
    this.locals = new Locals(file);
  }

  /** Those that check the variable `value`. */
  abstract value(type: Type, value: string, site: Site): string[];

  /** The same for a value that may be left out. */
  optional(type: Type, value: string, site: Site): string[] {
    if (isAnything(type)) return [];
    const absence = equality(value, "undefined");
    if (!isSimple(type)) return [governing(`if (${absence.fails})`, this.value(type, value, site))];
    const tests = [absence, ...kindTests(this.file, type, value)];
    return [returning(allFail(tests), this.mismatch(type, value, site))];
  }

  /** The expression of a fault, which `helper` makes from the path and `args`. */
  fault(helper: string, site: Site, ...args: string[]): string {
    const fault = this.file.call(helper, list("[", site.path, "]"), ...args);
    return site.amend?.(fault) ?? fault;
  }

  mismatch(type: Type, value: string, site: Site): string {
    return this.fault("mismatch", site, expected(type, site), value);
  }

  /** Returns what `expression` gives, if that is a fault. */
  passOn(name: string, expression: string, amend = (fault: string) => fault): string[] {
    const fault = this.locals.add(identifierFor(name, "fault"));
    return [`const ${fault} = ${expression};`, returning(fault, amend(fault))];
  }

  hidesKeys({ isSecret }: Site): boolean {
    return isSecret || this.secrecy === "keys";
  }

  /** Reads properties into variables, and gives those with the statement. */
  destructure(names: readonly string[], object: string): [Map<string, string>, string[]] {
    const locals = new Map(names.map((name) => [name, this.locals.add(name)]));
    const items = [...locals].map(([name, local]) =>
      name === local ? name : `${key(name)}: ${local}`,
    );
    return [locals, names.length > 0 ? [`const ${list("{", items, "}", " ")} = ${object};`] : []];
  }

  /** Declares the function, and gives its name. Unless `last` is given, it ends with no fault. */
  declare(
    owner: string,
    parameters: readonly string[],
    body: readonly string[],
    last = "undefined",
  ): string {
    const result = `${this.file.use("Fault")} | undefined`;
    return this.file.function(identifierFor("check", owner), parameters, result, [
      ...body,
      `return ${last};`,
    ]);
  }
}
