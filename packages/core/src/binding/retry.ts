import { Fault } from "../faults/fault.ts";
import { keepsPlaces } from "../signature/declaration.ts";
import { takingInstances } from "../types/check-result.ts";
import { isObject, isPlainObject } from "../values/objects.ts";
import { bindInPlace } from "./as-written.ts";
import type { Call } from "./call.ts";
import type { Match } from "./match.ts";
import type { Plan } from "./plan.ts";
import { UNDEFINED } from "./trace.ts";

// The further tries that a refused call gets. None of them can change how another call binds.

type Bind = () => Match | Fault;

/** It tries again without the last `undefined`s. The first fault stands. */
function withoutLastUndefineds(call: Call, bind: Bind): Match | Fault {
  const { count } = call;
  const first = bind();
  if (!(first instanceof Fault) || call.marker) return first;
  while (
    call.count > 0 &&
    call.testAt(UNDEFINED, call.count - 1) &&
    call.isNotFromSpread(call.count - 1)
  )
    call.count--;
  const second = call.count < count ? bind() : first;
  if (!(second instanceof Fault)) return second;
  call.count = count;
  return first;
}

function lastGiven({ args, count }: Call): unknown {
  let last = count - 1;
  while (last > 0 && args[last] === undefined) last--;
  return args[last];
}

/** Binds a call. If that fails, an object that is not plain may be its options, or a shape's. */
export function retrying(plans: readonly Plan[], call: Call, bind: Bind): Match | Fault {
  if (plans.every(keepsPlaces)) return bindInPlace(plans, call, bind);
  const first = withoutLastUndefineds(call, bind);
  if (!(first instanceof Fault) || first.isFinal || call.isNested) return first;
  const last = call.marker ? undefined : lastGiven(call);
  if (!call.metInstance && (!isObject(last) || isPlainObject(last))) return first;
  const isMeant = call.metInstance || !call.blamesEarlier;
  call.mode = takingInstances(call.mode);
  const second = withoutLastUndefineds(call, bind);
  return second instanceof Fault && !isMeant ? first : second;
}
