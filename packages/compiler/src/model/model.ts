import type { Place } from "./problem.ts";

// What was read from the source, as plain data. A printer needs nothing else.

export type Literal = string | number | bigint | boolean | null | undefined;
export type Constant = Literal | readonly Constant[] | { readonly [key: string]: Constant };

/** An export of the module with the specifier `from`, or without one a global. */
export interface Reference {
  readonly from?: string;
  readonly name: string;
  /** Of a default export, its name in its own file. */
  readonly ownName?: string;
}

export interface Limits {
  readonly min?: number | bigint;
  readonly max?: number | bigint;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly pattern?: { readonly source: string; readonly flags: string };
}

export interface Field {
  readonly name: string;
  readonly type: Type;
  readonly isRequired: boolean;
}

export type SimpleKind =
  "string" | "number" | "int" | "bigint" | "boolean" | "symbol" | "function" | "object" | "date";

/** What a check accepts. `defined` is anything but `undefined`, and an `object` is no function. */
export type Type =
  | { readonly kind: SimpleKind | "any" | "defined" }
  | { readonly kind: "literal"; readonly value: Literal }
  | { readonly kind: "union" | "tuple"; readonly members: readonly Type[] }
  | { readonly kind: "array" | "record"; readonly item: Type }
  | { readonly kind: "set"; readonly item: Type; readonly isReadonly: boolean }
  | { readonly kind: "map"; readonly key: Type; readonly item: Type; readonly isReadonly: boolean }
  | {
      readonly kind: "fields";
      readonly name?: string | undefined;
      readonly fields: readonly Field[];
    }
  | {
      readonly kind: "shape";
      readonly name?: string | undefined;
      readonly options: readonly Parameter[];
    }
  | {
      readonly kind: "instance";
      /** The class's own. */
      readonly name: string;
      readonly of: Reference;
      readonly hasPublicConstructor: boolean;
    }
  | { readonly kind: "limit"; readonly type: Type; readonly limits: Limits };

/** The settings of the same names in the core. */
export interface Settings {
  readonly default?: Constant;
  readonly optional?: true;
  readonly min?: number;
  readonly max?: number;
  readonly unpack?: false;
  readonly secret?: true;
  readonly formerly?: readonly string[];
  readonly deprecated?: true | string;
  readonly doc?: string;
}

export interface Parameter {
  readonly kind: "param" | "rest" | "option" | "extras";
  readonly name: string;
  /** Of a rest or the extras, that of one value. */
  readonly type: Type;
  readonly settings: Settings;
  /** Why it is checked less strictly than its type says. */
  readonly gaps: readonly string[];
}

export interface Signature {
  readonly parameters: readonly Parameter[];
  /** Its options are a parameter that a call cannot leave out. */
  readonly needsOptions: boolean;
  /** It is written apart from its body, which may have further parameters. */
  readonly keepsSurplus: boolean;
  readonly doc?: string | undefined;
  /** It is read only for a standalone output. */
  readonly header?: Header | undefined;
}

/** Why a standalone output cannot write out a type. */
export interface Obstacle {
  readonly place: Place;
  readonly reason: string;
  readonly cure: string;
}

/** A parameter as a caller reads it. The options are one. */
export interface HeaderParameter {
  readonly name: string;
  /** One that has a default is optional, even before a required one. */
  readonly form: "required" | "optional" | "rest";
  /** Of a rest, that of its list. */
  readonly type: TypeText | undefined;
  /** The lines of its own doc comment. */
  readonly comment: readonly string[];
  /** Its default, if that is written as a literal. */
  readonly literal?: Constant;
}

/** A signature as a caller reads it. A type is missing where the output cannot name it. */
export interface Header {
  readonly comment: readonly string[];
  readonly typeParameters: readonly TypeParameter[];
  readonly thisType?: TypeText | undefined;
  readonly parameters: readonly HeaderParameter[];
  readonly result: TypeText | undefined;
  /** The parameter that the result narrows. */
  readonly guard?: { readonly parameter: string; readonly asserts: boolean } | undefined;
  /** Why the output cannot write the signature. Without one, it can derive a missing type from the plain function's. */
  readonly obstacle?: Obstacle | undefined;
  /** These are true as well where the body cannot be seen. */
  readonly readsThis: boolean;
  readonly readsArguments: boolean;
  /** It may give a promise, and only at run time does it show whether it is `async`. */
  readonly mayBeAsync: boolean;
}

/** A function, a method or a constructor. */
export interface Callable {
  /** For messages. */
  readonly name: string;
  readonly place: Place;
  /** Several are overloads. */
  readonly signatures: readonly Signature[];
  readonly isAsync: boolean;
  readonly skipsByType: boolean;
}

export interface Method extends Callable {
  readonly key: string;
  readonly isStatic: boolean;
  /** It is abstract or optional, so the class itself may lack it. */
  readonly isDeclaredOnly: boolean;
}

/** A type that nothing exports. The output declares it again, and `text` may refer to it. */
export interface Copy {
  readonly name: string;
  readonly comment: readonly string[];
  readonly text: TypeText;
}

/** The source of a type, with the names that it takes from other modules apart. */
export type TypeText = readonly (string | Reference | Copy)[];

export interface TypeParameter {
  readonly name: string;
  readonly isConst?: boolean;
  readonly constraint?: TypeText | undefined;
  readonly default?: TypeText | undefined;
}

/** What a name means as a type and as a namespace of types. A checked value would hide both. */
export interface TypeMeanings {
  /** Without them, the name is no type. */
  readonly parameters?: readonly TypeParameter[] | undefined;
  readonly members: readonly (TypeMeanings & { readonly name: string })[];
}

/** What the output declares in the place of one of the entry's exports. */
export interface Replacement {
  /** Its first name, or for a default export the one that it has in its own file. */
  readonly name: string;
  /** All the names that the entry exports it by. It has none if it stands only in a namespace. */
  readonly names: readonly string[];
  /** The keys that lead to the plain one from the entry. */
  readonly path: readonly string[];
  /** The lines of its doc comment. */
  readonly comment: readonly string[];
  readonly types: TypeMeanings;
  /** It has turned out that its types do not compile where a standalone output writes them. */
  readonly obstacle?: Obstacle | undefined;
}

export interface CheckedFunction extends Replacement {
  readonly kind: "function";
  readonly callable: Callable;
  /** It narrows an argument or never returns, which TypeScript heeds only from the function's own type. */
  readonly steersControlFlow: boolean;
  /** A constant's type has no name of its own. */
  readonly isConstant: boolean;
  /** It has properties of its own, or can be used with `new`. */
  readonly hasMembers: boolean;
}

/** What a class that extends the plain one has to repeat. */
export interface ClassHeader {
  readonly typeParameters: readonly TypeParameter[];
  readonly isAbstract: boolean;
  /** Why the output cannot declare such a class. */
  readonly obstacle?: Obstacle | undefined;
}

export interface CheckedClass extends Replacement {
  readonly kind: "class";
  readonly construct: Callable | undefined;
  readonly methods: readonly Method[];
  /** It is read only for a standalone output. */
  readonly header?: ClassHeader | undefined;
}

export type Checked = CheckedFunction | CheckedClass;

/** An `export * as name` or a `namespace` that has checked members. */
export interface Namespace extends Replacement {
  /** For each name, an index among the module's `checked`. */
  readonly members: readonly (readonly [name: string, index: number])[];
}

export interface Module {
  /** The specifier of the entry, as seen from the output. */
  readonly entry: string;
  readonly checked: readonly Checked[];
  readonly namespaces: readonly Namespace[];
  /** A default export that is not checked. `export *` would leave it out. */
  readonly plainDefault: "value" | "type" | undefined;
}

export function callablesOf(checked: Checked): readonly Callable[] {
  if (checked.kind === "function") return [checked.callable];
  return checked.construct ? [checked.construct, ...checked.methods] : checked.methods;
}

/** Why a standalone output cannot write out the types of a function or a class, if it cannot. */
export function obstacleToTypes(checked: Checked): Obstacle | undefined {
  const headers = callablesOf(checked).flatMap(({ signatures }) =>
    signatures.map(({ header }) => header),
  );
  const own = checked.kind === "class" ? checked.header?.obstacle : undefined;
  return checked.obstacle ?? own ?? headers.find((header) => header?.obstacle)?.obstacle;
}

/** Of a standalone output: whether a function, or a class or one of its methods, has type parameters. */
export function isGeneric(checked: Checked): boolean {
  const signatures = callablesOf(checked).flatMap((each) => each.signatures);
  return [...signatures, ...(checked.kind === "class" ? [checked] : [])].some(
    ({ header }) => header!.typeParameters.length > 0,
  );
}
