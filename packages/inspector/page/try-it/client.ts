import {
  HttpTransportType,
  type HubConnection,
  HubConnectionBuilder,
  type IHubProtocol,
  type InvocationMessage,
  LogLevel,
  MessageType,
  Subject,
} from "@microsoft/signalr";
import { json, messageOf } from "../format.ts";
import type { Line, Tone } from "../parts.tsx";
import { jsonProtocol, messagePackProtocol } from "./protocols.ts";
import type { Slot } from "./schema.ts";

const MAX_LINES = 500;
const MAX_QUESTIONS = 20;
/** The name under which the client's one handler gets every push. */
const ANY_METHOD = "*";
/** Microsoft's client overlooks a stream that directly follows another, so this goes between them and is never sent. */
const SPACER = Symbol();

export interface Settings {
  url: string;
  /** A name in `HttpTransportType`, or "" to let the client choose. */
  transport: string;
  protocol: string;
  token: string;
}

export interface Call {
  key: number;
  method: string;
  /** The latest that is known of it. */
  outcome: { tone: Tone; text: string };
  hasEnded: boolean;
  uploads: Upload[];
  cancel?(): void;
}

export interface Upload {
  slot: Slot;
  send(item: unknown): void;
  end(): void;
}

export interface Question {
  key: number;
  method: string;
  invocationId: string;
  text: string;
  answer(value: unknown): void;
  refuse(): void;
  /** The server waits for it no longer. */
  expire(): void;
}

/** Microsoft's client has no handler for "any method", so this protocol readdresses each push to one handler. */
function catchingAll(protocol: IHubProtocol): IHubProtocol {
  return {
    name: protocol.name,
    version: protocol.version,
    transferFormat: protocol.transferFormat,
    writeMessage: (message) =>
      protocol.writeMessage(
        "arguments" in message ? { ...message, arguments: message.arguments.filter((arg) => arg !== SPACER) } : message,
      ),
    parseMessages: (input, logger) =>
      protocol
        .parseMessages(input, logger)
        .map((message) =>
          message.type === MessageType.Invocation ? { ...message, target: ANY_METHOD, arguments: [message] } : message,
        ),
  };
}

const callText = (method: string, args: string[]): string => `${method}(${args.join(", ")})`;

/** The page's own connection to a hub, and all that happens on it. */
export class Client {
  state: "Disconnected" | "Connecting" | "Connected" = "Disconnected";
  lines: Line[] = [];
  readonly calls: Set<Call> = new Set();
  readonly questions: Set<Question> = new Set();
  readonly #onChange: () => void;
  #connection?: HubConnection;
  #nextKey = 0;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get connectionId(): string | undefined {
    return this.#connection?.connectionId ?? undefined;
  }

  async connect({ url, transport, protocol, token }: Settings): Promise<void> {
    const connection = new HubConnectionBuilder()
      .withUrl(url, {
        transport: HttpTransportType[transport as keyof typeof HttpTransportType],
        accessTokenFactory: token ? () => token : undefined,
      })
      .withHubProtocol(catchingAll(protocol === "messagepack" ? messagePackProtocol : jsonProtocol))
      .configureLogging(LogLevel.None)
      .build();
    connection.on(ANY_METHOD, (message: InvocationMessage) => this.#receive(message));
    connection.onclose((error) => this.#closed(error));
    this.#connection = connection;
    this.state = "Connecting";
    this.#onChange();
    try {
      await connection.start();
      this.state = "Connected";
      this.#log("open", "good", `Connected as ${connection.connectionId}`);
    } catch (error) {
      this.#closed(error);
    }
  }

  async disconnect(): Promise<void> {
    await this.#connection?.stop();
  }

  clear(): void {
    this.lines = [];
    this.#onChange();
  }

  /** `uploads` has a slot for each stream that the method takes from the client. */
  call(method: string, args: unknown[], { streams, uploads }: { streams: boolean; uploads: Slot[] }): Call {
    const connection = this.#connection;
    if (!connection) throw new Error("Connect first.");
    const call: Call = {
      key: this.#nextKey++,
      method,
      outcome: { tone: "dim", text: "Waiting…" },
      hasEnded: false,
      uploads: [],
    };
    const report = (tag: string, tone: Tone, text: string) => {
      call.outcome = { tone, text };
      this.#log(tag, tone, `${method}: ${text}`);
    };
    const end = (tag: string, tone: Tone, text: string) => {
      this.calls.delete(call);
      call.hasEnded = true;
      report(tag, tone, text);
    };
    const fail = (error: unknown) => end("error", "warn", messageOf(error));
    // Streams travel apart from the arguments, so only their order counts.
    const all = [...args, ...uploads.flatMap((slot) => [this.#startUpload(call, slot), SPACER])];
    this.calls.add(call);
    this.#log("call", "accent", callText(method, args.map(json)));
    if (!streams) {
      const succeed = (result: unknown) => end("result", "good", json(result) || "done");
      connection.invoke(method, ...all).then(succeed, fail);
      return call;
    }
    const subscription = connection.stream(method, ...all).subscribe({
      next: (item) => report("item", "good", json(item)),
      complete: () => end("end", "dim", "complete"),
      error: fail,
    });
    call.cancel = () => {
      subscription.dispose();
      end("end", "dim", "cancelled");
    };
    return call;
  }

  #startUpload(call: Call, slot: Slot): Subject<unknown> {
    const subject = new Subject<unknown>();
    const upload: Upload = {
      slot,
      send: (item) => {
        subject.next(item);
        this.#log("upload", "accent", `${call.method}: ${json(item)}`);
      },
      end: () => {
        subject.complete();
        call.uploads = call.uploads.filter((other) => other !== upload);
        this.#log("upload", "dim", `${call.method}: ended`);
      },
    };
    call.uploads.push(upload);
    return subject;
  }

  #receive({ target, arguments: args, invocationId }: InvocationMessage): Promise<unknown> | undefined {
    const text = callText(target, args.map(json));
    this.#log(invocationId ? "question" : "push", invocationId ? "warn" : "dim", text);
    if (!invocationId) return undefined;
    if (this.questions.size >= MAX_QUESTIONS) [...this.questions][0]?.refuse();
    return new Promise((resolve, reject) => {
      const settled = (outcome: string, tag = "answer") => {
        if (this.questions.delete(question))
          this.#log(tag, tag === "answer" ? "accent" : "warn", `${target}: ${outcome}`);
      };
      const question: Question = {
        key: this.#nextKey++,
        method: target,
        invocationId,
        text,
        answer(value) {
          resolve(value);
          settled(json(value));
        },
        refuse() {
          reject(new Error("The inspector's user gave no answer."));
          settled("refused");
        },
        expire: () => settled("The server has stopped waiting, so no answer was sent.", "expired"),
      };
      this.questions.add(question);
    });
  }

  #closed(error: unknown): void {
    this.state = "Disconnected";
    this.#connection = undefined;
    this.calls.clear();
    this.questions.clear();
    this.#log("close", error ? "warn" : "dim", error ? messageOf(error) : "Disconnected");
  }

  #log(tag: string, tone: Tone, text: string): void {
    if (this.lines.push({ key: this.#nextKey++, at: Date.now(), tag, tone, text }) > MAX_LINES) this.lines.shift();
    this.#onChange();
  }
}
