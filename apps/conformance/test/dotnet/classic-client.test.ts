import { expect, test } from "vitest";
import { serveClassic } from "../support/classic.js";
import { runDotnet } from "../support/dotnet.js";

test.each(["webSockets", "serverSentEvents", "longPolling"])("the classic .NET client over %s", async (transport) => {
  const client = runDotnet("ClassicClient", "", [(await serveClassic()).base, transport]);
  expect({ code: await client.exited, output: client.output }).toMatchObject({ code: 0 });
  expect(JSON.parse(client.output)).toEqual({
    add: 5,
    pushed: "é😀".repeat(5000),
    fail: "HubException: Out of stock.",
    crash: "InvalidOperationException: There was an error invoking Hub method 'TestHub.Crash'.",
    progress: [1, 2, 3],
  });
});
