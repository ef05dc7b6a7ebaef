import { declarationOf, type Secrecy, signatureText } from "../../model/core.ts";
import type { Callable, Parameter, Signature } from "../../model/model.ts";
import { isPositional, isRequired, namesOf } from "../../model/types.ts";
import { call, list, quote } from "../layout.ts";
import { Check } from "./checks.ts";
import type { StandaloneFile } from "./file.ts";
import { optionChecks } from "./options.ts";
import { expected, returning, type Site } from "./statements.ts";
import { isAnything } from "./tests.ts";

// The functions that check a whole call.

/** A signature's parameters. A call has a value for each that is positional, and then one for all the options. */
export function partsOf({ parameters }: Signature): Record<"positional" | "options", Parameter[]> {
  return {
    positional: parameters.filter(isPositional),
    options: parameters.filter((each) => !isPositional(each)),
  };
}

export function hasRest({ parameters }: Signature): boolean {
  return parameters.some(({ kind }) => kind === "rest");
}

export function siteOf({ name, settings }: Parameter): Site {
  return { owner: name, path: [quote(name)], isSecret: !!settings.secret };
}

/** The expressions of a signature's values, among arguments that keep their places. */
export function valuesIn(args: string, { header }: Signature): string[] {
  return header!.parameters.map(({ form }, index) =>
    form === "rest" ? `${args}.slice(${index})` : `${args}[${index}]`,
  );
}

function restChecks(file: StandaloneFile, check: Check, rest: Parameter, values: string): string[] {
  const { min, max } = rest.settings;
  const count = (comparison: string, limit: number) =>
    returning(
      `${values}.length ${comparison} ${limit}`,
      file.call(
        "wrongCount",
        quote(rest.name),
        `${limit}`,
        expected(rest.type, siteOf(rest)),
        `${values}.length`,
      ),
    );
  return [
    ...check.items(rest.type, values, siteOf(rest)),
    ...(min ? [count("<", min)] : []),
    ...(max === undefined ? [] : [count(">", max)]),
  ];
}

/** What checks one signature. */
export interface SignatureCheck {
  /** For each value, whether it is looked at. */
  readonly isChecked: readonly boolean[];
  /** The expression that gives the fault of a call with `count` arguments, unless no call has one. */
  apply(count: string, values: readonly string[]): string | undefined;
}

export function signatureCheck(
  file: StandaloneFile,
  { name, skipsByType }: Callable,
  signature: Signature,
  secrecy: Secrecy,
): SignatureCheck {
  const check = new Check(file, secrecy);
  const { positional, options } = partsOf(signature);
  const locals = signature.header!.parameters.map((each) => check.locals.add(each.name));
  const required = positional.filter(isRequired);
  const count = required.length > 0 ? check.locals.add("count") : undefined;
  const presence = required.map((each, ordinal) => {
    const index = positional.indexOf(each);
    const gotUndefined = `${count} > ${skipsByType ? ordinal : index}`;
    const fault = file.call(
      "missing",
      quote(each.name),
      expected(each.type, siteOf(each)),
      gotUndefined,
    );
    return returning(`${locals[index]} === undefined`, fault);
  });
  const values = positional.map((each, index) => {
    if (each.kind === "rest") return restChecks(file, check, each, locals[index]!);
    return check[isRequired(each) ? "value" : "optional"](each.type, locals[index]!, siteOf(each));
  });
  const ofOptions =
    options.length > 0
      ? optionChecks(
          check,
          options,
          locals.at(-1)!,
          { owner: name, path: [], isSecret: false },
          positional.flatMap(namesOf),
        )
      : { keys: [], presence: [], values: [] };
  // A missing argument shifts the others, so it is reported before their types are.
  const body = [
    ...ofOptions.keys,
    ...presence,
    ...ofOptions.presence,
    ...values.flat(),
    ...ofOptions.values,
  ];

  const isChecked = locals.map(
    (_, at) => !positional[at] || isRequired(positional[at]) || values[at]!.length > 0,
  );
  const chosen = (first: string, all: readonly string[]) => [
    ...(count ? [first] : []),
    ...all.filter((_, at) => isChecked[at]),
  ];
  const typed = locals.map(
    (local, at) => `${local}: ${positional[at]?.kind === "rest" ? "unknown[]" : "unknown"}`,
  );
  const checker =
    body.length > 0 ? check.declare(name, chosen(`${count}: number`, typed), body) : undefined;
  return { isChecked, apply: (given, all) => checker && call(checker, ...chosen(given, all)) };
}

/** Overloads that differ only in what is not checked are one. */
export function distinctSignatures({ signatures }: Callable): Signature[] {
  const keyOf = ({ doc, parameters }: Signature) =>
    JSON.stringify([doc, parameters], (key, value) =>
      key === "gaps" ? 0 : typeof value === "bigint" ? [`${value}`] : value,
    );
  return [...new Map(signatures.map((each) => [keyOf(each), each])).values()];
}

/** The name of a function that gives the fault of a list of arguments, unless every list fits an overload. */
export function overloadsCheck(
  file: StandaloneFile,
  callable: Callable,
  secrecy: Secrecy,
): string | undefined {
  const check = new Check(file, secrecy);
  const args = check.locals.add("args");
  const signatures = distinctSignatures(callable);
  const takesAll = (signature: Signature) =>
    signature.parameters.every(
      (each) =>
        !isRequired(each) &&
        isAnything(each.type) &&
        !each.settings.min &&
        each.settings.max === undefined,
    ) && hasRest(signature);
  if (signatures.some(takesAll)) return undefined;
  const faults = signatures.map((signature) =>
    [
      !hasRest(signature) && file.call("checkArity", args, `${signature.parameters.length}`),
      signatureCheck(file, callable, signature, secrecy).apply(
        `${args}.length`,
        valuesIn(args, signature),
      ),
    ]
      .filter(Boolean)
      .join(" ?? "),
  );
  const parameters = [`${args}: readonly unknown[]`];
  if (faults.length === 1)
    return check.declare(`${callable.name} overloads`, parameters, [], faults[0]);
  const locals = faults.map((_, index) => check.locals.add(`fault${index + 1}`));
  const refusals = signatures.map((each, index) =>
    list(
      "[",
      [quote(signatureText(declarationOf(callable.name, each.parameters))), locals[index]!],
      "]",
    ),
  );
  return check.declare(
    `${callable.name} overloads`,
    parameters,
    faults.flatMap((fault, index) => [
      `const ${locals[index]} = ${fault};`,
      returning(`!${locals[index]}`, "undefined"),
    ]),
    file.call("noMatch", args, list("[", refusals, "]")),
  );
}
