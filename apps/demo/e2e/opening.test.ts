import { describe, expect, test } from "vitest";
import {
  expectAccessible,
  expectOnFirstScreen,
  lacksBrowser,
  SCREENS,
  textOf,
  type,
  useSite,
} from "./site.ts";

describe.skipIf(lacksBrowser())("the opening", () => {
  const open = useSite();
  const output = (page) => textOf(page.getByRole("region", { name: "The compiler's output" }));
  const schema = (page) => textOf(page.getByRole("region", { name: "The tool's schema" }));
  const results = (page) => textOf(page.locator(".intro .result"));
  const FIRST_RESULTS = [
    "'https://db:80'",
    expect.stringContaining('did you mean "tls"?'),
    expect.stringContaining("at most 65535"),
  ];

  test.each(SCREENS)(
    "has a function and its first result on a screen of $width by $height",
    async (viewport) => {
      const page = await open("", { viewport });
      await results(page).toEqual(FIRST_RESULTS);
      await expectOnFirstScreen(page, page.locator(".intro .result"));
      await textOf(page.locator(".intro")).toEqual([
        expect.stringMatching(/TypeScript.*@variadic.*npm install/s),
      ]);
    },
  );

  test("shows either output and the schema, and runs the calls on the one that is shown", async () => {
    const page = await open("");
    await output(page).toEqual([
      expect.stringContaining(
        '.param("port", t.limit(t.int, { min: 1, max: 65535 }), { default: 80 })',
      ),
    ]);
    await schema(page).toEqual([expect.stringContaining('"maximum": 65535')]);
    await expectAccessible(page);
    await page.getByLabel("Standalone").check();
    await output(page).toEqual([expect.stringContaining("export function url(")]);
    // Only the declaration puts the signature under a message.
    await results(page).toEqual([
      FIRST_RESULTS[0],
      ...new Array(2).fill(expect.stringMatching(/^ArgumentError: [^\n]*$/)),
    ]);
    await expectAccessible(page);
  });

  test("follows the edits, keeps them, and says what the compiler refuses", async () => {
    const page = await open("");
    const source =
      "/** @variadic */\nexport function twice(text: string, glue = '<b>') { return text + glue + text; }";
    await type(page, "Your function", source);
    await type(page, "Try it", 'twice(named({ text: "a" })); twice(1)');
    await results(page).toEqual(["'a<b>a'", expect.stringContaining('"text" must be string')]);
    await textOf(page.locator(".intro .checker")).toEqual(["No type errors", "1 type error"]);
    await page.reload();
    await schema(page).toEqual([expect.stringContaining('"title": "twice"')]);
    await type(page, "Your function", source.replace("text:", "/** @minimum 1 */ text:"));
    await textOf(page.locator(".notes")).toEqual([expect.stringMatching(/^Line 2: .*@minimum/)]);
    await expectAccessible(page);
    await page.getByRole("button", { name: "Reset the function" }).click();
    await results(page).toEqual(FIRST_RESULTS);
  });
});
