import type { Plan } from "../binding/plan.ts";
import type { Parameter } from "../signature/declaration.ts";
import { REJECTED } from "../types/type.ts";
import { isObject } from "../values/objects.ts";
import { handOverIf, type Refer } from "./source.ts";
import { notMarker, typeTest } from "./type-test.ts";

export function checkConstraints({ parameters, constraints }: Plan): string {
  const isGiven = (name: string) => {
    const index = parameters.findIndex((parameter) => parameter.name === name);
    const { kind, preset } = parameters[index]!;
    if (preset !== undefined) return "true";
    return kind === "rest" ? `(v${index}.length>0)` : `(v${index}!==undefined)`;
  };
  const broken = constraints.map(({ kind, names }) => {
    const given = names.map(isGiven);
    return kind === "exclusive" ? `${given.join("+")}>1` : `${given[0]}&&!(${given.join("&&")})`;
  });
  return broken.map(handOverIf).join("");
}

export function hasConstantDefault({ type, default: value }: Parameter): boolean {
  return type.plain && value !== undefined && !isObject(value);
}

/** Fills the constant defaults and tests every argument. `r<i>` gets the reading of one whose type is not plain. */
export function checkArguments({ parameters }: Plan, refer: Refer): string {
  const checks = parameters.map((parameter, index) => {
    const { kind, type, required, preset, min, max } = parameter;
    const variable = `v${index}`;
    if (kind === "extras") return "";
    if (kind === "rest") {
      const isBounded = min > 0 || max < Infinity;
      return isBounded ? handOverIf(`${variable}.length<${min}||${variable}.length>${max}`) : "";
    }
    const guard = notMarker(type, variable, refer);
    const test = type.plain
      ? typeTest(type, variable, refer)
      : `(r${index}=${refer(type.read)}(${variable}))!==${refer(REJECTED)}`;
    const absent = required
      ? "break call"
      : hasConstantDefault(parameter)
        ? `${variable}=${refer(parameter.default)}`
        : "";
    return (
      (type.plain ? "" : `let r${index};`) +
      (preset === undefined ? "" : `${variable}=${refer(preset)};`) +
      `if(${variable}===undefined){${absent}}else ${handOverIf(`!(${guard}${test})`)}`
    );
  });
  return checks.join("");
}
