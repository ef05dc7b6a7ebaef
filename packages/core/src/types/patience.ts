import { arrayType, convertType, groupType, guardType, unionType } from "./composites.ts";
import {
  contains,
  isPending,
  pending,
  REJECTED,
  schemaType,
  settle,
  type TypeNode,
  UNDECIDED,
} from "./type.ts";
import type { StandardSchema } from "./type-level.ts";
import { isThenable } from "./user-check.ts";

type Unary = (value: unknown) => unknown;

/** Far more than any nesting of types needs. */
const MAX_ROUNDS = 1000;
const NEGATIVE_ZERO = /* @__PURE__ */ Symbol();

/** A Map would take -0 for 0. */
const keyOf = (value: unknown) => (Object.is(value, -0) ? NEGATIVE_ZERO : value);

export function runsUserCode(type: TypeNode): boolean {
  return contains(type, ({ run }) => run);
}

/** The same kind of type, from other parts. */
function remake({ kind, text, subject }: TypeNode, members: TypeNode[], run: Unary): TypeNode {
  const [first, second] = members as [TypeNode, TypeNode];
  if (kind === "schema") return schemaType(subject as StandardSchema, run);
  if (kind === "guard") return guardType(text, run, first);
  if (kind === "convert") return convertType(second, first, run);
  return kind === "array" ? arrayType(first) : unionType(members);
}

/**
 * Lets the synchronous rules serve one asynchronous call. While its user's code has not answered, a
 * type accepts for the time being. `settled` then waits and tries again, with the answers remembered.
 */
export class Patience {
  /** What this attempt has met that has no answer yet. */
  private waiting: Promise<unknown>[] = [];
  private readonly types = new Map<TypeNode, TypeNode>();

  /** The outcome of the first attempt that met only answers. It is boxed, as it may be a promise. */
  async settled<Result>(attempt: () => Result): Promise<[Result]> {
    for (let round = 0; round < MAX_ROUNDS; round++) {
      this.waiting = [];
      const result = this.tentatively(attempt);
      if (this.waiting.length === 0) return [result as Result];
      await Promise.all(this.waiting);
    }
    throw new TypeError("the arguments keep changing while they are being checked");
  }

  /** Runs `run` once for a value. It throws until there is an answer, which ends a tentative reading. */
  once(run: Unary, isInputFinal = () => true): Unary {
    const outcomes = new Map<unknown, () => unknown>();
    return (value) => {
      const key = keyOf(value);
      if (!outcomes.has(key)) {
        if (!isInputFinal()) throw UNDECIDED;
        const result = run(value);
        const answered =
          isThenable(result) &&
          Promise.resolve(result).then(
            (answer) => outcomes.set(key, () => answer),
            (error) =>
              outcomes.set(key, () => {
                throw error;
              }),
          );
        outcomes.set(key, () => {
          if (!answered) return result;
          this.waiting.push(answered);
          throw UNDECIDED;
        });
      }
      return outcomes.get(key)!();
    };
  }

  /** A type that can wait. To placement and to the choice of overload, it is the original. */
  type(original: TypeNode): TypeNode {
    if (!runsUserCode(original)) return original;
    if (!this.types.has(original)) this.types.set(original, this.createType(original));
    return this.types.get(original)!;
  }

  private createType(original: TypeNode): TypeNode {
    const members = original.members.map((member) => this.type(member));
    if (original.kind === "group") return groupType(members);
    let waitingAtStart = 0;
    const run =
      original.run && this.once(original.run, () => this.waiting.length === waitingAtStart);
    const inner = remake(original, members, run!);
    // Final results are kept, so that the next type out sees the same object in each attempt.
    const keeping = (work: Unary): Unary => {
      const known = new Map<unknown, unknown>();
      return (value) => {
        if (known.has(keyOf(value))) return known.get(keyOf(value));
        const start = this.waiting.length;
        waitingAtStart = start;
        const result = this.tentatively(() => work(value));
        if (this.waiting.length === start) known.set(keyOf(value), result);
        return result === UNDECIDED && inner.plain ? value : result;
      };
    };
    const finish = keeping(settle);
    const read = keeping((value) => {
      const reading = inner.read(value);
      return !inner.plain && isPending(reading) ? pending(() => finish(reading)) : reading;
    });
    const accepts = (value: unknown) => read(value) !== REJECTED;
    return { ...original, members, accepts, read, run, convert: undefined };
  }

  /** An error counts only if nothing on the way to it was undecided. */
  private tentatively(work: () => unknown): unknown {
    const { length } = this.waiting;
    try {
      return work();
    } catch (error) {
      if (this.waiting.length === length) throw error;
      return UNDECIDED;
    }
  }
}
