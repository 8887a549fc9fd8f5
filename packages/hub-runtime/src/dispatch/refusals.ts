// Client programs match on the start of these messages, so each starts as in ASP.NET Core. Our explanation follows.

import { type CallMessage, MessageType } from "@hubwire/hub-protocol";
import type { ErrorFacts } from "../hub/hub-error.ts";
import type { HubMethod } from "../hub/method-table.ts";

export const MAX_ECHOED_LENGTH = 200;

/** Ends a call before its method runs. The message goes to the client as it is. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly facts?: ErrorFacts | undefined,
  ) {
    super(message);
  }
}

function failedToInvoke(name: string, detail: string): string {
  return `Failed to invoke '${name.slice(0, MAX_ECHOED_LENGTH)}' due to an error on the server. ${detail}`;
}

export function unexpectedError(name: string, detail: string): string {
  return `An unexpected error occurred invoking '${name}' on the server.${detail}`;
}

export function unknownMethod(name: string): string {
  return failedToInvoke(name, "HubException: Method does not exist.");
}

export function notNow({ name }: HubMethod, why: string): string {
  return failedToInvoke(name, `HubException: ${why}`);
}

export function unauthorized({ name }: HubMethod): string {
  return `Failed to invoke '${name}' because user is unauthorized`;
}

export function wrongArgumentCount({ name, params, uploadCount }: HubMethod, count: number): string {
  const expected = params.length - uploadCount;
  return failedToInvoke(
    name,
    `InvalidDataException: Invocation provides ${count} argument(s) but target expects ${expected}.`,
  );
}

export function wrongArgument({ name }: HubMethod, position: number, issue: string): string {
  return failedToInvoke(
    name,
    "InvalidDataException: Error binding arguments. Make sure that the types of the provided values match " +
      `the types of the hub method being invoked. Argument ${position}${issue}`,
  );
}

/** A refusal's text for the log. A schema's message is cut off, since some libraries quote the value in it. */
export function withoutValues(refusal: string): string {
  const position = /Error binding arguments\..*? Argument (\d+)/s.exec(refusal)?.[1];
  return position ? `Argument ${position} does not fit its schema.` : refusal;
}

export function idInUse(id: string): string {
  return `Invocation ID '${id.slice(0, MAX_ECHOED_LENGTH)}' is already in use.`;
}

/** Says what is wrong with a call's form, such as too many arguments. It does not validate the arguments' values. */
export function wrongShape(method: HubMethod, message: CallMessage): string | undefined {
  const { name, params, uploadCount, streams } = method;
  const count = message.arguments.length;
  if (count > params.length - uploadCount) return wrongArgumentCount(method, count);
  if (streams !== (message.type === MessageType.StreamInvocation)) {
    return streams
      ? `The client attempted to invoke the streaming '${name}' method with a non-streaming invocation.`
      : `The client attempted to invoke the non-streaming '${name}' method with a streaming invocation.`;
  }
  const sent = message.streamIds?.length ?? 0;
  if (sent === uploadCount) return undefined;
  return unexpectedError(name, ` HubException: Client sent ${sent} stream(s), Hub method expects ${uploadCount}.`);
}
