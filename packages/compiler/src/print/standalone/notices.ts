import { deprecationText, type Secrecy } from "../../model/core.ts";
import type { Parameter, Type } from "../../model/model.ts";
import { alternativesOf, withoutLimits } from "../../model/types.ts";
import { governing, list, quote } from "../layout.ts";
import { Check } from "./checks.ts";
import { identifierFor, Locals, type StandaloneFile } from "./file.ts";
import { isInherited, optionNames } from "./options.ts";

// What follows the checks: the warnings for deprecated names, and today's names for former ones.

export function needsUpgrade(type: Type): boolean {
  if (type.kind === "shape")
    return type.options.some(
      ({ type, settings }) => settings.deprecated || settings.formerly || needsUpgrade(type),
    );
  if (type.kind === "limit") return needsUpgrade(type.type);
  if (type.kind === "array") return needsUpgrade(type.item);
  return "members" in type && type.members.some(needsUpgrade);
}

/** The statement that warns of a parameter of `owner`, which a call gave as `key`. */
export function warning(
  file: StandaloneFile,
  owner: string,
  { name, settings }: Parameter,
  key = name,
): string {
  const message = deprecationText(
    owner,
    key,
    { name, deprecated: settings.deprecated ?? false },
    key !== name,
  );
  return `${file.call("warnOnce", quote(owner), quote(name), quote(message))};`;
}

export class Upgrades {
  readonly #file: StandaloneFile;
  readonly #secrecy: Secrecy;

  constructor(file: StandaloneFile, secrecy: Secrecy) {
    this.#file = file;
    this.#secrecy = secrecy;
  }

  /** The expression that warns of a valid value, and gives it with today's names. A shape with no name takes that of its `owner`. */
  of(type: Type, owner: string, value: string): string {
    if (!needsUpgrade(type)) return value;
    const locals = new Locals(this.#file);
    const own = locals.add("value");
    const name = (type.kind === "shape" && type.name) || owner;
    const body = [
      `if (${own} === undefined) return ${own};`,
      ...this.#body(type, name, own, locals),
    ];
    return `${this.#file.function(identifierFor("upgrade", name), [`${own}: unknown`], "unknown", body)}(${value})`;
  }

  #body(whole: Type, owner: string, value: string, locals: Locals): string[] {
    const members = alternativesOf(whole);
    if (members.length > 1) {
      const site = { owner, path: [], isSecret: false };
      // The first member that takes the value has it.
      const tries = members
        .slice(0, members.findLastIndex(needsUpgrade) + 1)
        .map((each) =>
          governing(
            `if (!${new Check(this.#file, this.#secrecy).functionFor(each, site)}(${value}))`,
            [`return ${this.of(each, owner, value)};`],
          ),
        );
      return [...tries, `return ${value};`];
    }
    const type = withoutLimits(whole);
    if (type.kind === "shape") return this.#options(type.options, owner, value, locals);
    const item = locals.add("item");
    if (type.kind === "array")
      return [
        `return ${this.#file.call("withItems", value, `(${item}) => ${this.of(type.item, owner, item)}`)};`,
      ];
    const [items, index] = [locals.add("items"), locals.add("index")];
    const upgraded = (type as Type & { kind: "tuple" }).members.map((each, at) =>
      this.of(each, "options", `(${value} as unknown[])[${at}]`),
    );
    return [
      `const ${items} = ${list("[", upgraded, "]")};`,
      `return ${this.#file.call("withItems", value, `(_, ${index}) => ${items}[${index}]`)};`,
    ];
  }

  #options(all: readonly Parameter[], owner: string, value: string, locals: Locals): string[] {
    const file = this.#file;
    const options = locals.add("options");
    const names = () => optionNames(file, owner, all);
    const read = (key: string) =>
      isInherited(key) ? file.call("ownValue", options, quote(key)) : `${options}[${quote(key)}]`;
    const ifGiven = (key: string, ...then: string[]) =>
      governing(`if (${read(key)} !== undefined)`, then);
    const put = (key: string, ...args: string[]) =>
      `${options} = ${file.call("withOption", options, names(), key, ...args)};`;
    const steps = all.flatMap((each) => {
      const { kind, name, type, settings } = each;
      if (kind === "extras") {
        if (!needsUpgrade(type)) return [];
        const key = locals.add("key");
        const change = governing(`if (!${names()}.includes(${key}))`, [
          put(key, this.of(type, name, `${options}[${key}]`)),
        ]);
        return governing(`for (const ${key} of ${file.global("Object")}.keys(${options}))`, [
          change,
        ]);
      }
      return [
        ...(settings.deprecated ? [ifGiven(name, warning(file, owner, each))] : []),
        ...(settings.formerly ?? []).map((former) =>
          ifGiven(
            former,
            warning(file, owner, each, former),
            put(quote(name), read(former), quote(former)),
          ),
        ),
        ...(needsUpgrade(type)
          ? [ifGiven(name, put(quote(name), this.of(type, name, read(name))))]
          : []),
      ];
    });
    const changes = all.some(({ type, settings }) => settings.formerly || needsUpgrade(type));
    return [
      `${changes ? "let" : "const"} ${options} = ${value} as ${file.use("Fields")};`,
      ...steps,
      `return ${options};`,
    ];
  }
}
