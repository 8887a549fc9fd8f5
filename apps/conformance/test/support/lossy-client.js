import { DefaultHttpClient, NullLogger } from "@microsoft/signalr";

/** An HTTP client that fails the next request whose body matches: before it is sent, or after it has arrived. */
export function lossyHttpClient() {
  const client = new DefaultHttpClient(NullLogger.instance);
  const send = client.send.bind(client);
  let trap;
  client.send = async (request) => {
    const sprung = trap?.pattern.test(request.content ?? "") ? trap : undefined;
    if (!sprung) return send(request);
    trap = undefined;
    if (sprung.arrives) await send(request);
    throw new TypeError("fetch failed");
  };
  client.lose = (pattern, { arrives = false } = {}) => {
    trap = { pattern, arrives };
  };
  return client;
}
