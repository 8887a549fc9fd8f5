import { setImmediate as nextTurn } from "node:timers/promises";
import type { Response } from "@hubwire/support";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { PollAnswers } from "../src/wire/poll-answers.ts";
import { many, seeded } from "./seeded.ts";
import { SlowReader } from "./slow-reader.ts";

afterEach(() => void vi.useRealTimers());

function answer(answers: PollAnswers, body: Buffer, onProgress = () => {}) {
  const response = Object.assign(new SlowReader(), { writeHead: vi.fn() });
  answers.send(response as unknown as Response, {}, [body], onProgress);
  return response;
}

test("an answer arrives whole, and each part but the last is reported as progress", async () => {
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 700_000 }), async (size) => {
      const body = Buffer.alloc(size, "0123456");
      let reports = 0;
      const response = answer(new PollAnswers(), body, () => reports++);
      while (response.take()) await nextTurn();
      expect(response.writeHead.mock.calls).toEqual([[200, { "Content-Length": size }]]);
      expect(Buffer.concat(response.chunks).equals(body)).toBe(true);
      expect([reports, response.writableEnded]).toEqual([Math.ceil(size / (128 * 1024)) - 1, true]);
    }),
    { ...seeded, numRuns: 50 },
  );
});

test("answers follow what the client reads in half a second, and a short one changes nothing", () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  const poll = fc.record({ bytesPerMs: fc.integer({ min: 1, max: 4000 }), isShort: fc.boolean() });
  fc.assert(
    fc.property(many(poll, 12), (polls) => {
      const answers = new PollAnswers();
      for (const { bytesPerMs, isShort } of polls) {
        const before = answers.capacity;
        const size = isShort ? 100 : before;
        answer(answers, Buffer.allocUnsafe(size));
        vi.advanceTimersByTime(size / bytesPerMs);
        answers.onPoll();
        const expected = isShort ? before : Math.max(32 * 1024, Math.min(4 * before, 500 * bytesPerMs));
        expect(answers.capacity / expected).toBeCloseTo(1, 1);
      }
    }),
    seeded,
  );
});
