import { type CallTiming, CHECKERS } from "./contenders.ts";

export function CallTimings({ timings }: { timings: readonly CallTiming[] }) {
  const longest = Math.max(...timings.map(({ nanoseconds }) => nanoseconds));
  return (
    <dl class="card bars">
      {CHECKERS.map(({ id, label, colour }) => {
        const time = timings.find((timing) => timing.id === id)?.nanoseconds;
        return (
          <div key={id}>
            <dt>{label}</dt>
            <dd>
              <span
                class="bar"
                style={{ width: `${time ? (65 * time) / longest : 0}%`, background: colour }}
              />
              {time ? `${time.toFixed(1)} ns` : "…"}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
