import { SignatureError } from "../values/errors.ts";
import {
  ACCEPTED,
  after,
  type Check,
  checkItems,
  isRefusal,
  REJECTED,
  regrounded,
} from "./check-result.ts";
import {
  checkedType,
  type Entries,
  type TypeKind,
  type TypeNode,
  type TypeTest,
  testedType,
  toNode,
} from "./type.ts";

// Types that look into a value, and hand on the caller's own.

/** A member of such a type, which may not change a value. */
export function plainMember(type: unknown, where: string): TypeNode {
  const member = toNode(type, where);
  if (member.plain) return member;
  throw new SignatureError(
    `${where}: it hands on the caller's own value, which ${member.text} could change; use shape, which makes a new object`,
  );
}

export interface Holder {
  /** Whether a value is of the right kind, whatever it holds. */
  isHolder(value: unknown): boolean;
  entriesOf(holder: never): Entries;
  /** The rule again, with no entries made. It is only for members that have tests. */
  testEntries(holder: never): boolean;
}

export function holderType(
  kind: TypeKind,
  text: string,
  members: readonly TypeNode[],
  { isHolder, entriesOf, testEntries }: Holder,
  subject?: unknown,
): TypeNode {
  const check: Check = (value, mode) => {
    let entries: Entries;
    try {
      if (!isHolder(value)) return REJECTED;
      entries = entriesOf(value as never);
    } catch {
      // As for any other value that cannot be read.
      return REJECTED;
    }
    const result = checkItems(entries, (_, at) =>
      entries[at]!.type.check(entries[at]!.value, mode),
    );
    return after(result, (answer) =>
      isRefusal(answer) ? regrounded(answer, { entries }) : ACCEPTED,
    );
  };
  const test: TypeTest = (value) => {
    try {
      return isHolder(value) && testEntries(value as never);
    } catch {
      return false;
    }
  };
  const type = members.every((member) => member.test)
    ? testedType(kind, text, test, members, subject, check)
    : checkedType(kind, text, check, members, subject, true);
  return { ...type, isHolder };
}
