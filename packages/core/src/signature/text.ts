import type { Title } from "../faults/error.ts";
import { typeText } from "../faults/secrecy.ts";
import { nameText, preview } from "../values/preview.ts";
import { type Declaration, isPositional, openParameters, type Parameter } from "./declaration.ts";
import { publicDefault } from "./secret.ts";

export function parameterText(parameter: Parameter): string {
  const { kind } = parameter;
  const type = typeText(parameter.type, parameter.secret);
  const name = nameText(parameter.name);
  if (kind === "rest" || kind === "extras") return `...${name}: ${type}`;
  if (publicDefault(parameter) !== undefined)
    return `${name}: ${type} = ${preview(parameter.default)}`;
  return `${name}${parameter.isRequired ? "" : "?"}: ${type}`;
}

/** One line, such as `connect(host: string, port: int = 5432, { timeout?: number })`. */
export function signatureText(declaration: Declaration): string {
  const parameters = openParameters(declaration);
  const parts = parameters.filter(isPositional).map(parameterText);
  const options = parameters.filter((parameter) => !isPositional(parameter)).map(parameterText);
  if (options.length > 0) parts.push(`{ ${options.join(", ")} }`);
  const returns = declaration.returns ? `: ${declaration.returns.text}` : "";
  return `${nameText(declaration.name)}(${parts.join(", ")})${returns}`;
}

export function titleOf(declaration: Declaration): Title {
  return { name: nameText(declaration.name), signature: signatureText(declaration) };
}
