import { createServer } from "node:http";
import { inspector } from "hubwire/inspector";
import { listen } from "./server.js";

export const FROM_THE_PAGE = { "Content-Type": "application/json", "X-Hubwire-Inspector": "1" };

/** Asks an inspector as its page does. Both methods give the answer's JSON, with its `status`. */
export function askInspector(base) {
  const answerOf = async (response) => ({ status: response.status, ...(await response.json()) });
  return {
    base,
    get: async (route, query) => answerOf(await fetch(`${base}/api/${route}?${new URLSearchParams(query)}`)),
    post: async (route, body, headers = FROM_THE_PAGE) =>
      answerOf(await fetch(`${base}/api/${route}`, { method: "POST", headers, body: JSON.stringify(body) })),
  };
}

/** Serves the inspector of one node, on a port of its own. */
export async function inspect(hubs, options) {
  const origin = await listen(createServer(inspector(hubs, { authorize: () => true, ...options })));
  return askInspector(`${origin}/hubwire`);
}
