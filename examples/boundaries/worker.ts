// `postMessage` drops an error's own fields, so an ArgumentError travels as its JSON.

import { ArgumentError, type NamedArgsOf, named } from "@variadic/core";
import { book } from "./book.ts";

const asData = (error: unknown) =>
  Promise.reject(error instanceof ArgumentError ? error.toJSON() : error);

export default (names: NamedArgsOf<typeof book>) => book(named(names)).catch(asData);
