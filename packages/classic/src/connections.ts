import {
  type AdmittedRequest,
  type Connection,
  type ConnectionTable,
  closeReason,
  EventStreamTransport,
  type Exchange,
  factsOf,
  isSameUser,
  newerOf,
  queryValue,
  randomId,
  refuse,
  reply,
  type Transport,
  WebSocketAcceptor,
} from "@hubwire/transports";
import { Channel } from "./channel.ts";
import { stopEnvelope } from "./envelopes.ts";
import { readForm } from "./form.ts";
import type { Admission, Service } from "./service.ts";
import { EVENT_STREAM, foreverFrame, Poll, replyAs } from "./transports.ts";

const OTHER_USER = "Unrecognized user identity.  The user identity cannot change during an active SignalR connection.";
const START_AFRESH = "The connection has ended, or missed messages that are no longer kept. Start a new one.";

export function transportOf({ search }: AdmittedRequest): string {
  return queryValue(search, "transport")?.toLowerCase() ?? "";
}

/** Serves the requests that name a connection, on the node that holds it. */
export class Connections {
  private readonly webSockets: WebSocketAcceptor;

  constructor(
    private readonly service: Service,
    private readonly table: ConnectionTable,
  ) {
    this.webSockets = new WebSocketAcceptor(service.settings);
  }

  /** Gives `undefined` once it has refused the request. */
  async admit({ request, response }: Exchange): Promise<Admission | undefined> {
    const { user } = request.identity;
    const admission = await this.service.admit(user, queryValue(request.search, "connectionData") ?? "");
    if (typeof admission === "object") return admission;
    return void (admission ? reply(response, 400, admission) : refuse(response, user));
  }

  /** Resolves to "gone", with the request unanswered, if the connection turns out to be gone. */
  async serve(connection: Connection, exchange: Exchange): Promise<"gone" | undefined> {
    const { request, response } = exchange;
    const admission = await this.admit(exchange);
    if (!admission) return;
    if (!isSameUser(connection.identity, request.identity)) return void reply(response, 403, OTHER_USER);
    const form = await readForm(exchange, this.service.settings.maxMessageBytes);
    if (!form) return;
    const channel = connection.listener as Channel | undefined;
    const isCollecting = connection.state === "closing" && ["poll", "reconnect", ""].includes(request.action);
    if (connection.state === "gone" || (connection.state === "closing" && !isCollecting)) return "gone";
    if (channel && !admission.renew(channel.application)) return void refuse(response, request.identity.user);
    connection.identity = newerOf(connection.identity, request.identity);
    const parameter = (name: string): string | undefined => form.get(name) ?? queryValue(request.search, name);

    if (request.action === "abort") this.abort(connection, exchange);
    else if (request.action === "start") await this.start(channel, exchange);
    else if (request.action === "send") this.send(channel, exchange, parameter("data") ?? "");
    else if (channel) this.resume(channel, exchange, parameter("messageId"));
    else this.open(connection, exchange, admission);
    return undefined;
  }

  /** A refusal would only make the client try again, so it gets a channel that tells it to stop. */
  turnAway(exchange: Exchange): void {
    const connection = this.table.add({ id: randomId() }, exchange.request.identity);
    const transport = this.startTransport(connection, exchange, 0);
    const listener = { onData() {}, onIdle() {}, onClose: () => stopEnvelope(0, START_AFRESH) };
    if (transport) connection.open(transport, factsOf(exchange.request), () => listener);
    connection.close(closeReason("abandoned"));
  }

  private abort(connection: Connection, { response }: Exchange): void {
    connection.close(closeReason("clientLeft"));
    if (connection.transportName === "LongPolling") connection.remove();
    reply(response, 200);
  }

  private async start(channel: Channel | undefined, { response }: Exchange): Promise<void> {
    await channel?.application.whenStarted();
    if (channel && channel.connection.state !== "open")
      return reply(response, 500, "The server refused the connection.");
    if (channel) channel.hasStarted = true;
    replyAs("json", response, '{ "Response": "started" }');
  }

  private send(channel: Channel | undefined, { response }: Exchange, data: string): void {
    if (channel) channel.application.receive(data, response);
    else reply(response, 400, "Connect before sending.");
  }

  private open(connection: Connection, exchange: Exchange, admission: Admission): void {
    const refusal = this.table.refusal("open");
    if (refusal) return reply(exchange.response, 503, refusal);
    const transport = this.startTransport(connection, exchange, 0);
    if (!transport) return;
    connection.open(transport, factsOf(exchange.request), () => new Channel(connection, admission.create));
    (connection.listener as Channel).application.start?.();
  }

  private resume(channel: Channel, exchange: Exchange, messageId: string | undefined): void {
    const { connection } = channel;
    const isConnect = exchange.request.action === "connect";
    const cursor = messageId && !isConnect ? Number(messageId) : undefined;
    const transport = this.startTransport(connection, exchange, cursor ?? 0);
    if (!transport) return;
    connection.resume(transport);
    if (channel.resume(cursor, isConnect)) return;
    connection.close(closeReason("abandoned", { message: START_AFRESH }));
  }

  private startTransport(connection: Connection, exchange: Exchange, cursor: number): Transport | undefined {
    const { request, response } = exchange;
    if (response.destroyed || response.headersSent) return undefined;
    switch (transportOf(request)) {
      case "websockets":
        if (!request.isWebSocket) return void reply(response, 400, "Not a valid web socket request.");
        return this.webSockets.accept(connection, exchange);
      case "serversentevents":
        return new EventStreamTransport(connection, response, EVENT_STREAM);
      case "foreverframe": {
        const frameId = queryValue(request.search, "frameId") ?? "";
        if (!/^\d{1,10}$/.test(frameId)) return void reply(response, 400, "frameId must be a whole number.");
        return new EventStreamTransport(connection, response, foreverFrame(Number(frameId)));
      }
      default:
        return new Poll(connection, response, cursor, this.service.settings.pollTimeoutMs);
    }
  }
}
