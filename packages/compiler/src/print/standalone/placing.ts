import { coreTypeOf, declarationOf, parameterText, type Secrecy } from "../../model/core.ts";
import type { Callable, Parameter, Type } from "../../model/model.ts";
import { Problem } from "../../model/problem.ts";
import { alternativesOf, isRequired, union, withoutLimits } from "../../model/types.ts";
import { indent, list, object, operation, quote } from "../layout.ts";
import { partsOf, siteOf } from "./calls.ts";
import { Check } from "./checks.ts";
import { identifierFor, type Locals, type StandaloneFile } from "./file.ts";
import { optionNames } from "./options.ts";
import { equality, isAnything, isSimple, kindTests, someHolds, truth } from "./tests.ts";

// Under `skipByType`: the statements that share out a call's arguments.

export interface Placing {
  readonly statements: readonly string[];
  /** The variables that then hold the signature's values. */
  readonly values: readonly string[];
  /** The condition under which an argument is left over. */
  readonly isLeftOver: string | undefined;
  /** The expression that gives the fault of an argument that found no place, or else the one that was `found`. */
  explain(found: string): string;
}

function takesObjects(type: Type): boolean {
  const others = /^(string|number|int|bigint|boolean|symbol|function|literal|array|tuple)$/;
  return alternativesOf(type).some((each) => !others.test(withoutLimits(each).kind));
}

function takesPlainObjects(type: Type): boolean {
  return alternativesOf(type).some(({ kind }) =>
    /^(any|defined|object|record|fields|shape)$/.test(kind),
  );
}

/** The test that `value` is of the kind of a type that looks into it. */
function holderTest(file: StandaloneFile, type: Type): string | [] {
  if (isSimple(type) || !/^(array|tuple|record|set|map|fields|shape)$/.test(type.kind)) return [];
  if (type.kind === "shape") return file.call("isPlainObject", "value");
  const test = someHolds(kindTests(file, type, "value"));
  return type.kind === "tuple" ? `(${test} && value.length === ${type.members.length})` : test;
}

/** The table from which a refused call is explained. */
function placesOf(
  file: StandaloneFile,
  check: Check,
  name: string,
  positional: readonly Parameter[],
): string {
  const { parameters } = declarationOf(name, positional);
  const places = positional.map((each, index) => {
    const kind = each.kind === "rest" ? "rest" : isRequired(each) ? "required" : "optional";
    const isAsked =
      !isAnything(each.type) &&
      (kind === "optional" || (index > 0 && !isRequired(positional[index - 1]!)));
    if (!isAsked) return object([["kind", quote(kind)]]);
    const holders = [
      ...new Set(
        alternativesOf(each.type).flatMap((member) => holderTest(file, withoutLimits(member))),
      ),
    ];
    return object([
      ["kind", quote(kind)],
      ["name", quote(each.name)],
      ["text", quote(parameterText(parameters[index]!))],
      ["check", check.functionFor(each.type, siteOf(each))],
      ...(holders.length > 0 ? [["isFor", `(value) => ${operation("||", holders)}`] as const] : []),
    ]);
  });
  return file.constant(
    identifierFor(name, "places"),
    list("[", places, "]"),
    `${file.use("Place")}[]`,
  );
}

export function placing(
  file: StandaloneFile,
  callable: Callable,
  secrecy: Secrecy,
  locals: Locals,
  args: string,
): Placing {
  const signature = callable.signatures[0]!;
  const { positional, options } = partsOf(signature);
  const check = new Check(file, secrecy);
  const values = signature.header!.parameters.map(({ name }) => locals.add(name));
  const [next, length] = [locals.add("next"), `${args}.length`];
  const count = options.length > 0 ? locals.add("count") : length;
  const argument = `${args}[${next}]`;
  const required = positional.filter(isRequired);
  const faultOf = (parameter: Parameter, value: string) =>
    `${check.functionFor(parameter.type, siteOf(parameter))}(${value})`;
  const statements = [`let ${next} = 0;`];

  /** Whether an optional parameter keeps the argument at hand. */
  const keeps = (parameter: Parameter): string | undefined => {
    const { type } = parameter;
    if (isAnything(type)) return undefined;
    const kinds = union(alternativesOf(type).map(withoutLimits));
    const absence = equality(argument, "undefined");
    if (isSimple(kinds)) return someHolds([absence, ...kindTests(file, kinds, argument)]);
    const fault = faultOf(parameter, argument);
    if (!coreTypeOf(type).isLimited) return someHolds([absence, truth(`!${fault}`)]);
    const isKept = file.call("isKept", fault);
    // A last object that breaks a limit is taken for the options.
    return someHolds([
      absence,
      truth(options.length > 0 ? `(${next} < ${count} ? ${isKept} : !${fault})` : isKept),
    ]);
  };

  const lastRequired = positional.findLastIndex(isRequired);
  /** Up to here, the arguments are surely for positional parameters. */
  let end = count;
  if (options.length > 0) {
    const names = optionNames(file, callable.name, options);
    statements.unshift(
      `const ${count} = ${file.call("countBeforeOptions", args, `${required.length}`, `${positional.length + 1}`, names)};`,
    );
    const late = lastRequired >= required.length ? positional[lastRequired]! : undefined;
    const rival =
      late && positional.slice(lastRequired + 1).find(({ type }) => takesPlainObjects(type));
    if (rival)
      throw new Problem(
        callable.place,
        `in a standalone output, ${callable.name} cannot tell an object for ${rival.name} from its options, as ${late.name} follows an optional parameter. Move ${late.name} before those, or remove skipByType`,
      );
    if (late && isAnything(late.type)) end = length;
    else if (late && takesObjects(late.type)) {
      end = locals.add("end");
      statements.push(
        `const ${end} = ${count} < ${length} && ${faultOf(late, `${args}[${count}]`)} ? ${count} : ${length};`,
      );
    }
  }

  positional.forEach((each, index) => {
    const start = `const ${values[index]} =`;
    if (each.kind === "rest") statements.push(`${start} ${args}.slice(${next});`);
    else if (isRequired(each)) statements.push(`${start} ${args}[${next}++];`);
    else {
      const later = positional.slice(index).filter(isRequired).length;
      const limit = later > 0 ? `${end} - ${later}` : takesObjects(each.type) ? length : count;
      const test = keeps(each);
      const condition = `${next} < ${limit}${test ? ` && (${test})` : ""}`;
      statements.push(
        `${start}\n${indent(`${condition}\n  ? ${args}[${next}++]\n  : undefined;`)}`,
      );
    }
  });

  // A parameter that takes objects may have had the last argument after all.
  const mayTakeLast =
    options.length > 0 &&
    positional.some(
      (each, index) => takesObjects(each.type) && (index >= required.length || !isRequired(each)),
    );
  const hasOptions = `${count} < ${length}${mayTakeLast ? ` && ${next} <= ${count}` : ""}`;
  if (options.length > 0)
    statements.push(`const ${values.at(-1)} = ${hasOptions} ? ${args}[${count}] : undefined;`);
  const placed = mayTakeLast ? `${values.at(-1)} === undefined ? ${length} : ${count}` : count;
  return {
    statements,
    values,
    isLeftOver: positional.at(-1)?.kind === "rest" ? undefined : `${next} < ${count}`,
    explain: (found) =>
      file.call("misplaced", found, args, placed, placesOf(file, check, callable.name, positional)),
  };
}
