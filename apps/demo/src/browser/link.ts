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

/** A connection that follows the page's pickers, and never stops trying. */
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
    const ready = async (): Promise<void> => {
      await onReady();
      if (isCurrent()) onState("Connected");
    };
    this.connection = connection;
    prepare(connection);
    connection.onreconnecting(() => onState("Reconnecting"));
    connection.onreconnected(() => ready().catch(showError));
    onState("Connecting");
    await old?.stop();
    while (
      isCurrent() &&
      !(await connection.start().then(
        () => true,
        () => false,
      ))
    ) {
      await new Promise((resolve) => setTimeout(resolve, 1000));
    }
    if (isCurrent()) await ready();
  }
}
