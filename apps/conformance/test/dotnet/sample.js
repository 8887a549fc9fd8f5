import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { DOTNET } from "../support/dotnet.js";
import { samplesOf } from "../support/samples.js";

const linesOf = (code) => code.split("\n").flatMap((line) => line.trim() || []);

/** One of the page's C# samples must be the lines between a program's markers, and its records. */
export function expectSampleIn(file) {
  const program = readFileSync(join(DOTNET, file), "utf8");
  const [, loop, records] = /sample begins\.(.*)\/\/ The sample ends.*?(public record.*)/s.exec(program);
  const samples = samplesOf("docs/reference/dotnet-client.md").map(({ code }) => linesOf(code));
  expect(samples).toContainEqual(linesOf(loop + records));
}
