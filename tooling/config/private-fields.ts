import { createRequire } from "node:module";

// tsdown bundles its config's imports, which esbuild does not survive.
const { transform }: typeof import("esbuild") = createRequire(import.meta.url)("esbuild");

/**
 * Fields that no user and no generated code sees, with a line for each kind of
 * object. A user's bundler cannot know that, so the build shortens their names. A field that is missing
 * here only costs bytes, and `checks/private-fields.test.ts` finds any that is wrong.
 */
const FIELDS_BY_OWNER = {
  CheckResult: "status converts",
  Refusal: "parts wording thrown problem",
  TypeNode: "members check plain subject convertAtOnce holdsSecret",
  Declaration:
    "isAsync rests rules positionals dropsSurplus skips takesOptions requiredCount extrasIndex indexByName blankRecord",
  Parameter: "bound wholeType isRequired copyDefault isFinal",
  Position: "isTrailing index",
  Meaning: "index candidates",
  Slot: "given result whole origin checkedInput gotUndefined itemSources",
  Match: "plan slots hasOptionsObject isFinal",
  Call: "check args tracer canWait marker testAt isLong fitsAt effect effects slot isNotFromSpread scan sliceIf isTrial forgoRoute knownNames knownResults effectCount",
  Recorder:
    "isRepeatable checked conditions storeParsed store valueAt readNames askedOrigin sliced",
  Expression: "parts compute toSource registerIndex",
  Condition: "passes",
  Route: "result conditions checkResult hits",
  Lengths: "reach short longLike",
  Scope: "refer constants loops slicer",
  Callee: "checkResult body wrappedBody",
  Definition: "declaration callee",
  Chooser: "choose implies titleOf",
  Interpreter: "refuse",
  RouteCache:
    "routes admits remember miss hit compileWith room parameterCount replays misses futileRecordings",
  Stage: "cache slowPath compileRoutes",
  // A fault stands in for any of these.
  Fault:
    "explanation isFinal plan slots hasOptionsObject status converts tier needsHelp runs typeByName",
  Candidate: "tier needsHelp runs typeByName",
  Choice: "outcomes candidates winner",
  NullDropper: "alternatives fits drop",
  KeyTable: "plan byFoldedName remembered latest lookUp",
  Listener: "onFault isFull onValue onUnchecked",
  Issues:
    "check refuse canWait isFull onFault onValue waiting isSecret within answered checkNames checkItems checkShape",
  Definitions: "byName embedded embed adopt freeName",
  Context: "describeShape",
  Keyword: "isKept inWords",
  Dyadic: "digits exponent",
  Limbs: "nonFinite maxSize limbs additions addLimbs toDyadic carry",
  ExactSum: "nonFinite toDyadic high low spilled addPair spill over despite condense",
  Kernels:
    "dropNaN countNumbers addValues addProducts addDecimals productErrors extend squaresAndExtent countWindows runSums slideExtremes slideVariances",
  Workspace: "staging kernels divisors",
  nesting: "depth",
  Backend: "threshold reserve",
  Reader:
    "staging space keepsPlaces offset ahead sources skipsMissing accessor nextPart startsWithOnlyBlock hasGaps close readOne readList readIterator advance canLend lend checkAttached sourceIndex read admit refuse block first",
  Accessor:
    "place rejected hasField lacking origin pick copy copyPicked copyField note checkSpelling passOver block ofWeights hasBy skipsMissing weigh refuse",
  Pairs:
    "space startsWithOnlyBlock close left right waiting waitingCount step nextWhole loadSide keepWhole places first second",
  GrowableBuffer: "append contents toResult",
  Numeric: "declaration arity requiredCount compute hasRest defaults requiredOption entry data",
  Extras: "data dropsSurplus shortcut",
  Reducing: "compute ownOptions keepsPlaces ofShort shortcut identity accessorFor",
  Running: "waiting digest enqueue flush include",
  Extent: "include",
  Moments: "finite",
  Digest: "moments",
  ScaledSquares: "scaled",
  MeasuredBlock: "total center",
  Comoments: "sumOfProducts",
  Population: "lender",
  Windows: "space chunk piece counting held reader unfilled exchange toResult",
  Counting: "most fewest divisor",
  Middle: "pieces none around",
  Roller:
    "total bound windows roll middle infinities negativeInfinities infinite firstBlank zero largestFrom step exchange signZeros isRoot measure measurePiece measureAgain",
  Grids: "bound high low coarse fine quotients top topLow doubt",
  Measuring: "isRoot middle",
};

const LETTERS = [..."tenrsioalucdhfpmgbywvkxzjqTE"];

/**
 * Fields that never meet on one object share a letter, which compresses better. The names are the same
 * in every build, as the copies of one version share their types and functions.
 */
function assignLetters(owners: string[][]): Record<string, string> {
  const letterOf: Record<string, string> = {};
  for (const field of new Set(owners.flat())) {
    const taken = owners
      .filter((fields) => fields.includes(field))
      .flatMap((fields) => fields.map((other) => letterOf[other]));
    letterOf[field] = LETTERS.find((letter) => !taken.includes(letter))!;
  }
  return letterOf;
}

export const SHORT_NAMES = assignLetters(
  Object.values(FIELDS_BY_OWNER).map((fields) => fields.split(" ")),
);

export const shortenPrivateFields = {
  name: "shorten-private-fields",
  async renderChunk(code: string, { fileName }: { fileName: string }) {
    if (!/\.c?js$/.test(fileName)) return null;
    const mangleProps = new RegExp(`^(${Object.keys(SHORT_NAMES).join("|")})$`);
    const result = await transform(code, {
      mangleProps,
      mangleCache: SHORT_NAMES,
      sourcemap: true,
    });
    return { code: result.code, map: result.map };
  },
};
