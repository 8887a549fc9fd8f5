import type { Duplex } from "node:stream";
import timers from "node:timers";
import type { AnyHubClass, ClientArguments, ClientOf, Clients, Groups, Implementation } from "@hubwire/hub-runtime";
import { coreOf, type HubOptions, HubServer, type MapOptions, type Mapped } from "@hubwire/server";
import { checkOptions, MAX_TIMER_MS, nextTurn } from "@hubwire/support";
import { identify } from "@hubwire/transports";
import type { ProtocolName, Received, TypedConnection } from "@hubwire/typed-client";
import { type HubConnection, HubConnectionBuilder, LogLevel } from "@microsoft/signalr";
import * as z from "zod";
import { MemoryHttpClient } from "./memory-http.ts";
import { clientProtocol } from "./protocols.ts";
import { Pushes } from "./pushes.ts";

/** Who connects, and how. */
export interface ConnectOptions<Protocol extends ProtocolName = ProtocolName> {
  /** The user's claims, as `authenticate` would return them. Default: an anonymous client. */
  user?: object;
  /** What the hub finds in `context.query`. Default: nothing. */
  query?: Record<string, string> | URLSearchParams | string;
  /** What the hub finds in `context.params`. Default: nothing. */
  params?: Record<string, string>;
  /** `"messagepack"` needs the package `@microsoft/signalr-protocol-msgpack`. Default: `"json"`. */
  protocol?: Protocol;
}

/** Microsoft's client, started and typed for one hub. */
export interface TestConnection<Class extends AnyHubClass, Protocol extends ProtocolName = "json">
  extends TypedConnection<Class, Protocol> {
  /**
   * The arguments of the server's next call to the client method `name`, counted from the start of the connection.
   * Rejects if the connection closes first.
   */
  next<Name extends keyof ClientOf<Class> & string>(
    name: Name,
  ): Promise<Received<ClientArguments<ClientOf<Class>[Name]>, Protocol>>;
}

/** A hub on a server of its own, which has no port. */
export interface TestHub<Class extends AnyHubClass> {
  readonly clients: Clients<ClientOf<Class>>;
  readonly groups: Groups;
  /** Connects a client. Rejects with the reason if the hub refuses it. */
  connect<Protocol extends ProtocolName = "json">(
    options?: ConnectOptions<Protocol>,
  ): Promise<TestConnection<Class, Protocol>>;
  /** Stops the clients, and waits for `onDisconnected`, but for no more than `shutdownTimeoutMs` of real time. */
  close(): Promise<void>;
}

const texts = z.record(z.string(), z.string());
const CONNECT_RULES = {
  user: z.custom((value) => typeof value === "object", 'expected claims, such as { sub: "ann" }'),
  query: z.union([z.string(), z.instanceof(URLSearchParams), texts], "expected a string, or an object of strings"),
  params: texts,
  protocol: z.enum(["json", "messagepack"]),
};

/** Pings would only pile up while a test moves its clock, since nothing in memory can go silent. */
const SERVER_OPTIONS = { keepAliveMs: MAX_TIMER_MS, shutdownTimeoutMs: 1000 };

/** Taken at start-up, before a test can fake them. */
const { setTimeout, clearTimeout } = timers;

/** Serves a hub in memory, for a test. `options` are those of `map`. */
export function testHub<Class extends AnyHubClass>(
  hubClass: Class & NoInfer<new (...args: never[]) => Implementation<Class>>,
  ...options: MapOptions<Class>
): TestHub<Class>;
export function testHub(hubClass: AnyHubClass, options: HubOptions = {}): unknown {
  const hubs = new HubServer(SERVER_OPTIONS);
  const handle = hubs.map("/", hubClass as never, ...([options] as never));
  const { endpoint, settings } = coreOf(hubs).mappedBy(handle) as Mapped;
  const connections = new Set<HubConnection>();

  async function connect(given: ConnectOptions = {}): Promise<HubConnection> {
    const { user, query, params, protocol = "json" } = checkOptions(given, CONNECT_RULES);
    const pushes = new Pushes();
    const httpClient = new MemoryHttpClient(async (stream: Duplex) => {
      let id = "";
      const onOpen = (connectionId: string): void => {
        id = connectionId;
        pushes.onOpen();
      };
      const search = String(new URLSearchParams(query));
      const refusal = await endpoint.acceptStream(stream, identify(user, settings), { search, params, onOpen });
      if (refusal) throw new Error(refusal);
      return id;
    });
    const connection = new HubConnectionBuilder()
      .withUrl("http://hubwire.invalid/", { httpClient })
      .withHubProtocol(pushes.recordFrom(clientProtocol(protocol)))
      .configureLogging(LogLevel.None)
      .build();
    connection.onclose((error) => pushes.onClose(error));
    connections.add(connection);
    await connection.start().catch((error: unknown) => Promise.reject(httpClient.refusal ?? error));
    // The handshake's answer goes out before `onConnected` runs. A refusal by that hook follows within one turn.
    await nextTurn();
    if (pushes.ending) throw pushes.ending.cause ?? new Error("The hub closed the connection at once.");
    return Object.assign(connection, { next: (name: string) => pushes.next(name) });
  }

  async function shutDown(): Promise<void> {
    // With its clients gone, the server does not wait for running calls, and their signals abort.
    await Promise.all([...connections].map((connection) => connection.stop()));
    await hubs.close();
  }

  /** The server's own deadlines follow the test's clock, which may stand still. */
  function close(): Promise<void> {
    return new Promise((resolve, reject) => {
      const deadline = setTimeout(resolve, settings.shutdownTimeoutMs);
      shutDown()
        .then(resolve, reject)
        .finally(() => clearTimeout(deadline));
    });
  }

  return { clients: handle.clients, groups: handle.groups, connect, close };
}
