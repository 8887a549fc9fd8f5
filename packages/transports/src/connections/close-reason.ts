/** Every way for a connection to end, and whether its client should come back. */
const ALLOWS_RECONNECT = {
  /** The client said goodbye. */
  clientLeft: false,
  /** The transport broke, and the connection cannot resume. */
  transportLost: false,
  /** No request came within `disconnectTimeoutMs`, or no resume within `resumeTimeoutMs`. */
  abandoned: false,
  clientTimeout: true,
  slowClient: true,
  tokenExpired: true,
  protocolError: true,
  shutdown: true,
  handshakeFailed: false,
  /** A hook threw. */
  refused: false,
  /** The application called `abort` or `disconnect`, or a policy that ran again did not pass. */
  disconnected: false,
} as const;

export type CloseCode = keyof typeof ALLOWS_RECONNECT;

export interface CloseReason {
  readonly code: CloseCode;
  readonly allowReconnect: boolean;
  /** What the client is told. */
  readonly message?: string;
  /** What a hub adds to the message for the client's program, such as an error's code. */
  readonly facts?: object;
  /** What the application's disconnect hook is given. */
  readonly error?: Error;
}

export function closeReason(code: CloseCode, details?: Partial<Omit<CloseReason, "code">>): CloseReason {
  return { code, ...details, allowReconnect: details?.allowReconnect ?? ALLOWS_RECONNECT[code] };
}

/** A close reason whose cause goes both to the client and to the application's disconnect hook. */
export function failure(code: CloseCode, cause: string | Error): CloseReason {
  const error = typeof cause === "string" ? new Error(cause) : cause;
  return closeReason(code, { message: `Connection closed with an error. ${error.message}`, error });
}

/** True when the client's side ended the connection. The messages that it sent before then are still handled. */
export function isByClient({ code }: CloseReason): boolean {
  return code === "clientLeft" || code === "transportLost" || code === "abandoned";
}
