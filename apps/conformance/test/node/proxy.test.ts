import { expect, test } from "vitest";
import { connect, TRANSPORTS, watch } from "../support/clients.js";
import { behindNginx } from "../support/nginx.js";
import { serve } from "../support/server.js";
import { lacks } from "../support/tools.js";

test.skipIf(lacks("nginx")).each(TRANSPORTS.slice(1))(
  "nginx's buffering does not hold $transport back",
  async (pair) => {
    const client = await connect(`${await behindNginx((await serve()).origin)}/hub`, pair);
    expect(await watch(client.stream("forever")).next()).toBe("started");
    await client.stop();
  },
);
