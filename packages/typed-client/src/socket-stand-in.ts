import type { CloseDetails, Socket } from "./sockets.ts";

const ReadyState = { Connecting: 0, Open: 1, Closed: 3 } as const;
export const NO_CLOSE_FRAME: CloseDetails = { code: 1006, reason: "", wasClean: false };

/**
 * What Microsoft's client holds in place of a WebSocket. It stays "connecting" through any number of attempts, and can
 * report a close that the real socket has not noticed.
 */
export class SocketStandIn implements Socket {
  static readonly OPEN: number = ReadyState.Open;
  readyState: number = ReadyState.Connecting;
  binaryType = "arraybuffer";
  onopen: Socket["onopen"] = null;
  onmessage: Socket["onmessage"] = null;
  onerror: Socket["onerror"] = null;
  onclose: Socket["onclose"] = null;
  private socket: Socket | undefined;
  private stopWatching: (() => void) | undefined;

  /** Reports the opening of `socket`. `stopWatching` is called when the stand-in lets go of it. */
  adopt(socket: Socket, stopWatching: () => void): void {
    this.socket = socket;
    this.stopWatching = stopWatching;
    this.readyState = ReadyState.Open;
    this.onopen?.({});
  }

  /** Lets go of the real socket without closing it. */
  release(): void {
    this.readyState = ReadyState.Closed;
    this.stopWatching?.();
    if (this.socket) this.socket.onmessage = this.socket.onclose = null;
    this.socket = this.stopWatching = undefined;
  }

  send(data: unknown): void {
    this.socket?.send(data);
  }

  close(): void {
    const { socket } = this;
    this.release();
    socket?.close();
  }
}
