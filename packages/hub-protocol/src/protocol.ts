import type { HubMessage } from "./messages.ts";

/** What one incoming message may cost. */
export interface ReadLimits {
  /** Its size, framing included. */
  readonly maxMessageBytes: number;
  /** How deep arrays and objects may nest in one argument, item or result. */
  readonly maxDepth: number;
}

/** Turns one connection's bytes into messages, wherever the chunks split. */
export interface MessageReader {
  /** Adds input. The reader may keep the chunk; nobody changes it afterwards. */
  push(chunk: Uint8Array): void;
  /** The next whole message, or `undefined` until more input comes. Throwing closes the connection. */
  next(): HubMessage | undefined;
  /** Input that `next` has not used up yet. */
  readonly bufferedBytes: number;
}

/** An encoding of hub messages, which a client picks by name in its handshake. */
export interface HubProtocol {
  /** Matched against the handshake, ignoring case. */
  readonly name: string;
  /** The highest version understood. From 2 up, clients may use stateful reconnect. */
  readonly version: number;
  /** Binary protocols cannot travel over server-sent events. */
  readonly transferFormat: "Text" | "Binary";
  /** One message with its framing: a string for a text protocol, bytes for a binary one. Throws if it cannot. */
  encode(message: HubMessage): string | Uint8Array;
  /** Called once for each incoming stream of bytes. */
  createReader(limits: ReadLimits): MessageReader;
}

/** Input that breaks the protocol or a limit. The message is meant for the peer that sent it. */
export class ProtocolError extends Error {
  override name = "ProtocolError";
}

export function tooLarge(maxMessageBytes: number): ProtocolError {
  return new ProtocolError(
    `The maximum message size of ${maxMessageBytes}B was exceeded. Stream the data in parts, or raise maxMessageBytes.`,
  );
}

export function tooDeep(maxDepth: number): ProtocolError {
  return new ProtocolError(`A value nests deeper than ${maxDepth} levels. Flatten it, or raise maxDepth.`);
}
