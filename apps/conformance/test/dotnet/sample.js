import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { DOTNET } from "../support/dotnet.js";
import { samplesOf } from "../support/run-sample.js";

const linesOf = (code) => code.split("\n").flatMap((line) => line.trim() || []);

/** A page's C# sample must be the lines between a program's markers, and its records. */
export function expectSampleIn(file, page) {
  const program = readFileSync(join(DOTNET, file), "utf8");
  const [, loop, records] = /sample begins\.(.*)\/\/ The sample ends.*?(public record.*)/s.exec(program);
  const sample = samplesOf(page).find(({ language }) => language === "csharp");
  expect(linesOf(sample.code)).toEqual(linesOf(loop + records));
}
