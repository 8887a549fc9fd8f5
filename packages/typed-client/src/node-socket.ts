/**
 * Node's own WebSocket cannot be given headers in every version, so Node uses ws, as Microsoft's client does. The build
 * for browsers and React Native replaces this file, since their bundlers would follow the import.
 */
export async function nodeSocketClass(): Promise<unknown> {
  return (await import("ws")).default;
}
