import { HttpTransportType, type HubConnection, HubConnectionBuilder, LogLevel } from "@microsoft/signalr";
import { MessagePackHubProtocol } from "@microsoft/signalr-protocol-msgpack";
import { byId, showError } from "./dom.ts";

interface LinkOptions {
  token?: () => Promise<string>;
  /** Adds the handlers to each new connection. */
  prepare(connection: HubConnection): void;
  /** Runs after every connect and reconnect. A new connection is in no groups, so this is where to join them. */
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
    const builder = new HubConnectionBuilder()
      .withUrl(this.path, { transport, accessTokenFactory: token })
      .withAutomaticReconnect({ nextRetryDelayInMilliseconds: () => 200 + Math.random() * 1000 })
      .configureLogging(LogLevel.Warning);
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
    connection.onreconnecting(() => onState("Reconnecting"));
    connection.onreconnected(ready);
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
