import type { HttpRequest, HttpResponse, HubConnection, IHttpConnectionOptions } from "@microsoft/signalr";
import { CLOSED_BY_SERVER, statusCodeOf } from "./errors.ts";
import type { Requests } from "./link-requests.ts";

/** A check that throws refuses too, so a reconnect sits out a database's hiccup before it believes a refusal. */
const MIN_REFUSAL_MS = 4000;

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

/** How each of a client's connections begins: its negotiation and first poll, and the server's refusals of those. */
export class Negotiations {
  /** Why the client must not reconnect, once the server has turned it away at negotiation. */
  dismissal: Error | undefined;
  /** The latest that the server has given. */
  answer: NegotiateAnswer = {};
  private negotiatedAt = 0;
  /** The connection that a reconnect is to replace. */
  private former: { id: string; negotiatedAt: number; farewell?: Error } | undefined;
  /** How often a poll has been refused before one has worked, after which this is `undefined`. */
  private refusedPolls: number | undefined;
  /** Since when every negotiation has been answered with 401 or 403. */
  private refusedSince: number | undefined;
  private hasServerToken = false;

  constructor(
    private readonly requests: Requests,
    private readonly options: IHttpConnectionOptions & { retryStart?: boolean },
  ) {}

  get awaitsFirstPoll(): boolean {
    return this.refusedPolls !== undefined;
  }

  /** Forgets what earlier connections have met, before the application's own start. */
  reset(): void {
    this.dismissal = this.former = this.refusedSince = undefined;
  }

  /** `farewell` is what the server said when it closed the connection. */
  noteLoss(farewell?: Error): void {
    const { connectionId: id } = this.answer;
    this.former = id ? { id, negotiatedAt: this.negotiatedAt, farewell } : undefined;
  }

  async negotiate(request: HttpRequest, connection: HubConnection, signal: AbortSignal): Promise<HttpResponse> {
    // On a silent network, the default timeout would hold up each attempt to reconnect for 100 s.
    const isHurried = isReconnecting(connection) && this.options.timeout === undefined;
    const timeout = isHurried ? connection.serverTimeoutInMilliseconds : request.timeout;
    const url = request.url + this.formerQuery;
    this.dismissal = undefined;
    const response = await this.requests
      .sendUnlessAborted({ ...request, url, timeout }, signal)
      .catch((error: unknown) => {
        this.noteStatus(statusCodeOf(error), connection);
        throw error;
      });
    this.noteStatus(response.statusCode, connection);
    if (response.statusCode !== 200) return response;
    const answer: NegotiateAnswer = JSON.parse(response.content as string);
    if (answer.isDisconnected)
      this.dismiss(this.former?.farewell ?? new Error(CLOSED_BY_SERVER + answer.error), connection);
    this.answer = answer;
    this.negotiatedAt = Date.now();
    this.refusedPolls = 0;
    this.hasServerToken ||= answer.accessToken !== undefined;
    return response;
  }

  /** Client 11 throws an uncaught error if its first poll is refused, but survives one that rejects. */
  async pollFirst(request: HttpRequest): Promise<HttpResponse> {
    const response = await this.requests.send(request);
    this.refusedPolls = response.statusCode === 200 ? undefined : (this.refusedPolls ?? 0) + 1;
    // The client repeats a request once with a fresh token, if it has a factory for that.
    const willRepeat = this.refusedPolls === 1 && this.options.accessTokenFactory && !this.hasServerToken;
    if (response.statusCode === 200 || (response.statusCode === 401 && willRepeat)) return response;
    throw new Error(`The first poll was answered with ${response.statusCode}.`);
  }

  /** Lets the server tell whether the application has disconnected this client while it was away. */
  private get formerQuery(): string {
    if (!this.former) return "";
    return `&formerId=${encodeURIComponent(this.former.id)}&formerAgeMs=${Date.now() - this.former.negotiatedAt}`;
  }

  /** The client asks for a fresh token before each negotiation, so a second refusal is one that it did not cure. */
  private noteStatus(statusCode: number | undefined, connection: HubConnection): void {
    if (statusCode === undefined) return;
    const since = this.refusedSince;
    this.refusedSince = statusCode === 401 || statusCode === 403 ? (since ?? Date.now()) : undefined;
    if (since === undefined || this.refusedSince === undefined || !this.options.retryStart) return;
    if (isReconnecting(connection) && Date.now() - since < MIN_REFUSAL_MS) return;
    const cause = statusCode === 401 ? "The user is not signed in" : "The user is not allowed here";
    this.dismiss(Object.assign(new Error(`${cause}: the server answered ${statusCode}.`), { statusCode }), connection);
  }

  private dismiss(cause: Error, connection: HubConnection): void {
    this.dismissal = cause;
    connection.stop().catch(() => {});
  }
}

function isReconnecting({ state }: HubConnection): boolean {
  return `${state}` === "Reconnecting";
}
