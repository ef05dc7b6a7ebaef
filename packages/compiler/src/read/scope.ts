import type ts from "typescript";
import type { Type } from "../model/model.ts";
import type { Annotation } from "./annotations.ts";
import type { Marks } from "./marks.ts";
import type { Referrer, TypeNames } from "./type-names.ts";

/** What all the steps of reading a module share. */
export interface Source {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly marks: Marks;
  /** The project has turned `strictNullChecks` off, so any value may be `null` or `undefined`. */
  readonly isNullEverywhere: boolean;
  /** The parameters' types that have been read, as many functions share them. */
  readonly known: Map<ts.Type, Map<ts.Symbol, KnownType>>;
  /** Only a standalone output needs them. */
  readonly names: TypeNames | undefined;
  readonly referTo: Referrer;
}

/** What is found out about one parameter or option while its type is read. */
export interface Findings {
  /** Why the check takes more than the type does. */
  readonly gaps: Set<string>;
  hasSecret: boolean;
}

export interface KnownType extends Findings {
  readonly type: Type;
}

/** The reading of one parameter or option. */
export interface Reading {
  readonly source: Source;
  readonly findings: Findings;
}

/** Where a type stands within it. */
export interface Scope extends Reading {
  /** The object types around it. */
  readonly outer: readonly ts.Type[];
  readonly maxDepth: number;
  /** How many more objects, arrays and properties the whole parameter may have. */
  readonly budget: { parts: number };
  /** A key that the type does not list may be an error here. */
  readonly allowsOptions: boolean;
  /** The pattern that destructures the parameter that has this type. */
  readonly pattern: ts.ObjectBindingPattern | undefined;
  /** The function or its class has type parameters. */
  readonly isGeneric: boolean;
  /** It is `readType`, for the files which that one imports. */
  read(type: ts.Type, annotation: Annotation | undefined, scope: Scope): Type;
}

/** Notes that `type` stands in for something stricter. */
export function loosely(scope: Reading, gap: string, type: Type): Type {
  scope.findings.gaps.add(gap);
  return type;
}

/** For the types within `type`. */
export function inside(scope: Scope, type: ts.Type, allowsOptions = scope.allowsOptions): Scope {
  return { ...scope, outer: [...scope.outer, type], allowsOptions, pattern: undefined };
}
