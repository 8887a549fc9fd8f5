import type { VNode } from "preact";
import { Card } from "../parts.tsx";
import { type Sample, stretchesOf } from "./rates.ts";

const MIN_SPAN_MS = 10_000;

interface ChartProps {
  title: string;
  measure: "messages" | "bytes";
  history: Sample[];
  format(value: number): string;
}

export function Chart({ title, measure, history, format }: ChartProps): VNode {
  const latest = history.at(-1);
  const series = [
    { name: "In", tone: "good", counter: `${measure}In` },
    { name: "Out", tone: "accent", counter: `${measure}Out` },
  ] as const;
  const stretches = stretchesOf(history);
  const peak = Math.max(0, ...stretches.flat().flatMap(({ rates }) => series.map(({ counter }) => rates[counter])));
  // The chart widens its span as it fills, so that the first seconds are readable too.
  const spanMs = Math.max(MIN_SPAN_MS, (latest?.at ?? 0) - (history[0]?.at ?? 0));
  const x = (at: number) => 100 - (100 * ((latest?.at ?? at) - at)) / spanMs;
  const y = (value: number) => 96 - (86 * value) / (peak || 1);
  const legend = (
    <p class="row legend">
      {series.map(({ name, tone, counter }) => (
        <span key={name} class={`state ${tone}`}>
          {name} {latest?.rates ? `${latest.isPartial ? "≥ " : ""}${format(latest.rates[counter])}` : "–"}
        </span>
      ))}
    </p>
  );
  return (
    <Card title={title} hint={latest?.isPartial ? "per second, partial" : "per second"} tools={legend}>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label={`${title} per second, over time`}>
        {series.flatMap(({ name, tone, counter }) =>
          stretches.map((samples) => {
            const points = samples.map(({ at, rates }) => `${x(at)},${y(rates[counter])}`);
            // A line needs two points, so a lone sample is given twice and shows as a dot.
            return (
              <polyline
                key={`${name} ${samples[0]?.at}`}
                class={samples[0]?.isPartial ? `${tone} partial` : tone}
                points={[points[0], ...points].join(" ")}
              />
            );
          }),
        )}
      </svg>
      <p class="row spread note">
        <span>{Math.round(spanMs / 1000)} s ago</span>
        <span>Peak {stretches.length > 0 ? format(peak) : "–"}</span>
        <span>Now</span>
      </p>
    </Card>
  );
}
