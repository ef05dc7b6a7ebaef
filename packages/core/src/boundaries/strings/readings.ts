/** What a text that is no number or boolean stands for as one. */
export const NOTHING = /* @__PURE__ */ Symbol();

/** One way to read a text. It gives a value, or `NOTHING`. */
export type Reading = (text: string) => unknown;

const DECIMAL = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;
const INTEGER = /^\s*[+-]?\d+\s*$/;
const TRUE = /^\s*(?:true|yes|on|1)\s*$/i;
const FALSE = /^\s*(?:false|no|off|0)\s*$/i;

export const asText: Reading = (text) => text;

export const asNumber: Reading = (text) => {
  const value = Number(text);
  return Number.isFinite(value) && (String(value) === text || DECIMAL.test(text)) ? value : NOTHING;
};

export const asBoolean: Reading = (text) => TRUE.test(text) || (FALSE.test(text) ? false : NOTHING);

export const asBigint: Reading = (text) => (INTEGER.test(text) ? BigInt(text) : NOTHING);

const ISO_DATE = /^(\d{4}-\d\d-(\d\d))(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d)?)?$/;

/** ISO 8601 only, as engines differ on all else. They would also read February 30 as a day in March. */
export const asDate: Reading = (text) => {
  const [whole, day, ofMonth] = ISO_DATE.exec(text.trim()) ?? [];
  return whole && new Date(day!).getUTCDate() === Number(ofMonth) ? new Date(whole) : NOTHING;
};
