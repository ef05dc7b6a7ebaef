import { fn, shape, t } from "@variadic/core";
import express, { type Express, type RequestHandler, type Response } from "express";
import { compare, on, serving } from "./forms.ts";

const handler = t.funcOf<RequestHandler>();
const pattern = t.union(t.string, t.instance(RegExp));

export const use = fn("use")
  .skipByType()
  .param("path", t.union(pattern, t.array(pattern)), { default: "/" })
  .rest("handlers", t.union(handler, t.array(handler)), { min: 1 })
  .implement(function (this: Express, { path, handlers }) {
    return this.use(path, handlers.flat());
  });

export const redirect = fn("redirect")
  .param("status", t.int, { default: 302 })
  .param("path", t.string)
  .wrap(function (this: Response, status, path) {
    this.redirect(status, path);
  });

export const set = fn("set")
  .skipByType()
  .param("fields", shape(fn("fields").extras("all", t.string)), { optional: true })
  .param("field", t.string, { optional: true })
  .param("value", t.union(t.string, t.array(t.string)), { optional: true })
  .exclusive("fields", "field")
  .requires("field", "value")
  .wrap(function (this: Response, fields, field, value) {
    return this.set(field === undefined ? fields : { [field]: value });
  });

/** How an app that `prepare` has set up answers for two paths. */
function answers(prepare: (app: Express) => unknown) {
  const app = express();
  prepare(app);
  const answer = async (url: string) => {
    const { status, headers } = await fetch(url, { redirect: "manual" });
    return [status, headers.get("location"), headers.get("x-a")];
  };
  return serving(app, (port) =>
    Promise.all(["a", "b"].map((path) => answer(`http://127.0.0.1:${port}/${path}`))),
  );
}

function responding<F>(f: F, respond: (response: Response & { method: F }) => unknown) {
  return answers((app) => app.use((_, response) => respond(on(response, f))));
}

const mark: RequestHandler = (_, response, next) => {
  response.append("x-a", "marked");
  next();
};

export default [
  compare(use, express.application.use, [
    (f) => answers((app) => on(app, f).method((_, response) => response.sendStatus(201))),
    (f) => answers((app) => on(app, f).method("/a", (_, response) => response.sendStatus(201))),
    (f) => answers((app) => on(app, f).method(/b/, mark, (_, response) => response.end())),
    (f) => answers((app) => on(app, f).method(["/a", "/c"], mark)),
    (f) => answers((app) => on(app, f).method([mark, (_, response) => response.end()])),
    (f) => answers((app) => on(app, f).method("/a", [mark, mark], (_, response) => response.end())),
    (f) => answers((app) => on(app, f).method("/b", express.Router().use(mark))),
  ]),
  compare(redirect, express.response.redirect, [
    (f) => responding(f, (response) => response.method("/c")),
    (f) => responding(f, (response) => response.method(301, "/c")),
  ]),
  compare(set, express.response.set, [
    (f) => responding(f, (response) => response.method("x-a", "1").end()),
    (f) => responding(f, (response) => response.method("x-a", ["1", "2"]).end()),
    (f) => responding(f, (response) => response.method({ "x-a": "1", location: "/c" }).end()),
  ]),
];
