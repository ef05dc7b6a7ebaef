import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

test.each(["preventExtensions", "freeze"])(
  "configure works after %s of the global object",
  (lock) => {
    const program = `import { configure, fn, t } from "@variadic/core";
    let attempts = 0;
    globalThis.Function = new Proxy(Function, { construct: (...call) => (attempts++, Reflect.construct(...call)) });
    const { stdout } = process;
    Object.${lock}(globalThis);
    const heat = (compile) => {
      configure({ compile });
      const f = fn("f").param("n", t.int).implement(() => 0);
      for (let turn = 0; turn < 1000; turn++) f(turn);
      stdout.write(attempts + " ");
    };
    heat(false);
    heat(true);`;
    expect(
      execFileSync(process.execPath, ["--input-type=module", "--eval", program], {
        encoding: "utf8",
      }),
    ).toBe("0 1 ");
  },
);
