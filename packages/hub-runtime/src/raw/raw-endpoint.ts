import { type HubMessage, type InvocationMessage, messagePackProtocol } from "@hubwire/hub-protocol";
import { Destination, Endpoint, type Policy } from "@hubwire/transports";
import type { ServerServices } from "../hub/server-services.ts";
import type { HubSettings } from "../hub/settings.ts";
import { type Audience, EVERYONE, one } from "../targets/audience.ts";
import type { Encoder } from "../targets/broadcast.ts";
import { Delivery } from "../targets/delivery.ts";
import type { RawHandle, RawHandlers } from "./raw-connection.ts";
import { RawSession, type ServedRawEndpoint } from "./raw-session.ts";

/** Raw data is wrapped as the only argument of a hub call, to reuse the hubs' delivery, flow control and backplane. */
function rawDataOf(message: HubMessage): string | Uint8Array {
  return (message as InvocationMessage).arguments[0] as string | Uint8Array;
}

export function rawTextOf(message: HubMessage): string {
  const data = rawDataOf(message);
  if (typeof data !== "string") throw new TypeError("A recipient's transport carries text only. Send a string.");
  return data;
}

const ANY_DATA: Encoder = { name: "raw", encode: rawDataOf, framesEachMessage: true };
const TEXT_ONLY: Encoder = { name: "raw text", encode: rawTextOf, framesEachMessage: true };

/** The transports without the hub protocol. */
export class RawEndpoint implements ServedRawEndpoint {
  readonly settings: HubSettings;
  readonly delivery: Delivery;
  readonly destination: Destination;
  readonly endpoint: Endpoint;
  readonly handle: RawHandle = {
    send: (connectionId, data) => this.send(one("connection", connectionId), data),
    broadcast: (data) => this.send(EVERYONE, data),
  };

  constructor(
    readonly name: string,
    readonly handlers: RawHandlers,
    settings: HubSettings,
    policy: Policy | undefined,
    private readonly server: ServerServices,
  ) {
    // Between nodes, MessagePack keeps text and bytes apart.
    this.settings = {
      ...settings,
      protocols: [messagePackProtocol],
      pascalCaseForDotNet: false,
      statefulReconnect: false,
    };
    this.destination = new Destination(this.settings, policy);
    this.delivery = new Delivery(name, this.settings, this.destination);
    this.endpoint = new Endpoint(name, this.destination, server, (connection) => {
      return new RawSession(this, connection, connection.transportName === "ServerSentEvents" ? TEXT_ONLY : ANY_DATA);
    });
  }

  track(ending: Promise<void>): void {
    this.server.track(ending);
  }

  private send(audience: Audience, data: unknown): Promise<void> {
    // Bytes are copied, since the caller may reuse its buffer before the turn's write.
    if (typeof data === "string" || data instanceof Uint8Array) {
      return this.delivery.send(audience, "data", [typeof data === "string" ? data : Buffer.from(data)]);
    }
    return this.delivery.guard("send", Promise.reject(new TypeError("A raw endpoint sends strings and Uint8Arrays.")));
  }
}
