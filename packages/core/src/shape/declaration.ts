import type { Declaration } from "../signature/declaration.ts";
import { HIDDEN, hideLiterals } from "../signature/secret.ts";
import type { TypeNode } from "../types/type.ts";

/** The signature that a shape was made from. In a shape that is a secret, every parameter is one. */
export function declarationOf({ subject, text }: TypeNode): Declaration {
  const declaration = subject as Declaration;
  if (text !== HIDDEN) return declaration;
  const parameters = declaration.parameters.map((parameter) => ({
    ...parameter,
    secret: true,
    type: hideLiterals(parameter.type),
    wholeType: hideLiterals(parameter.wholeType),
  }));
  return { ...declaration, parameters };
}
