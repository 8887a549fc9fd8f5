import { NAMES } from "./contenders.ts";
import type { Speed } from "./measure/speed.ts";
import { median, rounded } from "./report.ts";

const COLOURS = {
  Hubwire: "#2563eb",
  Earlier: "#93c5fd",
  "Socket.IO": "#94a3b8",
  "ASP.NET Core": "#94a3b8",
  Floor: "#cbd5e1",
};
const [WIDTH, LABEL, BAR, ROW, PANEL, TOP] = [720, 120, 520, 20, 118, 44];

/** One panel of bars for each scenario, each on its own scale from zero. */
export function drawChart(results: [string, Speed][]): string {
  const panels = results.flatMap(([title, speed], index) => {
    const top = TOP + index * PANEL;
    const names = NAMES.filter((name) => speed[name] && name !== "Earlier");
    const longest = Math.max(...names.map((name) => median(speed, name, "cpuMicros")));
    const bars = names.map((name, row) => {
      const value = median(speed, name, "cpuMicros");
      const [y, length] = [top + 22 + row * ROW, Math.round((BAR * value) / longest)];
      const bar = `<rect x="${LABEL}" y="${y}" width="${length}" height="15" rx="2" fill="${COLOURS[name]}"/>`;
      return `<text x="16" y="${y + 12}">${name}</text>${bar}<text x="${LABEL + length + 6}" y="${y + 12}">${rounded(value)} µs</text>`;
    });
    return [`<text x="16" y="${top + 12}" font-weight="bold">${title}</text>`, ...bars];
  });
  const heading = "Server CPU per message: shorter is better";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${TOP + results.length * PANEL}" font-family="sans-serif" font-size="13" fill="#0f172a">`,
    `<title>${heading}</title><rect width="100%" height="100%" fill="#fff"/><text x="16" y="26" font-size="16">${heading}</text>`,
    ...panels,
    "</svg>\n",
  ].join("\n");
}
