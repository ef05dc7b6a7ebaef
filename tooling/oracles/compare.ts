import { ArgumentError, fn, named, overload, type Signature, type Type, t } from "@variadic/core";

/** The formats that `cases/binding.py` and `cases/overloads.py` print. */
interface BindingCase {
  params: {
    name: string;
    kind: "positionalOnly" | "param" | "rest" | "option" | "extras";
    default?: number;
  }[];
  calls: { args: number[]; named: Record<string, number>; bound?: object; error?: string }[];
}

interface OverloadCase {
  overloads: { params: string[]; rest?: string }[];
  calls: { args: string[]; picks: number | string }[];
}

export interface Comparison {
  readonly call: unknown;
  readonly ours: unknown;
  readonly theirs: unknown;
}

// Signatures made from data have no static shape.
type Step = (name: string, type: Type, settings?: object) => Dynamic;
type Dynamic = Record<"param" | "rest" | "option" | "extras", Step> &
  Pick<Signature<[]>, "implement" | "wrap">;
type Untyped = (...args: unknown[]) => unknown;

/** Which step makes the functions. */
export type Style = "implement" | "wrap";

const start = () => fn("f") as unknown as Dynamic;

function attempt(call: () => unknown, onError: (error: ArgumentError) => unknown): unknown {
  try {
    return call();
  } catch (error) {
    if (error instanceof ArgumentError) return onError(error);
    throw error;
  }
}

/** Well past the count after which a function generates code. */
const HEATING_CALLS = 600;

interface Trial {
  readonly call: unknown;
  readonly run: () => unknown;
  readonly theirs: unknown;
}

/** Compares the calls of one function when it is new, and again once it is hot. */
function coldAndHot(trials: Trial[], onError: (error: ArgumentError) => unknown): Comparison[] {
  const compare = () =>
    trials.map(({ call, run, theirs }) => ({ call, ours: attempt(run, onError), theirs }));
  const cold = compare();
  const valid = trials.filter(({ run }) => attempt(run, () => undefined) !== undefined);
  for (let turn = 0; turn < HEATING_CALLS && valid.length > 0; turn++)
    valid[turn % valid.length]!.run();
  return [...cold, ...compare()];
}

/** What CPython would have bound, read back from the arguments of a wrapped function. */
function toRecord(params: BindingCase["params"], args: unknown[]): object {
  const takesNames = params.some(({ kind }) => kind === "option" || kind === "extras");
  const names = takesNames ? { ...(args.pop() as Record<string, unknown>) } : {};
  const entries = params.map(({ name, kind }) => {
    if (kind === "extras") return [name, names];
    if (kind !== "option") return [name, kind === "rest" ? args.splice(0) : args.shift()];
    const value = names[name];
    delete names[name];
    return [name, value];
  });
  return Object.fromEntries(entries);
}

/** A call with several faults may report any of them, so errors compare only as errors. */
export function compareBinding(cases: BindingCase[], style: Style): Comparison[] {
  return cases.flatMap(({ params, calls }) => {
    const signature = params.reduce(
      (before, { name, kind, ...settings }) =>
        kind === "positionalOnly"
          ? before.param(name, t.int, { ...settings, positionalOnly: true })
          : before[kind](name, t.int, settings),
      start(),
    );
    const f = (style === "wrap"
      ? signature.wrap((...args: unknown[]) => toRecord(params, args))
      : signature.implement((record) => record)) as unknown as Untyped;
    const trials = calls.flatMap((call) => {
      const forms = [
        [...call.args, named(call.named)],
        ...(Object.keys(call.named).length === 0 ? [call.args] : []),
      ];
      return forms.map((args) => ({
        call: { params, call },
        run: () => f(...args),
        theirs: call.bound ?? "error",
      }));
    });
    return coldAndHot(trials, () => "error");
  });
}

class A {}
class B extends A {}
class C extends B {}
class D extends A {}

const TYPES: Record<string, Type> = {
  any: t.any,
  number: t.number,
  int: t.int,
  string: t.string,
  A: t.instance(A),
  B: t.instance(B),
  C: t.instance(C),
  D: t.instance(D),
};
const VALUES: Record<string, unknown> = {
  int: 1,
  float: 1.5,
  string: "s",
  boolean: true,
  A: new A(),
  B: new B(),
  C: new C(),
  D: new D(),
};

/** Every rotation of the overloads, forwards and backwards. */
function orders<Item>(items: Item[]): Item[][] {
  const rotations = items.map((_, shift) => [...items.slice(shift), ...items.slice(0, shift)]);
  return [...rotations, ...rotations.map((rotation) => rotation.toReversed())];
}

export function compareOverloads(cases: OverloadCase[], style: Style): Comparison[] {
  return cases.flatMap(({ overloads, calls }) => {
    const members = overloads.map(({ params, rest }, index) => {
      const fixed = params.reduce(
        (before, type, place) => before.param(`p${place}`, TYPES[type]!),
        start(),
      );
      const signature = rest ? fixed.rest("rest", TYPES[rest]!) : fixed;
      return style === "wrap" ? signature.wrap(() => index) : signature.implement(() => index);
    });
    return orders(members).flatMap(([first, ...others]) => {
      const f = overload(first!, ...others) as Untyped;
      const trials = calls.map((call) => ({
        call: { overloads, call },
        run: () => f(...call.args.map((name) => VALUES[name])),
        theirs: call.picks,
      }));
      return coldAndHot(trials, ({ code }) => code);
    });
  });
}
