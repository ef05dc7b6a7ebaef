import { HIDDEN } from "../../model/core.ts";
import type { Parameter } from "../../model/model.ts";
import { isRequired, namesOf } from "../../model/types.ts";
import { block, list, operation, quote } from "../layout.ts";
import { identifierFor, type StandaloneFile } from "./file.ts";
import { expected, returning, type Site, type Statements } from "./statements.ts";
import { isAnything } from "./tests.ts";

// The checks of an object of options. They read it as the function itself would, by destructuring.

/** They come in three steps, between which a call's other checks stand. */
export type OptionChecks = Record<"keys" | "presence" | "values", string[]>;

const isOption = ({ kind }: Parameter) => kind === "option";
const listOf = (names: readonly string[]) => list("[", names.map(quote), "]");

export function isOpen(options: readonly Parameter[]): boolean {
  return !options.every(isOption);
}

/** Every object has a `toString`, so only its own is an option. */
export function isInherited(name: string): boolean {
  return name in Object.prototype;
}

/** The constant with the names of some options. */
export function optionNames(
  file: StandaloneFile,
  owner: string,
  all: readonly Parameter[],
): string {
  return file.constant(
    identifierFor(owner, "keys"),
    listOf(all.filter(isOption).map(({ name }) => name)),
  );
}

/** `typed` is the key that the caller used, which may be a former name. */
function siteOf(
  file: StandaloneFile,
  { name, settings }: Parameter,
  outer: Site,
  typed = quote(name),
): Site {
  const site = { owner: name, path: [typed], isSecret: outer.isSecret || !!settings.secret };
  return typed === quote(name)
    ? site
    : { ...site, amend: (fault) => file.call("blaming", quote(name), fault) };
}

function keyChecks(
  writer: Statements,
  all: readonly Parameter[],
  object: string,
  site: Site,
  positional: readonly string[] | undefined,
): string[] {
  const { file } = writer;
  const ifGiven = positional ? `${object} !== undefined && ` : "";
  if (isOpen(all)) {
    if (!positional) return [];
    const fault = file.call("mismatch", '["options"]', '"object"', object);
    return [returning(`${ifGiven}!${file.call("hasProperties", object)}`, fault)];
  }
  const names = optionNames(file, site.owner, all);
  const lists = [positional ?? [], all.flatMap(({ settings }) => settings.formerly ?? [])];
  const more = lists.slice(0, lists.findLastIndex(({ length }) => length > 0) + 1).map(listOf);
  return writer.passOn("key", ifGiven + file.call("checkKeys", object, names, ...more), (fault) =>
    writer.hidesKeys(site) ? file.call("hidingKey", fault, names, ...more.slice(0, 1)) : fault,
  );
}

function extrasCheck(
  writer: Statements,
  extras: Parameter,
  all: readonly Parameter[],
  fields: string,
  outer: Site,
): string {
  const { file, locals } = writer;
  const [key, item] = [locals.add("key"), locals.add("item")];
  const shown = { ...siteOf(file, extras, outer), path: [key] };
  const site = writer.hidesKeys(shown) ? siteOf(file, extras, outer, quote(HIDDEN)) : shown;
  const known = file.constant(
    identifierFor(outer.owner, "keys"),
    listOf(all.filter(isOption).flatMap(namesOf)),
  );
  return block(`for (const [${key}, ${item}] of ${file.global("Object")}.entries(${fields}))`, [
    `if (${item} === undefined || ${known}.includes(${key})) continue;`,
    ...writer.value(extras.type, item, site),
  ]);
}

/** Gives a variable for each key, with the statements that fill them. */
function reading(
  writer: Statements,
  keys: readonly string[],
  fields: string,
): [Map<string, string>, string[]] {
  const [locals, statements] = writer.destructure(
    keys.filter((key) => !isInherited(key)),
    fields,
  );
  for (const key of keys.filter(isInherited)) {
    locals.set(key, writer.locals.add(key));
    statements.push(
      `const ${locals.get(key)} = ${writer.file.call("ownValue", fields, quote(key))};`,
    );
  }
  return [locals, statements];
}

/** With the names of `positional` parameters they are a function's own options, which may be left out. */
export function optionChecks(
  writer: Statements,
  all: readonly Parameter[],
  object: string,
  site: Site,
  positional?: readonly string[],
): OptionChecks {
  const { file } = writer;
  const keys = keyChecks(writer, all, object, site, positional);
  const checked = all.filter((each) => isRequired(each) || !isAnything(each.type));
  const renamed = all.filter(({ settings }) => settings.formerly);
  if (checked.length + renamed.length === 0) return { keys, presence: [], values: [] };

  let fields = `${positional ? `(${object} ?? ${file.use("NO_OPTIONS")})` : object} as ${file.use("Fields")}`;
  const isReadAgain = (each: Parameter) =>
    isRequired(each) || !isOption(each) || isInherited(each.name);
  if (renamed.length > 0 || checked.some(isReadAgain)) {
    const local = writer.locals.add("given");
    keys.push(`const ${local} = ${fields};`);
    fields = local;
  }
  for (const each of renamed)
    keys.push(
      ...writer.passOn(each.name, file.call("checkGivenOnce", fields, listOf(namesOf(each)))),
    );
  const [locals, presence] = reading(writer, checked.filter(isOption).flatMap(namesOf), fields);
  for (const each of checked.filter(isRequired)) {
    const isAbsent = operation(
      "&&",
      namesOf(each).map((key) => `${locals.get(key)} === undefined`),
    );
    const gotUndefined = operation(
      "||",
      namesOf(each).map((key) => file.call("isOwn", fields, quote(key))),
    );
    const type = expected(each.type, siteOf(file, each, site));
    presence.push(returning(isAbsent, file.call("missing", quote(each.name), type, gotUndefined)));
  }
  const values = checked.flatMap((each) => {
    if (!isOption(each)) return extrasCheck(writer, each, all, fields, site);
    const how = isRequired(each) && !each.settings.formerly ? "value" : "optional";
    return namesOf(each).flatMap((key) =>
      writer[how](each.type, locals.get(key)!, siteOf(file, each, site, quote(key))),
    );
  });
  return { keys, presence, values };
}
