import { MARKER, markerKind } from "../binding/markers.ts";
import { endsWithOptions } from "../binding/options-object.ts";
import type { Plan } from "../binding/plan.ts";
import { namesOf, type Parameter } from "../signature/declaration.ts";
import { isList, isPlainObject } from "../values/objects.ts";
import { argumentAt, handOverIf, type Refer } from "./source.ts";
import { mayAcceptObjects, notMarker, typeTest } from "./type-test.ts";

/**
 * Takes `named(...)` or an options object off the end, into `names`. The common cases are written
 * out, because the engine answers them at once when it knows the object's shape at that spot.
 */
export function findNames(plan: Plan, refer: Refer): string {
  const isOptions = plan.positions.some(({ parameter }) => mayAcceptObjects(parameter.type))
    ? `${refer(endsWithOptions)}(${refer(plan)},args)`
    : `n>${plan.requiredCount}&&(Object.getPrototypeOf(last)===Object.prototype||${refer(isPlainObject)}(last))`;
  return (
    'let names,byName=false;const last=n>0?args[n-1]:0;if(typeof last==="object"&&last!==null)try{' +
    `if(last[${refer(MARKER)}]==="named"){names=last.content;byName=true;n--}` +
    `${plan.takesOptions ? `else if(${isOptions}){names=last;n--}` : ""}}catch{break call}`
  );
}

/** Checks and copies the `spare` arguments from `next`, or the lone array that stands for them. */
function readRest({ type }: Parameter, variable: string, refer: Refer): string {
  const test = typeTest(type, "item", refer);
  const copy = (list: string, start: string, count: string, guard: string) =>
    `${variable}=new Array(${count});for(let i=0;i<${count};i++){item=${list}[${start}i];` +
    `${handOverIf(`!(${guard}${test})`)}${variable}[i]=item}`;
  return (
    `{let item=spare===1?args[next]:0;if(${refer(isList)}(item)&&!(${test}))` +
    `{const list=item,size=list.length;${copy("list", "", "size", "")}}` +
    `else{${copy("args", "next+", "spare", notMarker(type, "item", refer))}}next+=spare}`
  );
}

export function readPositions(plan: Plan, withNames: boolean, refer: Refer): string {
  const { positions, requiredCount } = plan;
  const hasLate = positions.some(({ late }) => late);
  let code = "";
  if (plan.rests.length === 0) {
    const size = positions.length;
    code += plan.ignoresSurplus
      ? `for(let i=${size};i<n;i++)${handOverIf(`${refer(markerKind)}(args[i])`)}`
      : handOverIf(`n>${size}`);
    if (plan.ignoresSurplus && plan.takesOptions && !withNames) {
      code += handOverIf(`n>${size}&&${refer(isPlainObject)}(args[n-1])`);
    }
  }
  if (hasLate) code += `let next=0,spare=n-${requiredCount};${handOverIf("spare<0")}`;

  positions.forEach(({ parameter, index }, place) => {
    const variable = `v${index}`;
    if (parameter.kind === "rest") {
      if (!hasLate) code += `let next=${place},spare=n>${place}?n-${place}:0;`;
      code += readRest(parameter, variable, refer);
    } else if (!hasLate) {
      // A missing `a0` to `a3` is `undefined` already, unless `n` has dropped for the names.
      code += `${withNames || place > 3 ? `if(n>${place})` : ""}${variable}=${argumentAt(place)};`;
    } else if (parameter.required) code += `${variable}=args[next++];`;
    else code += `if(spare>0){spare--;${variable}=args[next++]}`;
    if (parameter.nullIsAbsent) code += `if(${variable}===null)${variable}=undefined;`;
  });
  return code;
}

/** Rests by name, extras and late parameters by name are left to the interpreter. */
export function readNames(plan: Plan): string {
  const cases = plan.parameters.map((parameter, index) => {
    const { kind, name, preset, nullIsAbsent } = parameter;
    const isLate = plan.positions.some((position) => position.index === index && position.late);
    if (!plan.indexByName.has(name) || kind === "rest" || isLate || preset !== undefined) return "";
    return (
      namesOf(parameter)
        .map((key) => `case ${JSON.stringify(key)}:`)
        .join("") +
      handOverIf(`${kind === "param" ? "!byName||" : ""}v${index}!==undefined`) +
      `${nullIsAbsent ? "if(value!==null)" : ""}v${index}=value;break;`
    );
  });
  return (
    "if(names!==undefined)for(const key in names){" +
    "if(!Object.prototype.hasOwnProperty.call(names,key))continue;" +
    `const value=names[key];if(value!==undefined)switch(key){${cases.join("")}default:break call}}`
  );
}
