import { describe, expect, test, vi } from "vitest";
import { CLIENT_VERSIONS, runDotnet } from "../support/dotnet.js";
import { publishAll, scriptedSource, serveFeed } from "../support/feeds.js";
import { expectSampleIn } from "./sample.js";

test("the program that follows a feed is the sample of the docs", () => expectSampleIn("Client/Following.cs"));

describe.each(CLIENT_VERSIONS)(".NET client %s", (version) => {
  test.each(["json", "messagepack"])("follows a feed over %s, through reconnects and a gap", async (protocol) => {
    const { url, hub, feed } = await serveFeed({ keep: 2, hubOptions: { pascalCaseForDotNet: true } });
    const follow = vi.spyOn(feed, "follow");
    const client = runDotnet("Client", version, [url, "WebSockets", protocol, "follow"]);
    await expect.poll(() => follow).toHaveBeenCalled();
    await feed.publish("general", "#1");
    await client.printed(/#1/);
    for (const missed of [
      ["#2", "#3"],
      ["#4", "#5", "#6"],
    ]) {
      await hub.clients.all.disconnect({ allowReconnect: true });
      await publishAll(feed, "general", missed);
      await client.printed(new RegExp(missed.at(-1)));
    }
    expect(client.output.match(/#\d|no longer known/g)).toEqual(["#1", "#2", "#3", "no longer known", "#5", "#6"]);
  });

  test.each(["json", "messagepack"])("follows an answer over %s, through a reconnect to its end", async (protocol) => {
    const { url, hub, feed } = await serveFeed({ keep: 2, hubOptions: { pascalCaseForDotNet: true } });
    const [follow, model] = [feed.follow.bind(feed), scriptedSource()];
    feed.follow = (topic, options) => follow(topic, { ...options, fromStart: true, markers: true });
    await feed.run("general", model.source);
    model.say("#1", "#2".padEnd(300_000), "#3");
    const client = runDotnet("Client", version, [url, "WebSockets", protocol, "follow"]);
    await client.printed(/#3/);
    await hub.clients.all.disconnect({ allowReconnect: true });
    model.say("#4");
    model.finish();
    expect(await client.exited).toBe(0);
    expect(client.output.match(/#\d|topic is \w+/g)).toEqual(["#1", "#2", "#3", "#4", "topic is done"]);
  });
});
