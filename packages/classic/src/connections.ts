import { isGone, queryValue, type Response, reply } from "@hubwire/support";
import {
  type AdmittedRequest,
  type Connection,
  closeReason,
  type Destination,
  type Exchange,
  type Packet,
} from "@hubwire/transports";
import {
  type Admission,
  type Door,
  EventStreamTransport,
  failRequest,
  PollAnswers,
  Refusal,
  type Transport,
} from "@hubwire/transports/dialect";
import { Channel } from "./channel.ts";
import { EndedTokens } from "./ended-tokens.ts";
import { stopEnvelope } from "./envelopes.ts";
import { readForm } from "./form.ts";
import { refuse } from "./refuse.ts";
import type { Service } from "./service.ts";
import { EVENT_STREAM, foreverFrame, Poll, replyAs } from "./transports.ts";

/** The limit for one connection. Clients send calls in parallel, each in a request of its own. */
const MAX_OPEN_REQUESTS = 64;
const START_AFRESH = "The connection has ended, or missed messages that are no longer kept. Start a new one.";

/** The requests with which a client that has connected asks for more output. */
export const COLLECTING_ACTIONS: readonly string[] = ["poll", "reconnect", ""];

export function transportOf({ search }: Pick<AdmittedRequest, "search">): string {
  return queryValue(search, "transport")?.toLowerCase() ?? "";
}

/** Serves the requests that name a connection, on the node that holds it. */
export class Connections {
  private readonly endedTokens = new EndedTokens();
  private readonly openRequests = new WeakMap<Connection, number>();

  constructor(
    private readonly service: Service,
    private readonly door: Door,
  ) {}

  /** The hubs that a request lists. */
  listedIn(search: string): Destination[] | Refusal {
    const listed = this.service.listedIn(queryValue(search, "connectionData") ?? "");
    return typeof listed === "string" ? new Refusal(400, listed) : listed;
  }

  /** Resolves to "gone", with the request unanswered, if the connection turns out to be gone. */
  async serve(connection: Connection, exchange: Exchange, given: Admission | undefined): Promise<"gone" | undefined> {
    const { request, response } = exchange;
    if (!this.hasRoomFor(connection, response)) {
      return void refuse(connection, response, 429, "Too many requests are open on this connection.");
    }
    const form = await readForm(exchange, this.service.settings.maxMessageBytes);
    if (!form) return;
    const asked = this.listedIn(request.search);
    const admission = asked instanceof Refusal ? asked : await this.door.readmit(connection, exchange, asked, given);
    if (admission instanceof Refusal) return void admission.answer(response);
    const channel = connection.listener as Channel | undefined;
    const isCollecting = connection.state === "closing" && COLLECTING_ACTIONS.includes(request.action);
    if (connection.state === "gone" || (connection.state === "closing" && !isCollecting)) return "gone";
    if (channel?.application.setAllowed?.(admission.allowed) === false)
      return void refuse(connection, response, 403, "This user is not allowed here.");
    this.door.renew(connection, admission);
    const parameter = (name: string): string | undefined => form.get(name) ?? queryValue(request.search, name);

    if (request.action === "abort") this.abort(connection, exchange);
    else if (request.action === "start") await this.start(channel, exchange);
    else if (request.action === "send") this.send(channel, exchange, parameter("data") ?? "");
    else if (channel) this.resume(channel, exchange, parameter("messageId"));
    else this.open(connection, exchange, admission);
    return undefined;
  }

  /** Answers a reconnect or poll of a connection that has ended. */
  async turnAway(exchange: Exchange, lastWords: Packet | undefined): Promise<void> {
    const { request, response } = exchange;
    if (!this.endedTokens.shouldSignal(request, !!lastWords)) return reply(response, 400, START_AFRESH);
    const farewell = lastWords ?? stopEnvelope(0, START_AFRESH);
    const listener = { onData() {}, onPingDue() {}, onClose: () => farewell };
    const listen = (connection: Connection): typeof listener => {
      queueMicrotask(() => connection.close(closeReason("abandoned")));
      return listener;
    };
    const start = (connection: Connection): Transport | undefined => this.startTransport(connection, exchange, 0);
    const asked = this.listedIn(request.search);
    const applicant = { identity: request.identity, request, since: performance.now() };
    const admission = asked instanceof Refusal ? asked : await this.door.checks.admit({ ...applicant, asked });
    const refusal =
      admission instanceof Refusal ? admission : this.door.openDirectly(admission, { facts: request, start, listen });
    refusal?.answer(response);
  }

  private hasRoomFor(connection: Connection, response: Response): boolean {
    const count = (change: number): number => {
      const open = (this.openRequests.get(connection) ?? 0) + change;
      this.openRequests.set(connection, open);
      return open;
    };
    if (isGone(response)) return false;
    response.once("close", () => count(-1));
    return count(1) <= MAX_OPEN_REQUESTS;
  }

  private abort(connection: Connection, { response }: Exchange): void {
    connection.close(closeReason("clientLeft"));
    if (connection.transportName === "LongPolling") connection.remove(true);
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
    if (!channel) return reply(response, 400, "Connect before sending.");
    channel.connection.run(() => {
      try {
        channel.application.receive(data, response);
      } catch (error) {
        failRequest(response);
        throw error;
      }
    });
  }

  private open(connection: Connection, exchange: Exchange, admission: Admission): void {
    const refusal = this.door.open(connection, admission, {
      facts: exchange.request,
      start: () => this.startTransport(connection, exchange, 0),
      listen: () => new Channel(connection, (channel) => this.service.create(channel, this.door, admission)),
    });
    refusal?.answer(exchange.response);
    connection.run(() => (connection.listener as Channel | undefined)?.application.start?.());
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
    if (isGone(response) || response.headersSent) return undefined;
    switch (transportOf(request)) {
      case "websockets":
        if (!request.isWebSocket) return void reply(response, 400, "Not a valid web socket request.");
        return this.door.webSockets.accept(connection, exchange);
      case "serversentevents":
        return new EventStreamTransport(connection, response, EVENT_STREAM);
      case "foreverframe": {
        const frameId = queryValue(request.search, "frameId") ?? "";
        if (!/^\d{1,10}$/.test(frameId)) return void reply(response, 400, "frameId must be a whole number.");
        return new EventStreamTransport(connection, response, foreverFrame(Number(frameId)));
      }
      default:
        return new Poll(
          connection,
          response,
          cursor,
          this.service.settings.pollTimeoutMs,
          (connection.listener as Channel | undefined)?.pollAnswers ?? new PollAnswers(),
        );
    }
  }
}
