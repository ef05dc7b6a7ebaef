import dgram from "node:dgram";
import dns from "node:dns";
import http from "node:http";
import net from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { fn, overload, shape, t } from "@variadic/core";
import { compare, on, seen, serving } from "./forms.ts";

const optional = { optional: true } as const;
const callback = t.funcOf<() => void>();

const listenOptions = shape(
  fn("options")
    .option("port", t.int, optional)
    .option("host", t.string, optional)
    .option("path", t.string, optional)
    .option("backlog", t.int, optional),
);

export const listen = fn("listen")
  .skipByType()
  .param("options", listenOptions, optional)
  .param("path", t.string, optional)
  .param("port", t.int, optional)
  .param("host", t.string, optional)
  .param("backlog", t.int, optional)
  .param("done", callback, optional)
  .exclusive("options", "path")
  .implement(function (this: net.Server, { options, path, port, host, backlog, done }) {
    // After a path, the first number is the backlog.
    const place = path ? { path, backlog: port } : { port: port ?? 0, host, backlog };
    return this.listen(options ?? place, done);
  });

export const createServer = fn("createServer")
  .skipByType()
  .param("options", shape(fn("options").option("allowHalfOpen", t.boolean, { default: false })), {
    default: {},
  })
  .param("listener", t.funcOf<(socket: net.Socket) => void>(), optional)
  .wrap((options, listener) => net.createServer(options, listener));

const requestOptions = shape(
  fn("options")
    .option("hostname", t.string, optional)
    .option("port", t.int, optional)
    .option("path", t.string, optional)
    .option("method", t.string, { default: "GET" })
    .option("headers", shape(fn("headers").extras("all", t.string)), { default: {} }),
);

export const request = fn("request")
  .skipByType()
  .param(
    "url",
    t.convert(t.string, t.instance(URL), (url) => new URL(url)),
    optional,
  )
  .param("options", requestOptions, { default: {} })
  .param("done", t.funcOf<(response: http.IncomingMessage) => void>(), optional)
  .wrap((url, options, done) =>
    url ? http.request(url, options, done) : http.request(options, done),
  );

const family = t.literal(0, 4, 6);
const lookupOptions = shape(
  fn("options")
    .option("family", family, { default: 0 })
    .option("all", t.boolean, { default: false }),
);

export const lookup = fn("lookup")
  .param("hostname", t.string)
  .param(
    "options",
    t.convert(family, lookupOptions, (family) => ({ family })),
    { default: {} },
  )
  .param("done", t.funcOf<(error: Error | null, address: string | dns.LookupAddress[]) => void>())
  .wrap((hostname, options, done) => dns.lookup(hostname, options, done));

// One number is the port and two are a slice, which no single declaration can say. Each has its own.
const message = fn("send").skipByType().param("message", t.instance(Uint8Array));
const sent = t.funcOf<(error: Error | null, count: number) => void>();

export const send = overload(
  message
    .param("port", t.int)
    .param("address", t.string, optional)
    .param("done", sent, optional)
    .wrap(function (this: dgram.Socket, message, port, address, done) {
      this.send(message, 0, message.length, port, address, done);
    }),
  message
    .param("offset", t.int)
    .param("length", t.int)
    .param("port", t.int)
    .param("address", t.string, optional)
    .param("done", sent, optional)
    .wrap(function (this: dgram.Socket, message, offset, length, port, address, done) {
      this.send(message, offset, length, port, address, done);
    }),
);

const LOOPBACK = "127.0.0.1";
const SOCKET = join(tmpdir(), `signatures-${process.pid}.sock`);

/** Where the server listens, and whether the callback ran. */
async function listening<F>(
  f: F,
  start: (server: net.Server & { method: F }, done: () => void) => void,
) {
  const server = on(net.createServer(), f);
  let calls = 0;
  await seen((see) => start(server.on("listening", see), () => calls++));
  const address = server.address();
  await seen((see) => server.close(see));
  return [typeof address === "string" ? address : address?.address, calls];
}

function accepted(server: net.Server) {
  return [Reflect.get(server, "allowHalfOpen"), server.listenerCount("connection")];
}

/** What a server got from the request that `make` returns. */
function received(
  make: (port: number, see: (response: http.IncomingMessage) => void) => http.ClientRequest,
) {
  const echo: http.RequestListener = ({ method, url, headers }, response) =>
    response.end(`${method} ${url} ${headers.accept}`);
  return serving(echo, (port) =>
    seen((see) => make(port, (response) => see(text(response))).end()),
  );
}

/** The datagram that arrived. */
async function delivered<F>(
  f: F,
  start: (socket: dgram.Socket & { method: F }, port: number) => void,
) {
  const socket = on(dgram.createSocket("udp4"), f);
  await seen((see) => socket.bind(0, LOOPBACK, see));
  const datagram = await seen((see) => start(socket.on("message", see), socket.address().port));
  socket.close();
  return datagram;
}

const abcd = Buffer.from("abcd");

export default [
  compare(listen, net.Server.prototype.listen, [
    (f) => listening(f, (server) => server.method()),
    (f) => listening(f, (server, done) => server.method(done)),
    (f) => listening(f, (server, done) => server.method(0, done)),
    (f) => listening(f, (server) => server.method(0, LOOPBACK)),
    (f) => listening(f, (server, done) => server.method(0, LOOPBACK, done)),
    (f) => listening(f, (server, done) => server.method(0, 5, done)),
    (f) => listening(f, (server, done) => server.method(0, LOOPBACK, 5, done)),
    (f) => listening(f, (server, done) => server.method(SOCKET, done)),
    (f) => listening(f, (server, done) => server.method(SOCKET, 5, done)),
    (f) => listening(f, (server, done) => server.method({ port: 0, host: LOOPBACK }, done)),
  ]),
  compare(createServer, net.createServer, [
    (createServer) => accepted(createServer()),
    (createServer) => accepted(createServer((socket) => socket.end())),
    (createServer) => accepted(createServer({ allowHalfOpen: true })),
    (createServer) => accepted(createServer({ allowHalfOpen: true }, (socket) => socket.end())),
  ]),
  compare(request, http.request, [
    (request) =>
      received((port, see) => request(`http://${LOOPBACK}:${port}/a`).on("response", see)),
    (request) =>
      received((port, see) => request(new URL(`http://${LOOPBACK}:${port}/a`), (got) => see(got))),
    (request) =>
      received((port, see) => request(`http://${LOOPBACK}:${port}/a`, { method: "PUT" }, see)),
    (request) =>
      received((port, see) =>
        request({ hostname: LOOPBACK, port, headers: { accept: "a/b" } }, see),
      ),
  ]),
  compare(lookup, dns.lookup, [
    (lookup) => seen((see) => lookup(LOOPBACK, (_, address) => see(address))),
    (lookup) => seen((see) => lookup(LOOPBACK, 4, (_, address) => see(address))),
    (lookup) => seen((see) => lookup(LOOPBACK, { all: true }, (_, address) => see(address))),
  ]),
  compare(send, dgram.Socket.prototype.send, [
    (f) => delivered(f, (socket, port) => socket.method(abcd, port)),
    (f) => delivered(f, (socket, port) => socket.method(abcd, port, (_, count) => count.toFixed())),
    (f) => delivered(f, (socket, port) => socket.method(abcd, port, LOOPBACK)),
    (f) => delivered(f, (socket, port) => socket.method(abcd, 1, 2, port)),
    (f) =>
      delivered(f, (socket, port) =>
        socket.method(abcd, 1, 2, port, LOOPBACK, (error) => error?.name),
      ),
  ]),
];
