// A small library of ordinary functions and a class. Its package ships the checked ones, from `api.generated.ts`.

/** @integer @minimum 1 @maximum 65535 */
export type Port = number;

export interface UrlOptions {
  /** Whether it starts with `https`. */
  tls?: boolean;
}

/**
 * Makes the address of a server.
 * @param host Its name.
 * @param port Where it listens.
 * @variadic skipByType
 */
export function url(host: string, port: Port = 80, { tls = false }: UrlOptions = {}): string {
  return `${tls ? "https" : "http"}://${host}:${port}`;
}

/**
 * Gives the milliseconds to wait before another try.
 * @param attempt How many tries have failed.
 * @param first The wait after the first of them.
 * @variadic
 */
export function backoff(/** @integer @minimum 1 */ attempt: number, first = 100): number {
  return first * 2 ** (attempt - 1);
}

/**
 * Spreads requests over some servers.
 * @variadic
 */
export class Pool {
  readonly #hosts: readonly string[];
  #turn = 0;

  constructor(/** @minItems 1 */ hosts: readonly string[]) {
    this.#hosts = [...hosts];
  }

  /** How many servers it has. */
  get size(): number {
    return this.#hosts.length;
  }

  /**
   * Gives the address of the next server.
   * @param port Where it listens.
   */
  next(port: Port = 80): string {
    return url(this.#hosts[this.#turn++ % this.size]!, port);
  }
}

/** A pool of this machine alone. */
export function localPool(): Pool {
  return new Pool(["localhost"]);
}
