import { Socket } from "node:net";

export const TCP_IDLE_MS = 15_000;

/** Has the kernel look for a peer that vanished, since some clients never ping. */
export function enableTcpKeepAlive(socket: unknown): void {
  if (socket instanceof Socket) socket.setKeepAlive(true, TCP_IDLE_MS);
}
