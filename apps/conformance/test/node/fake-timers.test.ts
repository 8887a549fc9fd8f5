import { expect, onTestFinished, test, vi } from "vitest";
import { serve } from "../support/server.js";

test("a send under fake timers does not silence later ones", async () => {
  const app = await serve();
  const client = await app.connect();
  onTestFinished(() => void vi.useRealTimers());
  vi.useFakeTimers();
  await app.hub.clients.all.send("message", "faked");
  vi.useRealTimers();
  await app.hub.clients.all.send("message", "real");
  expect(await client.inbox.take(2)).toEqual(["faked", "real"]);
});
