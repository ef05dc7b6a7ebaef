import { boundsOf, demandOf, HIDDEN, typeText } from "../../model/core.ts";
import type { Limits, Type } from "../../model/model.ts";
import { alternativesOf, union, withoutLimits } from "../../model/types.ts";
import { block, constant, list, operation, quote } from "../layout.ts";
import { identifierFor } from "./file.ts";
import { isOpen, optionChecks, optionNames } from "./options.ts";
import { expected, inside, returning, type Site, Statements } from "./statements.ts";
import { allFail, breach, isAnything, isSimple, kindTests, someHolds } from "./tests.ts";

// The statements that check a value of each type. An object type or a union gets a function of its own.

type Of<Kind extends Type["kind"]> = Type & { readonly kind: Kind };

/** In the order in which the core tries them. */
const LIMITS: readonly (keyof Limits)[] = ["min", "max", "minLength", "maxLength", "pattern"];

function nameOf(type: Type): string | undefined {
  return "name" in type ? type.name : undefined;
}

export class Check extends Statements {
  /** The name of a function that checks a value of the type. */
  functionFor(type: Type, { owner, isSecret }: Site): string {
    const name = nameOf(type) ?? (isSimple(type) && type.kind !== "union" ? type.kind : owner);
    return new Check(this.file, this.secrecy).#whole(type, { owner: name, path: [], isSecret });
  }

  #whole(type: Type, site: Site): string {
    const value = this.locals.add("value");
    const declare = (body: string[], last?: string) =>
      this.declare(site.owner, [`${value}: unknown`], body, last);
    if (isSimple(type)) return declare(this.value(type, value, site));
    if (alternativesOf(type).length > 1) return declare(...this.#union(type, value, site));
    if (type.kind === "fields") return declare(this.#fields(type, value, site));
    return declare(
      type.kind === "shape" ? this.#shape(type, value, site) : this.value(type, value, site),
    );
  }

  override value(type: Type, value: string, site: Site): string[] {
    if (isAnything(type)) return [];
    if (isSimple(type)) return [this.#kind(type, value, site)];
    if (type.kind === "limit" && alternativesOf(type).length === 1)
      return this.#limit(type, value, site);
    if (type.kind === "tuple") return this.#tuple(type as Of<"tuple">, value, site);
    if ("item" in type) return [this.#kind(type, value, site), ...this.#entries(type, value, site)];
    const checking = `${this.functionFor(type, site)}(${value})`;
    return this.passOn(value, checking, (inner) => this.fault("within", site, inner));
  }

  items(type: Type, values: string, site: Site): string[] {
    if (isAnything(type)) return [];
    const [index, item] = [this.locals.add("index"), this.locals.add("item")];
    return [
      block(`for (let ${index} = 0; ${index} < ${values}.length; ${index}++)`, [
        `const ${item}: unknown = ${values}[${index}];`,
        ...this.value(type, item, inside(site, index)),
      ]),
    ];
  }

  /** `shown` is the type that a message names. */
  #kind(type: Type, value: string, site: Site, shown = type): string {
    return returning(allFail(kindTests(this.file, type, value)), this.mismatch(shown, value, site));
  }

  #limit(type: Of<"limit">, value: string, site: Site): string[] {
    const base = withoutLimits(type);
    const isList = base.kind === "array" || base.kind === "tuple";
    const parent =
      isList || type.type !== base
        ? this.value(type.type, value, site)
        : [this.#kind(base, value, site, type)];
    const bounds = boundsOf(type.limits);
    const limits = LIMITS.flatMap((name) => {
      const bound = bounds[name];
      if (bound === undefined) return [];
      const demand = demandOf({ name, bound }, !isList);
      const words = quote(`${demand.verb} ${typeText(demand.expected, site.isSecret)}`);
      return returning(
        breach(this.file, name, bound, value, base),
        this.fault("outOfRange", site, words, value),
      );
    });
    return [...parent, ...limits];
  }

  #tuple(type: Of<"tuple">, value: string, site: Site): string[] {
    const isOther = `${allFail(kindTests(this.file, type, value))} || ${value}.length !== ${type.members.length}`;
    return [
      returning(isOther, this.mismatch(type, value, site)),
      ...type.members.flatMap((member, index) => {
        if (isAnything(member)) return [];
        const item = this.locals.add(`${value}At${index}`);
        return [
          `const ${item}: unknown = ${value}[${index}];`,
          ...this.value(member, item, inside(site, `${index}`)),
        ];
      }),
    ];
  }

  #entries(type: Of<"array" | "record" | "set" | "map">, value: string, site: Site): string[] {
    if (type.kind === "array") return this.items(type.item, value, site);
    const { file, locals } = this;
    const item = locals.add("item");
    const hidden = this.hidesKeys(site) ? quote(HIDDEN) : undefined;
    if (type.kind === "record") {
      const key = hidden ? "" : locals.add("key");
      const entries = `${file.global("Object")}.entries(${value} as ${file.use("Fields")})`;
      return [
        block(
          `for (const [${key}, ${item}] of ${entries})`,
          this.value(type.item, item, inside(site, hidden ?? key)),
        ),
      ];
    }
    const index = locals.add("index");
    const loop = (pattern: string, entry: string, body: string[]) => [
      `let ${index} = 0;`,
      block(`for (const ${pattern} of ${value} as ${file.global("Iterable")}<${entry}>)`, [
        ...body,
        `${index}++;`,
      ]),
    ];
    if (type.kind !== "map")
      return loop(item, "unknown", this.value(type.item, item, inside(site, index)));
    const key = locals.add("key");
    const amend = (fault: string) => (site.amend ?? String)(file.call("inKey", fault));
    // A value is found by its key where that is a string, and otherwise by its place.
    const place = `typeof ${key} === "string" ? ${hidden ?? key} : ${index}`;
    return loop(isAnything(type.item) ? `[${key}]` : `[${key}, ${item}]`, "unknown[]", [
      ...this.value(type.key, key, { ...inside(site, index), amend }),
      ...this.value(type.item, item, inside(site, place)),
    ]);
  }

  #fields(type: Of<"fields">, value: string, site: Site): string[] {
    const fields = type.fields
      .filter((field) => field.isRequired || !isAnything(field.type))
      .sort((a, b) => Number(b.isRequired) - Number(a.isRequired));
    const [locals, reading] = this.destructure(
      fields.map(({ name }) => name),
      `${value} as ${this.file.use("Fields")}`,
    );
    const checks = fields.flatMap((field) => {
      const [name, local] = [quote(field.name), locals.get(field.name)!];
      const own = { ...site, owner: field.name, path: [name] };
      if (!field.isRequired) return this.optional(field.type, local, own);
      const fault = this.file.call("missing", name, expected(field.type, site), "false");
      const isAbsent = `${local} === undefined && !(${name} in (${value} as object))`;
      return [returning(isAbsent, fault), ...this.value(field.type, local, own)];
    });
    return [this.#kind(type, value, site), ...reading, ...checks];
  }

  #shape(type: Of<"shape">, value: string, site: Site): string[] {
    const isOptions = isOpen(type.options)
      ? this.file.call("hasProperties", value)
      : this.file.call("isOptions", value, optionNames(this.file, site.owner, type.options));
    const { keys, presence, values } = optionChecks(this, type.options, value, site);
    return [
      returning(`!${isOptions}`, this.mismatch(type, value, site)),
      ...keys,
      ...presence,
      ...values,
    ];
  }

  /** Whether a value that a member refuses was surely meant for it: it has its tags, or is an instance with its options. */
  #mark(member: Type, value: string, fault: string): string {
    if (member.kind === "shape")
      return `!${this.file.call("isPlainObject", value)} && ${fault}.path.length > 0`;
    const tags = (member.kind === "fields" ? member.fields : []).flatMap(
      ({ name, type, isRequired }) =>
        isRequired && type.kind === "literal"
          ? `${this.file.call("peek", value, quote(name))} === ${constant(type.value)}`
          : [],
    );
    return operation("&&", tags) || "false";
  }

  #union(type: Type, value: string, site: Site): [body: string[], last: string] {
    const simple = alternativesOf(type).filter(isSimple);
    const others = alternativesOf(type).filter((member) => !isSimple(member));
    const body =
      simple.length > 0
        ? [returning(someHolds(kindTests(this.file, union(simple), value)), "undefined")]
        : [];
    const faults = others.map((member) => {
      const { kind } = withoutLimits(member);
      const fault = this.locals.add(identifierFor("as", nameOf(member) ?? kind));
      const checker = this.functionFor(member, { ...site, owner: `${site.owner} ${kind}` });
      body.push(`const ${fault} = ${checker}(${value});`, returning(`!${fault}`, "undefined"));
      return fault;
    });
    const marks = others.map((member, index) => this.#mark(member, value, faults[index]!));
    const marked = marks.some((mark) => mark !== "false") ? [list("[", marks, "]")] : [];
    return [
      body,
      this.file.call("meant", list("[", faults, "]"), this.mismatch(type, value, site), ...marked),
    ];
  }
}
