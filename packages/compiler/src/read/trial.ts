import { coreTypeOf, declarationOf, SignatureError } from "../model/core.ts";
import type { Parameter, Type } from "../model/model.ts";

// The core alone knows what may be declared. So a declaration is tried here, before it can fail for a user.

function refusalOf(declare: () => unknown): string | undefined {
  try {
    declare();
    return undefined;
  } catch (error) {
    if (error instanceof SignatureError) return error.message.replace(/^t\.limit: /, "");
    throw error;
  }
}

export function refusalOfType(type: Type): string | undefined {
  return refusalOf(() => coreTypeOf(type));
}

export function refusalOfParameters(
  name: string,
  parameters: readonly Parameter[],
): string | undefined {
  return refusalOf(() => declarationOf(name, parameters));
}
