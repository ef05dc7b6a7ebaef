// A JSON Schema for a model's tool
// `toJSONSchema` describes the parameters, and `named` makes the call from the JSON that comes back.

import { fn, named, t, toJSONSchema } from "@variadic/core";
import { show } from "../../show.ts";

const forecast = fn("forecast")
  .param("city", t.string, { doc: "Such as Oslo" })
  .option("unit", t.literal("C", "F"), { default: "C" })
  .wrap((city, { unit }) => `${city} in °${unit}`);

show(() => toJSONSchema(forecast).properties?.city); // => { type: "string", description: "Such as Oslo" }
show(() => toJSONSchema(forecast).required); // => ["city"]
show(() => forecast(named(JSON.parse('{ "city": "Oslo" }')))); // => "Oslo in °C"
