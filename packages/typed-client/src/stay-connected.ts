import type { HubConnection, HubConnectionBuilder, IHttpConnectionOptions } from "@microsoft/signalr";
import { PatientLink } from "./patient-link.ts";
import { backoffMs } from "./timing.ts";

const MAX_RECONNECT_DELAY_MS = 10_000;

/** The options of `withUrl`, and two callbacks. */
export interface StayConnectedOptions extends IHttpConnectionOptions {
  /** The connection has lost its server. Called once for each outage. */
  onOffline?(): void;
  /** The outage is over. If `resumed` is false, this is a new connection, which may have missed messages. */
  onOnline?(outcome: { resumed: boolean }): void;
  /** The class that opens sockets. Default: the browser's, or ws in Node. */
  WebSocket?: new (
    url: string,
    ...rest: never[]
  ) => object;
}

/**
 * Sets a builder up to wait out an outage and resume with nothing lost, or else to reconnect for as long as it takes.
 * It takes the place of `withUrl`, `withStatefulReconnect` and `withAutomaticReconnect`.
 *
 * @example
 * const connection = stayConnected(new HubConnectionBuilder(), "/chat").build();
 */
export function stayConnected(
  builder: HubConnectionBuilder,
  url: string,
  options: StayConnectedOptions = {},
): HubConnectionBuilder {
  if (typeof builder?.withStatefulReconnect !== "function") {
    throw new TypeError("stayConnected needs a HubConnectionBuilder from @microsoft/signalr 8 or later.");
  }
  if (typeof options !== "object" || options === null) {
    throw new TypeError("The options of stayConnected must be an object, such as { transport }.");
  }
  for (const name of ["onOffline", "onOnline", "accessTokenFactory"] as const) {
    if (options[name] !== undefined && typeof options[name] !== "function") {
      throw new TypeError(`The option ${name} of stayConnected must be a function.`);
    }
  }
  builder
    .withUrl(url, options)
    .withStatefulReconnect()
    .withAutomaticReconnect({
      nextRetryDelayInMilliseconds: ({ previousRetryCount }) => backoffMs(previousRetryCount, MAX_RECONNECT_DELAY_MS),
    });
  const build = builder.build.bind(builder);
  builder.build = () => {
    const status = new OnlineStatus(options);
    const link = new PatientLink(options, { onLost: () => status.goOffline(), onResumed: () => status.goOnline(true) });
    builder.withUrl(url, link.urlOptions);
    const connection = build();
    link.serve(connection);
    status.follow(connection);
    interruptOnStop(connection, link);
    closeWithDismissal(connection, link);
    refuseCallsWhileReconnecting(connection, link);
    return connection;
  };
  return builder;
}

/** Calls `onOffline` and `onOnline` in strict turns. */
class OnlineStatus {
  private isOffline = false;

  constructor(private readonly options: StayConnectedOptions) {}

  follow(connection: HubConnection): void {
    connection.onreconnecting(() => this.goOffline());
    connection.onreconnected(() => this.goOnline(false));
    connection.onclose(() => {
      this.isOffline = false;
    });
  }

  goOffline(): void {
    if (!this.isOffline) this.tell(() => this.options.onOffline?.());
    this.isOffline = true;
  }

  goOnline(resumed: boolean): void {
    if (this.isOffline) this.tell(() => this.options.onOnline?.({ resumed }));
    this.isOffline = false;
  }

  /** Runs the callback after the current step, so that neither a throw nor a `stop()` in it upsets that step. */
  private tell(callback: () => void): void {
    Promise.resolve()
      .then(callback)
      .catch((error: unknown) => console.error("A callback of stayConnected failed.", error));
  }
}

function interruptOnStop(connection: HubConnection, link: PatientLink): void {
  const stop = connection.stop.bind(connection);
  connection.stop = () => {
    const stopped = stop();
    link.interrupt();
    return stopped;
  };
}

/** A reconnect that is stopped ends with no error, so the handlers would not learn that the server has ended it. */
function closeWithDismissal(connection: HubConnection, link: PatientLink): void {
  const onclose = connection.onclose.bind(connection);
  connection.onclose = (handler) => onclose(handler && ((error) => handler.call(connection, link.dismissal ?? error)));
}

/** The client would put such a call in the lost connection's message buffer, and neither send it nor fail it. */
function refuseCallsWhileReconnecting(connection: HubConnection, link: PatientLink): void {
  const wouldVanish = (): boolean => link.hasMessageBuffer && `${connection.state}` === "Reconnecting";
  const refusal = (): Error => new Error("The connection is reconnecting. Call again after onreconnected.");
  const { send, invoke, stream } = connection;
  connection.send = (...call) => (wouldVanish() ? Promise.reject(refusal()) : send.apply(connection, call));
  connection.invoke = (...call) =>
    wouldVanish() ? Promise.reject(refusal()) : (invoke.apply(connection, call) as Promise<never>);
  connection.stream = (...call) => {
    if (!wouldVanish()) return stream.apply(connection, call);
    return {
      subscribe(subscriber) {
        queueMicrotask(() => subscriber.error?.(refusal()));
        return { dispose() {} };
      },
    };
  };
}
