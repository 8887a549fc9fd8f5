import { HttpTransportType, type HubConnection, HubConnectionBuilder, LogLevel } from "@microsoft/signalr";
import type { INestApplication, ModuleMetadata } from "@nestjs/common";
import type { AbstractHttpAdapter } from "@nestjs/core";
import { Test } from "@nestjs/testing";

export const TRANSPORTS = ["WebSockets", "ServerSentEvents", "LongPolling"] as const;

const cleanUps: (() => unknown)[] = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

export async function start(
  metadata: ModuleMetadata,
  adapter?: AbstractHttpAdapter,
  configure?: (app: INestApplication) => void,
) {
  const module = await Test.createTestingModule(metadata).compile();
  const app = adapter ? module.createNestApplication(adapter) : module.createNestApplication();
  configure?.(app);
  await app.listen(0, "127.0.0.1");
  cleanUps.push(() => app.close());
  return { app, origin: await app.getUrl() };
}

export async function connect(
  url: string,
  token = "ann",
  transport: (typeof TRANSPORTS)[number] = "WebSockets",
  headers = {},
) {
  const connection = new HubConnectionBuilder()
    .withUrl(url, { transport: HttpTransportType[transport], accessTokenFactory: () => token, headers })
    .withAutomaticReconnect([60_000])
    .configureLogging(LogLevel.None)
    .build();
  cleanUps.push(() => connection.stop());
  await connection.start();
  return connection;
}

export function nextMessage(connection: HubConnection) {
  return new Promise((resolve) => connection.on("message", (...args) => resolve(args)));
}
