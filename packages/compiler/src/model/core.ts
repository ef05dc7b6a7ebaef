import { singleDefinitionOf } from "../../../core/src/functions/definition.ts";
import { fn, shape, t } from "../../../core/src/index.ts";
import type { Declaration } from "../../../core/src/signature/declaration.ts";
import type { TypeNode } from "../../../core/src/types/type.ts";
import type { Limits, Parameter, Type } from "./model.ts";

// The model as the core's own types, which know what may be declared and how it reads in a message.

export { deprecationText } from "../../../core/src/faults/deprecation.ts";
export { HIDDEN, type Secrecy, typeText } from "../../../core/src/faults/secrecy.ts";
export { secrecyAmong } from "../../../core/src/signature/secret.ts";
export { parameterText, signatureText } from "../../../core/src/signature/text.ts";
export { demandOf } from "../../../core/src/types/limit.ts";
export { isAsNarrow } from "../../../core/src/types/narrower.ts";
export { SignatureError } from "../../../core/src/values/errors.ts";
export { nameText } from "../../../core/src/values/preview.ts";

type Steps = Record<Parameter["kind"], (name: string, type: TypeNode, settings: object) => Steps>;

/** `t`, without its static types. */
const make = t as unknown as Record<keyof typeof t, TypeNode & ((...args: unknown[]) => TypeNode)>;

function stepsOf(name: string, parameters: readonly Parameter[]): Steps {
  return parameters.reduce(
    (steps, each) => steps[each.kind](each.name, coreTypeOf(each.type), each.settings),
    fn(name) as unknown as Steps,
  );
}

export function declarationOf(name: string, parameters: readonly Parameter[]): Declaration {
  return singleDefinitionOf(stepsOf(name, parameters), name).declaration;
}

export function boundsOf({
  pattern,
  ...others
}: Limits): Omit<Limits, "pattern"> & { pattern?: RegExp } {
  return { ...others, ...(pattern && { pattern: new RegExp(pattern.source, pattern.flags) }) };
}

function build(type: Type): TypeNode {
  switch (type.kind) {
    case "function":
      return make.func;
    case "defined":
      return make.any;
    case "instance":
      // The class itself is never loaded, and only its name shows.
      return make.instance(Object.defineProperty(class {}, "name", { value: type.name }));
    case "literal":
      return make.literal(type.value);
    case "union":
      return make.union(...literalsLast(type.members).map(coreTypeOf));
    case "tuple":
      return make.tuple(...type.members.map(coreTypeOf));
    case "array":
    case "record":
    case "set":
      return make[type.kind](coreTypeOf(type.item));
    case "map":
      return make.map(coreTypeOf(type.key), coreTypeOf(type.item));
    case "fields": {
      const types = (isRequired: boolean) =>
        Object.fromEntries(
          type.fields
            .filter((each) => each.isRequired === isRequired)
            .map((each) => [each.name, coreTypeOf(each.type)]),
        );
      return make.fields(types(true), types(false));
    }
    case "shape":
      return shape(stepsOf(type.name ?? "options", type.options) as never) as unknown as TypeNode;
    case "limit":
      return make.limit(coreTypeOf(type.type), boundsOf(type.limits));
    default:
      return make[type.kind];
  }
}

/** As a declaration lists them. */
function literalsLast(members: readonly Type[]): Type[] {
  return members.toSorted((a, b) => Number(a.kind === "literal") - Number(b.kind === "literal"));
}

const built = new WeakMap<Type, TypeNode>();

export function coreTypeOf(type: Type): TypeNode {
  if (!built.has(type)) built.set(type, build(type));
  return built.get(type)!;
}
