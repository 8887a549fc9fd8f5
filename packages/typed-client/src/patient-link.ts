import type { HttpRequest, HttpResponse, HubConnection, IHttpConnectionOptions } from "@microsoft/signalr";
import { statusCodeOf } from "./errors.ts";
import { Requests } from "./link-requests.ts";
import { NO_CLOSE_FRAME, SocketStandIn } from "./socket-stand-in.ts";
import {
  type Address,
  type CloseDetails,
  openSocket,
  platformSocketClass,
  type Socket,
  type SocketClass,
  withToken,
} from "./sockets.ts";
import { backoffMs, MAX_TIMER_MS, onNetwork, pause, pausingAfterFirst, unlessAborted } from "./timing.ts";

/** How long to try to resume when the server does not say how long it keeps a connection. */
const DEFAULT_WINDOW_MS = 60_000;
const MAX_PROBE_MS = 5000;
const MAX_PAUSE_MS = 2000;
/** A check that throws refuses too, so a reconnect sits out a database's hiccup before it believes a refusal. */
const MIN_REFUSAL_MS = 4000;
const PING = '{"type":6}\x1e';

export interface LinkEvents {
  onLost(): void;
  onResumed(): void;
}

interface NegotiateAnswer {
  useStatefulReconnect?: boolean;
  resumeTimeoutMs?: number;
  availableTransports?: { transport: string }[];
  connectionId?: string;
  accessToken?: string;
  error?: string;
  /** The application has disconnected the connection that this one was to replace. */
  isDisconnected?: boolean;
}

/** The time from the loss of a socket until the connection resumes or gives up. */
interface Outage {
  readonly lostAddress: Address;
  readonly ending: AbortController;
  /** True once the client has asked for the resume's token. It does not ask after a redirect that gave it one. */
  needsToken: boolean;
}

/**
 * Carries one connection through outages. Microsoft's client tries to resume once, as soon as its socket closes. So it
 * gets a stand-in socket, which opens only when the server is back.
 */
export class PatientLink {
  /**
   * True from a stateful connection's start until `onclose`. The client keeps that connection's message buffer all this
   * time, even while it reconnects.
   */
  hasMessageBuffer = false;
  /** Why the client must not reconnect, once the server has turned it away at negotiation. */
  dismissal: Error | undefined;
  private connection!: HubConnection;
  private readonly requests: Requests;
  private negotiated: NegotiateAnswer = {};
  private negotiatedAt = 0;
  /** The connection that a reconnect is to replace. */
  private former: { id: string; negotiatedAt: number; farewell?: Error } | undefined;
  private hasOpenedSocket = false;
  /** How often a poll has been refused before one has worked, after which this is `undefined`. */
  private refusedPolls: number | undefined;
  /** Since when every negotiation has been answered with 401 or 403. */
  private refusedSince: number | undefined;
  private hasServerToken = false;
  /** Aborts when an outage begins or ends. */
  private networkChange = new AbortController();
  private outage: Outage | undefined;
  private stopping = new AbortController();

  constructor(
    private readonly options: IHttpConnectionOptions & { WebSocket?: unknown; retryStart?: boolean },
    private readonly events: LinkEvents,
  ) {
    this.requests = new Requests(options.httpClient, options.withCredentials ?? true);
  }

  /** The options of `withUrl` that lead the client's requests, sockets and tokens through this link. */
  get urlOptions(): IHttpConnectionOptions {
    const connect = this.connect.bind(this);
    const hooks: object = {
      httpClient: {
        send: (request: HttpRequest) => this.send(request),
        getCookieString: (url: string) => this.requests.getCookieString(url),
      },
      WebSocket: class extends SocketStandIn {
        constructor(url: string, _protocols?: undefined, options?: Pick<Address, "headers">) {
          super();
          connect(this, { url, headers: options?.headers }).catch(() => this.onclose?.(NO_CLOSE_FRAME));
        }
      },
      // With any factory at all, the client would remove an Authorization header that the user gave in `headers`.
      accessTokenFactory: this.options.accessTokenFactory && (() => this.tokenForClient()),
    };
    return { ...this.options, ...hooks };
  }

  serve(connection: HubConnection): void {
    this.connection = connection;
    connection.onreconnecting(() => this.noteLoss());
    connection.onclose(() => {
      this.hasMessageBuffer = false;
      this.noteLoss();
    });
  }

  /** Forgets what earlier connections have met, before the application's own start. */
  reset(): void {
    this.dismissal = this.former = this.refusedSince = undefined;
  }

  /** `farewell` is what the server said when it closed the connection. */
  noteLoss(farewell?: Error): void {
    const { connectionId: id } = this.negotiated;
    this.former = id ? { id, negotiatedAt: this.negotiatedAt, farewell } : undefined;
    this.endOutage();
  }

  /** Ends whatever the connection is waiting for. */
  interrupt(): void {
    this.endOutage();
    this.stopping.abort(new Error("The connection was stopped."));
    this.stopping = new AbortController();
  }

  private get state(): `${HubConnection["state"]}` {
    return this.connection.state;
  }

  private get stopSignal(): AbortSignal {
    if (this.state !== "Disconnecting") return this.stopping.signal;
    const stopped = new AbortController();
    stopped.abort();
    return stopped.signal;
  }

  private async tokenForClient(): Promise<string> {
    if (!this.outage || this.outage.needsToken) return unlessAborted(this.stopSignal, this.userToken());
    // The user's factory may need the network, and its token may expire in the outage, so `resume` calls it later.
    this.outage.needsToken = true;
    return "";
  }

  private async userToken(): Promise<string> {
    return (await this.options.accessTokenFactory?.()) ?? "";
  }

  /** Lets the server tell whether the application has disconnected this client while it was away. */
  private get formerQuery(): string {
    if (!this.former) return "";
    return `&formerId=${encodeURIComponent(this.former.id)}&formerAgeMs=${Date.now() - this.former.negotiatedAt}`;
  }

  private async send(request: HttpRequest): Promise<HttpResponse> {
    const [path = ""] = (request.url ?? "").split("?");
    if (path.endsWith("/negotiate")) return this.negotiate(request);
    // A refresh that is lost in a silent outage would otherwise be awaited until the token has expired.
    if (path.endsWith("/refresh")) return this.requests.sendUnlessAborted(request, this.networkChange.signal);
    if (request.method === "GET" && this.refusedPolls !== undefined) return this.pollFirst(request);
    // The client ends its start by awaiting a ping. If the server closes the connection meanwhile, the client takes it
    // for connected ever after. No server needs that ping.
    if (request.content === PING && this.state !== "Connected") return { statusCode: 200, statusText: "OK" };
    return this.requests.send(request);
  }

  /** Client 11 throws an uncaught error if its first poll is refused, but survives one that rejects. */
  private async pollFirst(request: HttpRequest): Promise<HttpResponse> {
    const response = await this.requests.send(request);
    this.refusedPolls = response.statusCode === 200 ? undefined : (this.refusedPolls ?? 0) + 1;
    // The client repeats a request once with a fresh token, if it has a factory for that.
    const willRepeat = this.refusedPolls === 1 && this.options.accessTokenFactory && !this.hasServerToken;
    if (response.statusCode === 200 || (response.statusCode === 401 && willRepeat)) return response;
    throw new Error(`The first poll was answered with ${response.statusCode}.`);
  }

  private async negotiate(request: HttpRequest): Promise<HttpResponse> {
    // On a silent network, the default timeout would hold up each attempt to reconnect for 100 s.
    const isHurried = this.state === "Reconnecting" && this.options.timeout === undefined;
    const timeout = isHurried ? this.connection.serverTimeoutInMilliseconds : request.timeout;
    const url = request.url + this.formerQuery;
    this.dismissal = undefined;
    const response = await this.requests
      .sendUnlessAborted({ ...request, url, timeout }, this.stopSignal)
      .catch((error: unknown) => {
        this.noteStatus(statusCodeOf(error));
        throw error;
      });
    this.noteStatus(response.statusCode);
    if (response.statusCode !== 200) return response;
    const answer: NegotiateAnswer = JSON.parse(response.content as string);
    if (answer.isDisconnected)
      this.dismiss(this.former?.farewell ?? new Error(`Server returned an error on close: ${answer.error}`));
    this.negotiated = answer;
    this.negotiatedAt = Date.now();
    this.hasOpenedSocket = false;
    this.refusedPolls = 0;
    this.hasServerToken ||= answer.accessToken !== undefined;
    if (!this.hasMessageBuffer) return response;
    // On any other transport the client would go on using its old message buffer, which drops every message.
    const availableTransports = answer.availableTransports?.filter(({ transport }) => transport === "WebSockets");
    return { ...response, content: JSON.stringify({ ...answer, availableTransports }) };
  }

  /** The client asks for a fresh token before each negotiation, so a second refusal is one that it did not cure. */
  private noteStatus(statusCode: number | undefined): void {
    if (statusCode === undefined) return;
    const since = this.refusedSince;
    this.refusedSince = statusCode === 401 || statusCode === 403 ? (since ?? Date.now()) : undefined;
    if (since === undefined || this.refusedSince === undefined || !this.options.retryStart) return;
    if (this.state === "Reconnecting" && Date.now() - since < MIN_REFUSAL_MS) return;
    const cause = statusCode === 401 ? "The user is not signed in" : "The user is not allowed here";
    this.dismiss(Object.assign(new Error(`${cause}: the server answered ${statusCode}.`), { statusCode }));
  }

  private dismiss(cause: Error): void {
    this.dismissal = cause;
    this.connection.stop().catch(() => {});
  }

  private async connect(standIn: SocketStandIn, address: Address): Promise<void> {
    if (this.outage) return this.resume(standIn, address, this.outage);
    // The client also tries to resume after it has closed a socket itself, as when the server says goodbye.
    if (this.hasOpenedSocket && this.negotiated.useStatefulReconnect) throw new Error("The connection has ended.");
    await this.open(standIn, address, this.stopSignal, this.connection.serverTimeoutInMilliseconds);
  }

  private async resume(standIn: SocketStandIn, bareAddress: Address, outage: Outage): Promise<void> {
    const { signal } = outage.ending;
    const probeMs = Math.min(MAX_PROBE_MS, this.connection.serverTimeoutInMilliseconds);
    let address = outage.lostAddress;
    for (let attempt = 0; !signal.aborted; attempt++) {
      // A refusal is not final yet, since it may be the old token that was refused.
      if ((await this.requests.probe(address, probeMs, signal)) !== "down") {
        let hasToken = false;
        try {
          address = withToken(bareAddress, outage.needsToken ? await unlessAborted(signal, this.userToken()) : "");
          hasToken = true;
          return await this.open(standIn, address, signal, 2 * probeMs);
        } catch {
          if (hasToken && (await this.requests.probe(address, probeMs, signal)) === "refused") break;
        }
      }
      await pause(backoffMs(attempt, MAX_PAUSE_MS), signal);
    }
    throw new Error("The connection could not resume.");
  }

  private async open(standIn: SocketStandIn, address: Address, signal: AbortSignal, timeoutMs: number): Promise<void> {
    const SocketClass = (this.options.WebSocket as SocketClass | undefined) ?? (await platformSocketClass());
    // Ending the outage aborts `signal`, which must not close the socket that has just opened.
    let ended: Outage | undefined;
    await openSocket(SocketClass, address, { signal, timeoutMs }, (socket) => {
      [ended, this.outage] = [this.outage, undefined];
      this.hasOpenedSocket = true;
      standIn.adopt(socket, this.watch(standIn, socket, address, ended !== undefined));
    });
    ended?.ending.abort();
    if (ended) this.noteNetworkChange();
  }

  private noteNetworkChange(): void {
    this.networkChange.abort(new Error("The request fell into an outage."));
    this.networkChange = new AbortController();
  }

  /** Passes on a socket's messages and looks out for its loss. Returns the way to stop. */
  private watch(standIn: SocketStandIn, socket: Socket, address: Address, isResume: boolean): () => void {
    let isUnconfirmed = isResume;
    let silence: ReturnType<typeof setTimeout> | undefined;
    const onSuspect = (): void => {
      if (this.canResume) this.beginOutage(standIn, socket, address, NO_CLOSE_FRAME);
    };
    // This timer is as long as the client's own and is set just before it, so it fires first.
    const expectMessage = (): void => {
      clearTimeout(silence);
      silence = setTimeout(onSuspect, this.connection.serverTimeoutInMilliseconds);
    };
    expectMessage();
    // Until a start has ended, the client passes messages to the last connection's buffer, which drops them.
    const inTurn = isResume ? (step: () => void) => step() : pausingAfterFirst();
    let isWatching = true;
    const onMessage = (event: { data: unknown }): void => {
      expectMessage();
      standIn.onmessage?.(event);
      // The server may have opened the socket only to say that the connection was closed meanwhile.
      if (isUnconfirmed && !this.outage && this.state === "Connected") this.events.onResumed();
      isUnconfirmed = false;
    };
    const onClose = (details: CloseDetails): void => {
      if (this.canResume) this.beginOutage(standIn, socket, address, details);
      else standIn.onclose?.(details);
    };
    socket.onmessage = (event) => inTurn(() => isWatching && onMessage(event));
    socket.onclose = (details) => inTurn(() => isWatching && onClose(details));
    const stopListening = onNetwork("offline", onSuspect);
    return () => {
      isWatching = false;
      this.hasMessageBuffer ||= this.canResume;
      clearTimeout(silence);
      stopListening();
    };
  }

  private get canResume(): boolean {
    return this.state === "Connected" && this.negotiated.useStatefulReconnect === true;
  }

  private beginOutage(standIn: SocketStandIn, socket: Socket, lostAddress: Address, details: CloseDetails): void {
    const outage = { lostAddress, ending: new AbortController(), needsToken: false };
    const windowMs = Math.min(this.negotiated.resumeTimeoutMs ?? DEFAULT_WINDOW_MS, MAX_TIMER_MS);
    const deadline = setTimeout(() => outage.ending.abort(), windowMs);
    outage.ending.signal.addEventListener("abort", () => {
      clearTimeout(deadline);
      // Any earlier, the close frame could still reach the server, which would take it for a goodbye.
      socket.close();
    });
    this.outage = outage;
    this.suspendServerTimeout(standIn);
    standIn.release();
    standIn.onclose?.(details);
    this.events.onLost();
    this.noteNetworkChange();
  }

  /** The client sets its timer anew on any input, even an empty one. The first real message brings it back. */
  private suspendServerTimeout(standIn: SocketStandIn): void {
    const { connection } = this;
    const usualMs = connection.serverTimeoutInMilliseconds;
    connection.serverTimeoutInMilliseconds = MAX_TIMER_MS;
    standIn.onmessage?.({ data: "" });
    connection.serverTimeoutInMilliseconds = usualMs;
  }

  private endOutage(): void {
    this.outage?.ending.abort();
    this.outage = undefined;
  }
}
