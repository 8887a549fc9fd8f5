import type { HttpRequest, HttpResponse, HubConnection, IHttpConnectionOptions } from "@microsoft/signalr";
import { Requests } from "./link-requests.ts";
import { Negotiations } from "./negotiations.ts";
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
const PING = '{"type":6}\x1e';

export interface LinkEvents {
  onLost(): void;
  onResumed(): void;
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
  readonly negotiations: Negotiations;
  private connection!: HubConnection;
  private readonly requests: Requests;
  private hasOpenedSocket = false;
  /** Aborts when an outage begins or ends. */
  private networkChange = new AbortController();
  private outage: Outage | undefined;
  private stopping = new AbortController();

  constructor(
    private readonly options: IHttpConnectionOptions & { WebSocket?: unknown; retryStart?: boolean },
    private readonly events: LinkEvents,
  ) {
    this.requests = new Requests(options.httpClient, options.withCredentials ?? true);
    this.negotiations = new Negotiations(this.requests, options);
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
    const onLoss = (): void => {
      this.negotiations.noteLoss();
      this.endOutage();
    };
    connection.onreconnecting(onLoss);
    connection.onclose(() => {
      this.hasMessageBuffer = false;
      onLoss();
    });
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

  private async send(request: HttpRequest): Promise<HttpResponse> {
    const [path = ""] = (request.url ?? "").split("?");
    if (path.endsWith("/negotiate")) return this.negotiate(request);
    // A refresh that is lost in a silent outage would otherwise be awaited until the token has expired.
    if (path.endsWith("/refresh")) return this.requests.sendUnlessAborted(request, this.networkChange.signal);
    if (request.method === "GET" && this.negotiations.awaitsFirstPoll) return this.negotiations.pollFirst(request);
    // The client ends its start by awaiting a ping. If the server closes the connection meanwhile, the client takes it
    // for connected ever after. No server needs that ping.
    if (request.content === PING && this.state !== "Connected") return { statusCode: 200, statusText: "OK" };
    return this.requests.send(request);
  }

  private async negotiate(request: HttpRequest): Promise<HttpResponse> {
    const response = await this.negotiations.negotiate(request, this.connection, this.stopSignal);
    if (response.statusCode !== 200) return response;
    this.hasOpenedSocket = false;
    if (!this.hasMessageBuffer) return response;
    // On any other transport the client would go on using its old message buffer, which drops every message.
    const { answer } = this.negotiations;
    const availableTransports = answer.availableTransports?.filter(({ transport }) => transport === "WebSockets");
    return { ...response, content: JSON.stringify({ ...answer, availableTransports }) };
  }

  private async connect(standIn: SocketStandIn, address: Address): Promise<void> {
    if (this.outage) return this.resume(standIn, address, this.outage);
    // The client also tries to resume after it has closed a socket itself, as when the server says goodbye.
    if (this.hasOpenedSocket && this.negotiations.answer.useStatefulReconnect)
      throw new Error("The connection has ended.");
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
    return this.state === "Connected" && this.negotiations.answer.useStatefulReconnect === true;
  }

  private beginOutage(standIn: SocketStandIn, socket: Socket, lostAddress: Address, details: CloseDetails): void {
    const outage = { lostAddress, ending: new AbortController(), needsToken: false };
    const windowMs = Math.min(this.negotiations.answer.resumeTimeoutMs ?? DEFAULT_WINDOW_MS, MAX_TIMER_MS);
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
