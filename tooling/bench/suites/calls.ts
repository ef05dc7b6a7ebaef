import type { Case, Contender, Operation, Suite } from "../harness/case.ts";
import { IDIOM_CASES } from "./call-idioms.ts";
import { callEach, OVERLOAD_CASES, SIZES } from "./call-overloads.ts";
import {
  type Connect,
  callThrice,
  DECLARE,
  declared,
  HOSTS,
  NO_CODE_GENERATION,
  oneZodCall,
  variadic,
} from "./call-peers.ts";
import { REST_CASES } from "./call-rests.ts";
import { SHAPE_CASES, withNamed } from "./call-shapes.ts";

function oneFunction(declare: () => Connect): Operation {
  const connect = declare();
  return (turn) => callThrice(connect, turn);
}

const CALLS_IN_LOOP = 1000;

function inLoop(declare: () => Connect): Operation {
  const connect = declare();
  return () => {
    let total = 0;
    for (let turn = 0; turn < CALLS_IN_LOOP; turn++)
      total += connect(HOSTS[turn & 3]!, turn & 511, (turn & 1) === 0);
    return total;
  };
}

function badCalls(declare: () => Connect): Operation {
  const connect = declare();
  return (turn) => {
    try {
      return connect("db", turn + 0.5);
    } catch (error) {
      return (error as Error).message.length;
    }
  };
}

function withoutCode(name: string, units: number, ours: Contender, zod: Contender): Case {
  return {
    name: `No code generation: ${name}`,
    units,
    nodeFlags: NO_CODE_GENERATION,
    contenders: { variadic: ours, zod },
    targets: [{ ours: "variadic", peer: "zod", atMost: 1 }],
  };
}

export const CALL_SUITE: Suite = {
  title: "Calls, ns a call",
  cases: [
    {
      name: "Three parameters, two defaults",
      units: 3,
      contenders: declared(Object.keys(DECLARE), oneFunction),
      targets: [
        { ours: "variadic", peer: "by hand", atMost: 1.5 },
        { ours: "wrap", peer: "by hand", atMost: 1.5 },
        { ours: "variadic", peer: "zod", atMost: 1 / 30 },
      ],
    },
    ...OVERLOAD_CASES,
    ...SHAPE_CASES,
    ...IDIOM_CASES,
    ...REST_CASES,
    {
      name: "A bad call, with its message read",
      units: 1,
      contenders: declared(["variadic", "zod"], badCalls),
      targets: [{ ours: "variadic", peer: "zod", atMost: 1.5 }],
    },
    {
      name: "No code generation: three parameters",
      units: 3,
      nodeFlags: NO_CODE_GENERATION,
      contenders: declared(["variadic", "wrap", "zod"], oneFunction),
      targets: [
        { ours: "variadic", peer: "zod", atMost: 1 },
        { ours: "wrap", peer: "zod", atMost: 0.2 },
      ],
    },
    withoutCode("`named`", 1, async () => withNamed(await variadic()), oneZodCall),
    withoutCode(
      "three overloads",
      3,
      async () => callEach(await SIZES.variadic()),
      declared(["zod"], oneFunction).zod!,
    ),
    {
      name: "Declaring, and one call",
      units: 1,
      contenders: declared(["variadic", "zod"], (declare) => () => declare()("db")),
      targets: [{ ours: "variadic", peer: "zod", atMost: 1.5 }],
    },
    {
      name: "Three parameters, on Bun",
      units: 3,
      runtime: "bun",
      contenders: declared(["variadic", "wrap", "by hand"], oneFunction),
      targets: [{ ours: "variadic", peer: "by hand", atMost: 3 }],
    },
    {
      name: "The same on Bun, straight from a loop",
      units: CALLS_IN_LOOP,
      runtime: "bun",
      contenders: declared(["variadic", "wrap", "by hand"], inLoop),
      targets: [{ ours: "variadic", peer: "by hand", atMost: 3 }],
    },
  ],
};
