import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { HubwireModule } from "hubwire/nest";
import { AppModule } from "../src/app.module";
import { ChatModule } from "../src/chat/chat.module";
import { ChatService } from "../src/chat/chat.service";
import { connect, nextMessage, start, TRANSPORTS } from "./support";

const PAGE = "https://page.example";
const metadata = { imports: [AppModule] };

describe.each([ExpressAdapter, FastifyAdapter])("on %p", (Adapter) => {
  it.each(TRANSPORTS)("serves %s behind CORS and middleware, and shuts down", async (transport) => {
    const { app, origin } = await start(metadata, new Adapter(), (app) =>
      app.enableCors({ origin: [PAGE], credentials: true }),
    );
    const ann = await connect(`${origin}/chat`, "ann", transport, { Origin: PAGE });
    expect(await ann.invoke("greet")).toBe("Hello, ann");
    expect([await ann.invoke("count"), await ann.invoke("count")]).toEqual([1, 1]);

    const said = nextMessage(ann);
    await ann.invoke("say", "Hi");
    expect(await said).toEqual(["ann", "Hi"]);

    const announced = nextMessage(ann);
    const headers = { "Content-Type": "application/json" };
    await fetch(`${origin}/announce`, { method: "POST", headers, body: '{"text":"News"}' });
    expect(await announced).toEqual(["server", "News"]);
    expect(await (await fetch(`${origin}/stats`)).json()).toMatchObject({ connections: 1 });

    const { departed } = app.get(ChatService);
    const toldToReconnect = new Promise((resolve) => ann.onreconnecting(resolve));
    await app.close();
    await toldToReconnect;
    expect(departed).toEqual(["ann"]);
  });

  it("leaves refusals and other paths to the application", async () => {
    const { origin } = await start(metadata, new Adapter(), (app) => {
      app.enableCors({ origin: [PAGE], credentials: true });
      app.useLogger(false);
    });
    await expect(connect(`${origin}/chat`, "banned")).rejects.toThrow("418");
    await expect(connect(`${origin}/chat`, "")).rejects.toThrow("401");
    await expect(connect(`${origin}/chat`, "ann", "WebSockets", { Origin: "https://other.example" })).rejects.toThrow(
      "403",
    );
    expect(await (await fetch(`${origin}/nowhere`)).json()).toMatchObject({ statusCode: 404 });

    const url = `${origin}/chat/negotiate?access_token=ann`;
    const preflight = { method: "OPTIONS", headers: { Origin: PAGE, "Access-Control-Request-Method": "POST" } };
    for (const request of [preflight, { method: "POST", headers: { Origin: PAGE } }]) {
      const { ok, headers } = await fetch(url, request);
      expect([ok, headers.get("access-control-allow-origin")]).toEqual([true, PAGE]);
    }
  });

  it("takes a hub's path as written, whatever the global prefix", async () => {
    const imports = [HubwireModule.forRoot({ authenticate: () => ({ sub: "bob" }) }), ChatModule];
    const { origin } = await start({ imports }, new Adapter(), (app) => app.setGlobalPrefix("api"));
    expect(await (await connect(`${origin}/chat`)).invoke("greet")).toBe("Hello, bob");
  });
});

it("finds the user that a Fastify hook has set", async () => {
  const adapter = new FastifyAdapter();
  adapter.getInstance().addHook("onRequest", async (request) => void Object.assign(request, { user: { sub: "eve" } }));
  const { origin } = await start({ imports: [HubwireModule.forRoot(), ChatModule] }, adapter);
  expect(await (await connect(`${origin}/chat`)).invoke("greet")).toBe("Hello, eve");
});

it("logs through Nest's logger", async () => {
  const logger = { log: jest.fn(), warn: jest.fn(), error: jest.fn() };
  const { origin } = await start(metadata, undefined, (app) => app.useLogger(logger));
  await expect((await connect(`${origin}/chat`)).invoke("fail")).rejects.toThrow();
  const line = expect.stringMatching(/^A hub method failed.*"fail".*\n +Error: Out of order\n +ERROR forged/);
  expect(logger.error.mock.calls).toEqual([[line, undefined, "Hubwire"]]);
});

it("runs as built, and says goodbye to its clients at SIGTERM", async () => {
  const main = spawn(process.execPath, [join(__dirname, "../dist/src/main.js")], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    let origin: string | undefined;
    for await (const line of createInterface(main.stdout)) {
      origin = /^Listening at (\S+)/.exec(line)?.[1];
      if (origin) break;
    }
    const ann = await connect(`${origin}/chat`);
    expect(await ann.invoke("greet")).toBe("Hello, ann");
    const farewell = new Promise((resolve) => ann.onreconnecting(resolve));
    main.kill("SIGTERM");
    await once(main, "exit");
    expect(String(await farewell)).not.toContain("1006");
  } finally {
    main.kill("SIGKILL");
  }
});
