import { type Secrecy, strictest } from "../faults/secrecy.ts";
import type { Declaration, Parameter } from "./declaration.ts";

type Holder = Pick<Parameter, "kind" | "type" | "secret">;

/** What a parameter asks for: as a secret, or for one inside a shape. */
export function secrecyOf({ kind, type, secret }: Holder): Secrecy {
  if (!secret) return type.secrecy;
  return kind === "extras" || type.holdsRecord ? "keys" : "values";
}

/** In a bad call a secret can land on any parameter of any overload, so one secret conceals every value. */
export function secrecyAmong(declarations: readonly Declaration[]): Secrecy {
  const ofEach = ({ parameters }: Declaration) => strictest(parameters.map(secrecyOf));
  return strictest(declarations.map(ofEach));
}

/** The default, unless it is a secret. */
export function publicDefault(parameter: Parameter): unknown {
  return secrecyOf(parameter) === "none" ? parameter.default : undefined;
}
