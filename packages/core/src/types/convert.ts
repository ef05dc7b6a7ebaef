import { preview } from "../values/preview.ts";
import {
  after,
  type Check,
  type CheckResult,
  checkAlone,
  convert,
  deferred,
  isRefusal,
  isRejected,
  type Mode,
  outputOf,
  parsed,
  rejected,
  type Traits,
  unlessRefused,
} from "./check-result.ts";
import { checkedType, type TypeNode } from "./type.ts";
import { asyncHint, threw, userCheck } from "./user-check.ts";

function conversionError(output: unknown, text: string): TypeError {
  return new TypeError(
    `expected ${text}, but the conversion gave ${preview(output)}${asyncHint(output)}`,
  );
}

/** Checks what a conversion gave. It is too late for a rejection, so that is a failure. */
function checkConverted(conversion: CheckResult, to: TypeNode, mode?: Mode): CheckResult {
  return unlessRefused(conversion, (converted) =>
    after(checkAlone(to, converted.value, mode), (result) => {
      if (isRejected(result)) return threw("conversion", conversionError(converted.value, to.text));
      return result.status === "accepted" ? converted : convert(result);
    }),
  );
}

function converting({ isShaped, notices }: Traits): Traits {
  return { converts: true, isShaped, notices };
}

export function convertType(
  from: TypeNode,
  to: TypeNode,
  conversion: (value: unknown) => unknown,
): TypeNode {
  const run = userCheck("conversion", conversion, parsed);
  const check: Check = (value, mode) => {
    const finish = (source: CheckResult) =>
      checkConverted(run(outputOf(source, value), mode), to, mode);
    return after(to.check(value, mode), (direct) => {
      if (!isRejected(direct)) return direct;
      const offered = from.check(value, mode);
      const offer = (source: CheckResult) => {
        if (isRefusal(source)) return isRejected(source) ? rejected([direct, source]) : source;
        return deferred(() => unlessRefused(convert(source), finish), converting(source));
      };
      return after(offered, offer, converting(offered));
    });
  };
  const { test } = to;
  const convertDirectly = (value: unknown) => {
    const output = conversion(value);
    if (test!(output)) return output;
    throw conversionError(output, to.text);
  };
  const type = checkedType("convert", `${to.text} | ${from.text}`, check, [to, from]);
  return { ...type, convertAtOnce: test && from.test && convertDirectly };
}
