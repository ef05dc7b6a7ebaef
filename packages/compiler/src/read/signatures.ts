import ts from "typescript";
import type { Callable, Parameter, Signature } from "../model/model.ts";
import { Problem, Uncheckable } from "../model/problem.ts";
import { isRequired } from "../model/types.ts";
import { type Comment, commentOf, joined } from "./comments.ts";
import { readHeader } from "./headers.ts";
import { isLimitTag } from "./limits.ts";
import { bare, hasModifier, placeOf } from "./nodes.ts";
import { readParameter, type Written, writtenParameters } from "./parameters.ts";
import type { Source } from "./scope.ts";
import { freeName, refuseClashes } from "./settings.ts";

/** A function, a method or a constructor that is to be read. */
export interface Target {
  readonly name: string;
  readonly signatures: readonly ts.Signature[];
  /** Where it is declared, with its body if the source has that. */
  readonly declarations: readonly ts.Declaration[];
  readonly skipsByType: boolean;
  /** Those of its class. */
  readonly outerParameters?: readonly ts.TypeParameter[];
  readonly isConstructor?: boolean;
}

function hasOwnDefaults({ initializer }: Written): boolean {
  const value = initializer && bare(initializer);
  return !!value && !(ts.isObjectLiteralExpression(value) && value.properties.length === 0);
}

/** The options of a last parameter, if they can stand among the function's own parameters. */
function flatOptions(
  last: Parameter,
  written: Written,
  others: readonly Parameter[],
  docs: Comment,
): Parameter[] | undefined {
  if (
    last.kind !== "param" ||
    last.type.kind !== "shape" ||
    last.settings.deprecated ||
    last.settings.formerly
  )
    return undefined;
  const { options } = last.type;
  const taken = others.flatMap(({ name, settings }) => [name, ...(settings.formerly ?? [])]);
  // A required option is needed only once there is an object.
  if (options.some(isRequired) && !isRequired(last)) return undefined;
  if (options.some(({ kind, name }) => kind === "option" && taken.includes(name))) return undefined;
  return options.map((option) => {
    const { default: value, ...kept } = option.settings;
    const doc = option.settings.doc ?? docs.parameters.get(`${written.name}.${option.name}`);
    // With a default for the whole object, an option has two, and neither always holds.
    const settings =
      value !== undefined && hasOwnDefaults(written)
        ? { optional: true as const, ...kept }
        : option.settings;
    const names = [...taken, ...options.filter((each) => each !== option).map(({ name }) => name)];
    return {
      ...option,
      name: freeName(option.name, names),
      settings: { ...settings, ...(last.settings.secret && { secret: true }), ...(doc && { doc }) },
    };
  });
}

function refuseMisplacedTags({ tags }: Comment): void {
  const stray = tags.find(
    (tag) =>
      !tag.isForeign && (isLimitTag(tag) || tag.name === "secret" || tag.name === "formerly"),
  );
  if (stray)
    throw new Problem(
      stray.place,
      `@${stray.name} stands in the function's comment, where it has no effect. Give the parameter a comment of its own, as in f(/** @${stray.name} */ a)`,
    );
}

function readSignature(source: Source, target: Target, signature: ts.Signature): Signature {
  const isOverload = target.signatures.length > 1;
  const docs = joined(
    [...new Set([...(isOverload ? [] : target.declarations), signature.declaration])].map(
      commentOf,
    ),
  );
  refuseMisplacedTags(docs);
  const { outerParameters = [], isConstructor = false } = target;
  const isGeneric = outerParameters.length > 0 || !!signature.typeParameters?.length;
  const names: string[] = [];
  const written = writtenParameters(source, signature, docs).map((each) => {
    names.push(freeName(each.name, names));
    return { ...each, name: names.at(-1)! };
  });
  const read = written.map((each) => readParameter(source, each, isGeneric));
  const [last, others] = [read.at(-1), read.slice(0, -1)];
  const options =
    last && !isOverload ? flatOptions(last, written.at(-1)!, others, docs) : undefined;
  const parameters = options ? [...others, ...options] : read;

  refuseClashes(target.name, parameters, target.declarations[0]!);
  const needsOptions =
    !!options && written.at(-1)!.form === "required" && !written.at(-1)!.initializer;
  const hasBody =
    !signature.declaration || !!(signature.declaration as ts.FunctionLikeDeclaration).body;
  const header =
    source.names &&
    readHeader(source.checker, signature, written, {
      names: source.names,
      owner: target.declarations[0]!,
      outerParameters,
      isConstructor,
      isOverload,
      body: bodyOf(target),
      docs,
    });
  return { parameters, needsOptions, keepsSurplus: !hasBody, doc: docs.description, header };
}

/** The function that a declaration holds, if it is written in place. */
function functionIn(declaration: ts.Declaration): ts.Node {
  if (ts.isExportAssignment(declaration)) return bare(declaration.expression);
  return ts.isVariableDeclaration(declaration) && declaration.initializer
    ? bare(declaration.initializer)
    : declaration;
}

/** The function that runs. A decorator may put another in its place. */
function bodyOf({ declarations }: Target): ts.Node | undefined {
  const isDecorated = (node: ts.Node) => ts.canHaveDecorators(node) && ts.getDecorators(node);
  return declarations
    .map(functionIn)
    .find((node) => ts.isFunctionLike(node) && "body" in node && node.body && !isDecorated(node));
}

function isAsyncFunction(node: ts.Node): boolean {
  const isGenerator = "asteriskToken" in node && !!node.asteriskToken;
  return ts.isFunctionLike(node) && hasModifier(node, ts.ModifierFlags.Async) && !isGenerator;
}

export function readCallable(source: Source, target: Target): Callable {
  const { name, signatures, declarations, skipsByType } = target;
  if (skipsByType && signatures.length > 1)
    throw new Uncheckable(
      placeOf(declarations[0]!),
      `${name} has overloads, whose calls go on unchanged, so it cannot skip by type`,
      "Write one signature, or remove skipByType",
    );
  return {
    name,
    place: placeOf(declarations[0]!),
    signatures: signatures.map((signature) => readSignature(source, target, signature)),
    isAsync: declarations.map(functionIn).some(isAsyncFunction),
    skipsByType,
  };
}
