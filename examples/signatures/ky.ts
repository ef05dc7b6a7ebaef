import { fn, shape, t } from "@variadic/core";
import realKy from "ky";
import { compare } from "./forms.ts";

const record = shape(fn("record").extras("all", t.string));
const retry = shape(
  fn("retry")
    .option("limit", t.int, { default: 2 })
    .option("statusCodes", t.array(t.int), { default: [408, 413, 429, 500, 502, 503, 504] })
    .option("delay", t.funcOf<(attempt: number) => number>(), { optional: true }),
);
const hooks = shape(
  fn("hooks").option("beforeRequest", t.array(t.funcOf<(request: Request) => void>()), {
    default: [],
  }),
);

export const ky = fn("ky")
  .param("input", t.union(t.string, t.instance(URL), t.instance(Request)))
  .option("method", t.string, { optional: true })
  .option("json", t.any, { optional: true })
  .option("headers", record, { default: {} })
  .option("searchParams", t.union(t.string, record, t.instance(URLSearchParams)), {
    optional: true,
  })
  .option(
    "retry",
    t.convert(t.int, retry, (limit) => ({ limit })),
    { default: {} },
  )
  .option("timeout", t.union(t.int, t.literal(false)), { default: 10_000 })
  .option("hooks", hooks, { default: {} })
  .option("fetch", t.funcOf<typeof fetch>(), { optional: true })
  .wrap((input, options) => realKy(input, options));

/** The requests that reach a stand-in for `fetch`, which answers each with `status`. */
async function requests(status: number, send: (stub: typeof fetch) => Promise<Response>) {
  const got: unknown[] = [];
  const outcome = await send(async (input) => {
    const request = new Request(input);
    got.push([request.method, request.url, [...request.headers], await request.text()]);
    return new Response(null, { status });
  }).catch(String);
  return [got, typeof outcome];
}

const url = "https://example.invalid/a";

export default [
  compare(ky, realKy, [
    (ky) => ky("data:,a").text(),
    (ky) => requests(200, (fetch) => ky(new URL(url), { fetch, searchParams: { b: "1" } })),
    (ky) => requests(200, (fetch) => ky(new Request(url), { fetch, searchParams: "b=1" })),
    (ky) => requests(200, (fetch) => ky(url, { fetch, method: "post", json: [1], timeout: false })),
    (ky) => requests(500, (fetch) => ky(url, { fetch, retry: 0 })),
    (ky) => requests(500, (fetch) => ky(url, { fetch, retry: { delay: (attempt) => attempt } })),
    (ky) =>
      requests(404, (fetch) =>
        ky(url, { fetch, retry: { limit: 1, statusCodes: [404], delay: () => 0 } }),
      ),
    (ky) =>
      requests(200, (fetch) =>
        ky(url, { fetch, hooks: { beforeRequest: [(request) => request.headers.set("b", "1")] } }),
      ),
  ]),
];
