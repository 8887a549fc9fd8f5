import { type Deferred, deferred } from "@hubwire/support";
import { type IHubProtocol, MessageType } from "@microsoft/signalr";

/** The server's calls to one client method, and the tests that wait for one. One of the two lists is always empty. */
interface Line {
  readonly unread: unknown[][];
  readonly waiting: Deferred<unknown[] | undefined>[];
}

/** Keeps the server's calls to one client until the test asks for them. */
export class Pushes {
  private readonly lines = new Map<string, Line>();
  /** Set while the connection is closed. */
  ending: { cause: Error | undefined } | undefined;

  /** Wraps a protocol, because a handler from `on` would need the name in advance and could spoil a client result. */
  recordFrom(protocol: IHubProtocol): IHubProtocol {
    return {
      name: protocol.name,
      version: protocol.version,
      transferFormat: protocol.transferFormat,
      writeMessage: (message) => protocol.writeMessage(message),
      parseMessages: (input, logger) => {
        const messages = protocol.parseMessages(input, logger);
        for (const message of messages) {
          if (message.type === MessageType.Invocation) this.add(message.target, message.arguments);
        }
        return messages;
      },
    };
  }

  async next(name: string): Promise<unknown[]> {
    const { unread, waiting } = this.lineOf(name);
    let args = unread.shift();
    if (!args && !this.ending) {
      const arrival = deferred<unknown[] | undefined>();
      waiting.push(arrival);
      args = await arrival.promise;
    }
    if (args) return args;
    const cause = this.ending?.cause;
    throw new Error(`The connection closed before "${name}" arrived.${cause ? ` ${cause.message}` : ""}`, { cause });
  }

  onOpen(): void {
    this.ending = undefined;
  }

  onClose(cause: Error | undefined): void {
    this.ending = { cause };
    for (const { waiting } of this.lines.values()) for (const arrival of waiting.splice(0)) arrival.resolve(undefined);
  }

  private add(name: string, args: unknown[]): void {
    const { unread, waiting } = this.lineOf(name);
    const arrival = waiting.shift();
    if (arrival) arrival.resolve(args);
    else unread.push(args);
  }

  /** Names ignore case, as they do in the client. */
  private lineOf(name: string): Line {
    const line = this.lines.get(name.toLowerCase()) ?? { unread: [], waiting: [] };
    this.lines.set(name.toLowerCase(), line);
    return line;
  }
}
