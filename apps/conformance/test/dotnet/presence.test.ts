import { describe, test } from "vitest";
import { CLIENT_VERSIONS, runDotnet } from "../support/dotnet.js";
import { seat, serveRoster } from "../support/rosters.js";
import { expectSampleIn } from "./sample.js";

test("the program that enters a room is the sample of the docs", () => expectSampleIn("Client/Entering.cs"));

describe.each(CLIENT_VERSIONS)(".NET client %s", (version) => {
  test.each(["json", "messagepack"])("is in a room over %s, through a reconnect", async (protocol) => {
    const app = await serveRoster({
      hubOptions: { pascalCaseForDotNet: true, authenticate: (req) => ({ sub: req.headers.from ?? "net" }) },
    });
    const client = runDotnet("Client", version, [app.url, "WebSockets", protocol, "enter"]);
    await client.printed(/Here: net\./);
    const ann = seat(await app.connect({ http: { headers: { from: "ann" } } }), "enter", ["general"]);
    await client.printed(/Here: ann, net\./);
    await app.hub.clients.user("net").disconnect({ allowReconnect: true });
    await ann.client.invoke("update", "general", { text: "busy" });
    await client.printed(/Here: busy, net\./);
    ann.stop();
    await client.printed(/busy, net\.\s+Here: net\./);
  });
});
