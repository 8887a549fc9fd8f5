import { accessToken, bytes, method } from "hubwire";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { PAIRS } from "../support/clients.js";
import { CLIENT_VERSIONS, runDotnet } from "../support/dotnet.js";
import { serve } from "../support/server.js";
import { unreliableLink } from "../support/tcp-proxy.js";
import { TestHub } from "../support/test-hub.js";

const Order = z.object({
  id: z.guid(),
  huge: z.coerce.bigint(),
  millis: z.int(),
  price: z.union([z.number(), z.string()]),
  placed: z.coerce.date(),
  due: z.union([z.string(), z.tuple([z.date(), z.int()])]),
  blob: bytes(),
  color: z.union([z.int(), z.string()]),
  note: z.string().optional(),
  lines: z.array(z.object({ productCode: z.string(), quantity: z.int() })),
  stock: z.record(z.string(), z.int()),
});

const alike = {
  id: "0f8fad5b-d9cb-469f-a165-70867728950e",
  huge: 2n ** 63n - 1n,
  millis: 1_700_000_000_000,
  placed: new Date("2026-01-02T03:04:05.678Z"),
  blob: Uint8Array.of(1, 2, 255),
  lines: [{ productCode: "A-1", quantity: 2 }],
  stock: { lower: 1, Upper: 2 },
};
const arrives = {
  json: { ...alike, price: 19.99, due: "2026-01-02T03:04:05+02:00", color: 1 },
  messagepack: { ...alike, price: "19.99", due: [new Date("2026-01-02T03:04:05Z"), 120], color: "Green" },
};

describe.each(CLIENT_VERSIONS)(".NET client %s", (version) => {
  test.each(PAIRS)("$name", async ({ transport, protocol }) => {
    let received;
    class DotNetHub extends TestHub {
      static authorize = true;
      static methods = { ...TestHub.methods, order: method(Order), pick: method(), cutThenAdd: TestHub.methods.add };
      async order(order) {
        received = order;
        await this.clients.all.send("line", order.lines[0]);
        return { ...order, stock: new Map(Object.entries(order.stock)) };
      }
      async pick() {
        return (await this.clients.caller.invoke("pick")).productCode;
      }
      cutThenAdd(a, b) {
        link.cut();
        return a + b;
      }
    }
    // A usual way to write "never expires". Its lifetime in seconds would not fit the client's integer.
    const authenticate = (req) => accessToken(req) && { sub: accessToken(req), exp: 9_999_999_999 };
    const app = await serve(DotNetHub, { authenticate, pascalCaseForDotNet: true, disconnectTimeoutMs: 3000 });
    const link = await unreliableLink(new URL(app.url).port);
    const client = runDotnet("Client", version, [`http://127.0.0.1:${link.port}/hub`, transport, protocol]);
    await client.exited;
    expect(JSON.parse(client.output)).toEqual({
      anonymous: expect.stringContaining("401"),
      add: 5,
      user: "ann",
      fail: "HubException: An unexpected error occurred invoking 'fail' on the server. HubException: Out of stock.",
      crash: "HubException: An unexpected error occurred invoking 'crash' on the server.",
      forbidden: "HubException: Failed to invoke 'adminOnly' because user is unauthorized",
      count: [1, 2, 3],
      sum: 5050,
      double: [2, 4, 6],
      ask: "It is 42",
      cancel: "cleaned up",
      order: true,
      pushed: { ProductCode: "A-1", Quantity: 2 },
      picked: "P-1",
      resumed: transport === "WebSockets" ? [0, 10, 1, 11, 2, 12, 3, 13, 4, 14] : undefined,
    });
    expect(received).toEqual(arrives[protocol]);
  });
});
