import { stringifyJson } from "@hubwire/hub-protocol";
import { Packet } from "@hubwire/transports";

/** `M` comes last in every envelope, which lets a poll join several without parsing them. */
const MESSAGES = '"M":[';

export const KEEP_ALIVE: Packet = new Packet("{}", true);

/**
 * JSON in plain ASCII with no angle brackets. It is safe inside a script element,
 * and for the .NET client, which corrupts a character that is split between two reads.
 */
export function safeJson(value: unknown): string {
  return stringifyJson(value).replace(
    /[<>\u007f-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** One message for each envelope, since a Go client drops any that hold several. */
export function envelope(cursor: number, message = "", flags = ""): Packet {
  return new Packet(`{"C":"${cursor}",${flags}${MESSAGES}${message}]}`, true);
}

export function initEnvelope(cursor: number): Packet {
  return envelope(cursor, "", '"S":1,');
}

/** Tells the client to stop. Clients before 2.2 obey the `D` (disconnect) field, and the latest obey `E` (error). */
export function stopEnvelope(cursor: number, reason: string): Packet {
  return envelope(cursor, "", `"D":1,"E":${safeJson(reason)},`);
}

/** True for an envelope that starts or stops the connection, and so must not be joined with others. */
export function isSignal(text: string): boolean {
  return text.endsWith(`${MESSAGES}]}`) && /^{"C":"\d+","[SD]":1/.test(text);
}

export function joinEnvelopes(texts: readonly string[]): string {
  const last = texts.at(-1) as string;
  const messages = texts.map((text) => text.slice(text.indexOf(MESSAGES) + MESSAGES.length, -2));
  return `${last.slice(0, last.indexOf(MESSAGES))}${MESSAGES}${messages.join(",")}]}`;
}

/** The number of the message in an envelope, if it holds one. */
export function messageNumberOf(text: string): number | undefined {
  const digits = /^{"C":"(\d+)","M"/.exec(text)?.[1];
  return digits === undefined ? undefined : Number(digits);
}
