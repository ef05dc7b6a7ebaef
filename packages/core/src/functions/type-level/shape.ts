import type { Type } from "../../types/type-level.ts";
import type { Declared, OfKind, OrElse } from "./declared.ts";
import type { FieldsAndExtras, Settable } from "./names.ts";
import type { OptionsGot, Unfixed } from "./wrapped.ts";

/** With nothing but extras, it is their record. */
type FieldsGot<All extends Declared> = All["kind"] extends "extras"
  ? OrElse<All["out"], Record<string, never>>
  : OptionsGot<OfKind<All, "param" | "rest" | "option">, OfKind<All, "extras">>;

/** Option `limit = 2` => `Type<{ limit: number }, { limit?: number }>`. The condition keeps this name out of hovers. */
export type ShapeType<Ps extends readonly Declared[]> = Ps extends unknown
  ? Type<FieldsGot<Unfixed<Ps>[number]>, FieldsAndExtras<Settable<Ps>, Ps[number]>, false>
  : never;
