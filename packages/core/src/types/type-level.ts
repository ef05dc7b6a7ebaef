/**
 * What a value may be. The body gets an `Out`; the caller gives an `In`.
 * `Exact` is true where every `In` is accepted unconverted, as for `t.string` and not for `t.int`.
 */
export interface Type<Out = unknown, In = Out, Exact extends boolean = boolean> {
  /** How the type reads in a signature. */
  readonly text: string;
  /** For the compiler only. */
  readonly "~types": { readonly out: Out; readonly in: In; readonly exact: Exact };
}

/** A run of arguments that repeats in a rest. */
export interface Group<Out = unknown, In = Out> {
  readonly text: string;
  /** For the compiler only. */
  readonly "~group": { readonly out: Out; readonly in: In };
}

/** The part of the Standard Schema interface that is used here. */
export interface StandardSchema<In = unknown, Out = In> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly input: In; readonly output: Out } | undefined;
  };
}

/** A `t.*` type or a Standard Schema. */
export type TypeLike = Type | StandardSchema;

/** A function of unknown arguments. A method's type, so that typed callbacks fit it. */
export type Callback = { call(...args: unknown[]): unknown }["call"];

/** `Facts<z.ZodString>` => `{ out: string; in: string }` */
type Facts<T> = T extends Group
  ? T["~group"]
  : T extends StandardSchema<infer In, infer Out>
    ? { out: Out; in: In }
    : never;

export type Output<T> = T extends Type ? T["~types"]["out"] : Facts<T>["out"];
export type Input<T> = T extends Type ? T["~types"]["in"] : Facts<T>["in"];
export type IsExact<T> = [T] extends [Type<unknown, unknown, true>] ? true : false;

export type Literal = string | number | bigint | boolean | null | undefined | symbol;

/** A promise needs a function that is declared `.async()`. */
type Verdict = boolean | PromiseLike<boolean>;

type Joined<T> = { [Key in keyof T]: T[Key] } & {};

interface NumberLimits {
  /** The least value. */
  readonly min?: number | bigint | undefined;
  /** The greatest value. */
  readonly max?: number | bigint | undefined;
}

interface LengthLimits {
  /** The fewest items, or code points. */
  readonly minLength?: number | undefined;
  /** The most items, or code points. */
  readonly maxLength?: number | undefined;
}

interface StringLimits extends LengthLimits {
  /** It may match anywhere, unless it has `^` and `$`. */
  readonly pattern?: RegExp | undefined;
}

type LimitsFor<Value> = [Value] extends [number | bigint]
  ? NumberLimits
  : [Value] extends [string]
    ? StringLimits
    : [Value] extends [string | readonly unknown[]]
      ? LengthLimits
      : "limits are for numbers, bigints, strings and arrays";

export interface Types {
  readonly string: Type<string, string, true>;
  /** Any number, NaN and the infinities included. */
  readonly number: Type<number, number, true>;
  /** A safe integer. */
  readonly int: Type<number, number, false>;
  readonly bigint: Type<bigint, bigint, true>;
  readonly boolean: Type<boolean, boolean, true>;
  readonly symbol: Type<symbol, symbol, true>;
  readonly func: Type<Callback, Callback, true>;
  /** Anything whose `typeof` is "object", except `null`. */
  readonly object: Type<object, object, true>;
  readonly any: Type<unknown, unknown, true>;
  /** A Date that is valid. */
  readonly date: Type<Date, Date, false>;
  /**
   * `t.func` with a static type. Only its being a function is checked at run time.
   * @example t.funcOf<(line: string) => void>()
   */
  funcOf<F extends (...args: never[]) => unknown>(): Type<F, F, true>;
  /** @example t.literal("asc", "desc") */
  literal<const Values extends readonly Literal[]>(
    ...values: Values
  ): Type<Values[number], Values[number], true>;
  /** @example t.instance(URL) */
  instance<Instance>(
    of: abstract new (...args: never[]) => Instance,
  ): Type<Instance, Instance, true>;
  /** @example t.array(t.string) */
  array<T extends TypeLike>(element: T): Type<Output<T>[], readonly Input<T>[], IsExact<T>>;
  /** @example t.tuple(t.number, t.number) */
  tuple<Members extends readonly TypeLike[]>(
    ...members: Members
  ): Type<
    { -readonly [K in keyof Members]: Output<Members[K]> },
    { readonly [K in keyof Members]: Input<Members[K]> },
    IsExact<Members[number]>
  >;
  /** A plain object with any keys. @example t.record(t.string) */
  record<T extends Type>(
    values: T,
  ): Type<Record<string, Output<T>>, Readonly<Record<string, Input<T>>>, false>;
  /** @example t.set(t.string) */
  set<T extends Type>(item: T): Type<Set<Output<T>>, ReadonlySet<Input<T>>, IsExact<T>>;
  /** @example t.map(t.string, t.int) */
  map<Key extends Type, Value extends Type>(
    key: Key,
    value: Value,
  ): Type<
    Map<Output<Key>, Output<Value>>,
    ReadonlyMap<Input<Key>, Input<Value>>,
    IsExact<Key | Value>
  >;
  /**
   * Any object with these properties, own or inherited, as for an interface.
   * @example t.fields({ x: t.number }, { label: t.string })
   */
  fields<
    Required extends Record<string, Type>,
    Optional extends Record<string, Type> = Record<never, never>,
  >(
    required: Required,
    optional?: Optional,
  ): Type<
    Joined<
      { -readonly [K in keyof Required]: Output<Required[K]> } & {
        -readonly [K in keyof Optional]?: Output<Optional[K]> | undefined;
      }
    >,
    Joined<
      { -readonly [K in keyof Required]: Input<Required[K]> } & {
        -readonly [K in keyof Optional]?: Input<Optional[K]> | undefined;
      }
    >,
    false
  >;
  /** @example t.limit(t.int, { min: 1, max: 65535 }) */
  limit<T extends Type>(
    type: T,
    limits: LimitsFor<NonNullable<Output<T>>>,
  ): Type<Output<T>, Input<T>, false>;
  /**
   * A record, a Set, a Map, a Date or an instance of a built-in class, as widely as TypeScript takes one.
   * @example t.loose(t.record(t.string))
   */
  loose<T extends Type>(type: T): T;
  /** @example t.nullable(t.int) */
  nullable<T extends TypeLike>(type: T): Type<Output<T> | null, Input<T> | null, IsExact<T>>;
  /** @example t.union(t.string, t.int) */
  union<Members extends readonly TypeLike[]>(
    ...members: Members
  ): Type<Output<Members[number]>, Input<Members[number]>, IsExact<Members[number]>>;
  /** @example t.guard("tagged", (value): value is Tagged => value instanceof Object && "tag" in value) */
  guard<Out>(name: string, predicate: (value: unknown) => value is Out): Type<Out, Out, false>;
  guard(name: string, predicate: (value: unknown) => Verdict): Type<unknown, unknown, false>;
  guard<Parent extends TypeLike, Out extends Output<Parent>>(
    name: string,
    predicate: (value: Output<Parent>) => value is Out,
    parent: Parent,
  ): Type<Out, Input<Parent>, false>;
  /** @example t.guard("port", (port) => port > 0 && port < 65536, t.int) */
  guard<Parent extends TypeLike>(
    name: string,
    predicate: (value: Output<Parent>) => Verdict,
    parent: Parent,
  ): Type<Output<Parent>, Input<Parent>, false>;
  /**
   * Takes a `to` as it is, and converts a `from`.
   * @example t.convert(t.string, t.instance(URL), (text) => new URL(text))
   */
  convert<From extends TypeLike, To extends TypeLike>(
    from: From,
    to: To,
    convert: (value: Output<From>) => Input<To> | PromiseLike<Input<To>>,
  ): Type<Output<To>, Input<From> | Input<To>, false>;
  /** @example fn("mapOf").rest("entries", t.group(t.string, t.int)) */
  group<Members extends readonly [TypeLike, ...TypeLike[]]>(
    ...members: Members
  ): Group<
    { -readonly [K in keyof Members]: Output<Members[K]> },
    { -readonly [K in keyof Members]: Input<Members[K]> }
  >;
}
