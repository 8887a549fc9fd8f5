import { Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { Hub, HubServer, method } from "hubwire";
import { expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { connect, TRANSPORTS } from "../support/clients.js";

class ChatHub extends Hub {
  static methods = { say: method(z.string()) };

  say(text) {
    return this.clients.caller.send("message", text);
  }
}

test("a Nest application can mount the handler itself, without hubwire/nest", async () => {
  const hubs = new HubServer();
  hubs.map("/chat", ChatHub);
  class AppModule {
    beforeApplicationShutdown() {
      return hubs.close();
    }
  }
  Module({})(AppModule);
  const app = await NestFactory.create(AppModule, { logger: false });
  onTestFinished(() => app.close());
  app.use(hubs.handler);
  hubs.attach(app.getHttpServer());
  await app.listen(0, "127.0.0.1");

  for (const pair of TRANSPORTS) {
    const client = await connect(`${await app.getUrl()}/chat`, pair);
    await client.invoke("say", "hi");
    expect(await client.inbox.next()).toBe("hi");
  }
  await app.close();
  expect(hubs.stats().connections).toBe(0);
});
