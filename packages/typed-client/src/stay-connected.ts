import type { HubConnection, HubConnectionBuilder, IHttpConnectionOptions } from "@microsoft/signalr";
import { Lifecycle } from "./lifecycle.ts";
import { MAX_RECONNECT_DELAY_MS, PatientLayer } from "./patient-layer.ts";
import { PatientLink } from "./patient-link.ts";
import { afterThisStep, backoffMs } from "./timing.ts";
import { keepRefreshing } from "./token-refresh.ts";

/** The options of `withUrl`, and those of `stayConnected` itself. */
export interface StayConnectedOptions extends IHttpConnectionOptions {
  /** The connection has lost its server. Called once for each outage. */
  onOffline?(): void;
  /** The outage is over. If `resumed` is false, this is a new connection, which may have missed messages. */
  onOnline?(outcome: { resumed: boolean }): void;
  /**
   * Also tries the first start again, so that `start()` resolves once the server is there. A 401 or 403 that a fresh
   * token does not cure then closes the connection, at the start or in a reconnect. Default: false.
   */
  retryStart?: boolean;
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
  if (options.retryStart !== undefined && typeof options.retryStart !== "boolean") {
    throw new TypeError("The option retryStart of stayConnected must be true or false.");
  }
  builder
    .withUrl(url, options)
    .withStatefulReconnect()
    .withAutomaticReconnect({
      nextRetryDelayInMilliseconds: ({ previousRetryCount, elapsedMilliseconds }) =>
        backoffMs(previousRetryCount, longestDelayMs(elapsedMilliseconds)),
    });
  const build = builder.build.bind(builder);
  builder.build = () => {
    const status = new OnlineStatus(options);
    let layer: PatientLayer;
    const link = new PatientLink(options, {
      onLost() {
        layer.setLost(true);
        status.goOffline();
      },
      onResumed() {
        layer.setLost(false);
        status.goOnline(true);
      },
    });
    builder.withUrl(url, link.urlOptions);
    const connection = build();
    link.serve(connection);
    const lifecycle = new Lifecycle(connection, (own, onChange) => {
      layer = new PatientLayer(connection, own, link, options.retryStart === true, onChange);
      return layer;
    });
    status.follow(connection);
    keepRefreshing(lifecycle);
    return connection;
  };
  return builder;
}

/** A short outage must not be drawn out by a long pause, or the client would outlast a roster's grace. */
function longestDelayMs(outageMs: number): number {
  return Math.min(Math.max(1000, outageMs / 3), MAX_RECONNECT_DELAY_MS);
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
    if (!this.isOffline) afterThisStep(() => this.options.onOffline?.());
    this.isOffline = true;
  }

  goOnline(resumed: boolean): void {
    if (this.isOffline) afterThisStep(() => this.options.onOnline?.({ resumed }));
    this.isOffline = false;
  }
}
