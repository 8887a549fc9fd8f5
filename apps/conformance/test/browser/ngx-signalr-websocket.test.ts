import { expect, test } from "vitest";
import { useBrowser } from "../support/browser.js";
import { bundle } from "../support/bundle.js";
import { Inbox } from "../support/inbox.js";
import { serve } from "../support/server.js";
import { lacks } from "../support/tools.js";

const newTab = useBrowser();

test.skipIf(lacks("chromium"))("ngx-signalr-websocket calls, gets errors, streams and receives", async () => {
  const app = await serve();
  const [tab, inbox] = [await newTab(), new Inbox()];
  await tab.exposeFunction("report", inbox.push);
  await tab.goto(`${app.origin}/page`);
  await tab.addScriptTag(await bundle("ngx-signalr-websocket"));
  const seen = await tab.evaluate(async () => {
    const all = async (observable) => {
      const values = [];
      await observable.forEach((value) => void values.push(value));
      return values;
    };
    const client = library.SignalrClient.create(new library.DefaultHttpPostClient());
    [window.connection] = await all(client.connect("/hub", "ann"));
    connection.on("message").subscribe(([text]) => report(text));
    return {
      add: await all(connection.invoke("add", 2, 3)),
      fail: await all(connection.invoke("fail")).catch(({ message }) => message),
      count: await all(connection.stream("count", 3)),
    };
  });
  expect(seen).toEqual({ add: [5], fail: expect.stringContaining("Out of stock."), count: [1, 2, 3] });
  await app.hub.clients.user("ann").send("message", "hi");
  expect(await inbox.next()).toBe("hi");
  await tab.evaluate(() => connection.close());
  await expect.poll(app.stats).toMatchObject({ connections: 0 });
});
