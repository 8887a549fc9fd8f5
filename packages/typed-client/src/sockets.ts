import { nodeSocketClass } from "./node-socket.ts";
import { reasonOf, unlessAborted } from "./timing.ts";

export interface CloseDetails {
  readonly code: number;
  readonly reason: string;
  readonly wasClean: boolean;
}

/** The part of a WebSocket that Microsoft's client uses. */
export interface Socket {
  binaryType: string;
  onopen: ((event: unknown) => void) | null;
  onmessage: ((event: { data: unknown }) => void) | null;
  onerror: ((event: unknown) => void) | null;
  onclose: ((event: CloseDetails) => void) | null;
  send(data: unknown): void;
  close(): void;
}

/** Where a socket connects. Microsoft's client gives `headers` only where sockets can send them, so not in a browser. */
export interface Address {
  readonly url: string;
  readonly headers: Record<string, string> | undefined;
}

export type SocketClass = new (url: string, protocols?: undefined, options?: Pick<Address, "headers">) => Socket;

/** Adds a token in the way that Microsoft's client does. */
export function withToken({ url, headers }: Address, token: string | undefined): Address {
  if (!token) return { url, headers };
  if (headers) return { url, headers: { Authorization: `Bearer ${token}`, ...headers } };
  return { url: `${url}&access_token=${encodeURIComponent(token)}`, headers };
}

export async function platformSocketClass(): Promise<SocketClass> {
  const scope = globalThis as { process?: { release?: { name?: string } }; WebSocket?: unknown };
  const isNode = scope.process?.release?.name === "node";
  return ((isNode && (await nodeSocketClass())) || scope.WebSocket) as SocketClass;
}

/**
 * Opens a socket, or rejects. `onOpen` runs within the socket's `open` event, so that it can add its handlers before
 * the first message.
 */
export async function openSocket(
  SocketClass: SocketClass,
  { url, headers }: Address,
  { signal, timeoutMs }: { signal: AbortSignal; timeoutMs: number },
  onOpen: (socket: Socket) => void,
): Promise<void> {
  if (signal.aborted) throw reasonOf(signal);
  const socket = headers ? new SocketClass(url, undefined, { headers }) : new SocketClass(url);
  socket.binaryType = "arraybuffer";
  // A close event follows each error, but ws throws an error that has no listener.
  socket.onerror = () => {};
  let timer: ReturnType<typeof setTimeout> | undefined;
  const opened = new Promise<void>((resolve, reject) => {
    timer = setTimeout(() => reject(new Error(`The WebSocket did not open within ${timeoutMs} ms.`)), timeoutMs);
    socket.onclose = () => reject(new Error("The WebSocket failed to connect."));
    socket.onopen = () => resolve(onOpen(socket));
  });
  try {
    await unlessAborted(signal, opened);
  } catch (error) {
    socket.onopen = null;
    socket.close();
    throw error;
  } finally {
    clearTimeout(timer);
  }
}
