import { once } from "node:events";
import { createRequire } from "node:module";
import { Client } from "node-signalr";
import signalrClient from "signalr-client";
import { onTestFinished } from "vitest";
import { bundle } from "./bundle.js";
import { Inbox } from "./inbox.js";

const { resolve } = createRequire(import.meta.url);
const RECONNECT_DELAY_MS = 400;

/** The client's script, after the version of jQuery that it depends on. */
const withJquery = (name) => () =>
  [createRequire(resolve(name)).resolve("jquery"), resolve(name)].map((path) => ({ path }));

const inChromium =
  (scripts) =>
  async ({ origin, transport, query, newTab }) => {
    const [tab, inbox] = [await newTab(), new Inbox()];
    await tab.exposeFunction("onMessage", inbox.push);
    // Any answer of the server will do as the page, its 404 too.
    await tab.goto(`${origin}/page`);
    // The client offers foreverFrame only to a browser that has no EventSource.
    if (transport === "foreverFrame") await tab.evaluate(() => delete window.EventSource);
    for (const script of await scripts()) await tab.addScriptTag(script);
    await tab.evaluate(
      ([transport, qs, reconnectDelay]) => {
        const { hubConnection, signalR } = window.library ?? window.$;
        signalR.transports.longPolling.reconnectDelay = reconnectDelay;
        const connection = Object.assign(hubConnection("/signalr", { useDefaultPath: false }), { qs, reconnectDelay });
        window.proxy = connection.createHubProxy("testHub");
        proxy.on("message", (text) => onMessage(text));
        window.hasStopped = false;
        connection.disconnected(() => {
          window.hasStopped = true;
        });
        return new Promise((resolve, reject) =>
          connection
            .start({ transport })
            .done(() => resolve())
            .fail(reject),
        );
      },
      [transport, query, RECONNECT_DELAY_MS],
    );
    const call = (...args) =>
      tab.evaluate(
        (args) =>
          new Promise((resolve, reject) => {
            const failed = ({ message }) => reject(new Error(message));
            proxy
              .invoke(...args)
              .done(resolve)
              .fail(failed);
          }),
        args,
      );
    return { call, inbox, hasStopped: () => tab.evaluate(() => window.hasStopped) };
  };

async function startNodeSignalr({ origin, query }) {
  const inbox = new Inbox();
  const client = new Client(`${origin}/signalr`, ["testHub"]);
  Object.assign(client, { qs: query, reconnectDelayTime: RECONNECT_DELAY_MS });
  client.connection.hub.on("testHub", "message", inbox.push);
  client.on("error", () => {}).start();
  onTestFinished(() => client.end());
  await once(client, "connected");
  const call = (...args) =>
    client.connection.hub.call("testHub", ...args).catch((text) => Promise.reject(new Error(text)));
  // No event tells that a refusal has ended its attempts.
  return { call, inbox, hasStopped: () => client.connection.state === "Disconnected" && !client.reconnectTimer };
}

async function startSignalrClient({ origin, query }) {
  const inbox = new Inbox();
  const doNotStart = true;
  const client = new signalrClient.client(`${origin}/signalr`, ["testHub"], RECONNECT_DELAY_MS / 1000, doNotStart);
  // Its negotiation leaves the query out, so only a header can sign it in.
  Object.assign(client, { queryString: query, headers: { Authorization: `Bearer ${query.access_token}` } });
  client.on("testHub", "message", inbox.push);
  client.start();
  onTestFinished(() => client.end());
  await new Promise((connected, onerror) =>
    Object.assign(client.serviceHandlers, { connected, onerror, connectFailed: onerror }),
  );
  const call = (...args) =>
    new Promise((resolve, reject) =>
      client.call("testHub", ...args).done((text, result) => (text ? reject(new Error(text)) : resolve(result))),
    );
  return { call, inbox, hasStopped: () => client.state.desc === "disconnected" };
}

const ALL_TRANSPORTS = ["webSockets", "serverSentEvents", "longPolling", "foreverFrame"];
const inBrowser = (name, scripts, transports = ALL_TRANSPORTS) => ({
  name,
  transports,
  needs: ["chromium"],
  start: inChromium(scripts),
});
const inNode = (name, start) => ({ name, transports: ["webSockets"], needs: [], start });

/**
 * The classic clients from npm. `start` connects one to the test hub at /signalr, and gives `call`, an inbox for
 * `message`, and `hasStopped`, which tells whether the client has given up its connection for good.
 */
export const CLASSIC_CLIENTS = [
  inBrowser("signalr 2.4.3", withJquery("signalr")),
  inBrowser("signalr 2.3.0", withJquery("signalr23")),
  inBrowser("ms-signalr-client 2.2.7", withJquery("ms-signalr-client")),
  // A forever frame reaches its client through the page's jQuery, so this one has none.
  inBrowser("signalr-no-jquery", async () => [await bundle("signalr-no-jquery")], ALL_TRANSPORTS.slice(0, 3)),
  inNode("node-signalr", startNodeSignalr),
  inNode("signalr-client", startSignalrClient),
];
