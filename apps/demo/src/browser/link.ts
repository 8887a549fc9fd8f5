import { HttpTransportType, type HubConnection, HubConnectionBuilder, LogLevel } from "@microsoft/signalr";
import { MessagePackHubProtocol } from "@microsoft/signalr-protocol-msgpack";
import { stayConnected } from "hubwire/client";
import { byId, showError } from "./dom.ts";
import { SwitchedHttpClient, SwitchedSocket } from "./network.ts";

interface LinkOptions {
  token?: () => Promise<string>;
  /** Adds the handlers to each new connection. */
  prepare(connection: HubConnection): void;
  /** Runs for each new connection, which is in no groups yet. One that resumes keeps its groups. */
  onReady(): Promise<unknown>;
  onState(state: string): void;
}

/** A connection that uses the transport and protocol chosen on the page, and keeps reconnecting. */
export class Link {
  connection!: HubConnection;

  constructor(
    private readonly path: string,
    private readonly options: LinkOptions,
  ) {}

  async open(): Promise<void> {
    const { token, prepare, onReady, onState } = this.options;
    const transport = HttpTransportType[byId<HTMLSelectElement>("transport").value as keyof typeof HttpTransportType];
    const builder = stayConnected(new HubConnectionBuilder(), this.path, {
      transport,
      accessTokenFactory: token,
      onOffline: () => onState("Reconnecting"),
      onOnline: ({ resumed }) => (resumed ? onState("Connected") : ready()),
      // These two are only for the "Go offline" switch.
      WebSocket: SwitchedSocket,
      httpClient: new SwitchedHttpClient(),
    }).configureLogging(LogLevel.Warning);
    if (byId<HTMLSelectElement>("protocol").value === "messagepack")
      builder.withHubProtocol(new MessagePackHubProtocol());
    const [old, connection] = [this.connection, builder.build()];
    const isCurrent = (): boolean => this.connection === connection;
    const isUp = (): boolean => isCurrent() && connection.state === "Connected";
    const ready = async (): Promise<void> => {
      // Retry, because a call can fail although the connection stays up, as when a node that relays it shuts down.
      if (await persist(onReady, isUp, showError)) onState("Connected");
    };
    this.connection = connection;
    prepare(connection);
    onState("Connecting");
    await old?.stop();
    if (await persist(() => connection.start(), isCurrent)) await ready();
  }
}

/** Repeats a step each second until it works. Gives false if it is no longer wanted. */
async function persist(
  step: () => Promise<unknown>,
  isWanted: () => boolean,
  onFailure?: (error: unknown) => void,
): Promise<boolean> {
  while (isWanted()) {
    try {
      await step();
      return isWanted();
    } catch (error) {
      if (isWanted()) onFailure?.(error);
      await new Promise((resolve) => setTimeout(resolve, 1000));
    }
  }
  return false;
}
