import { createServer } from "node:http";
import { httpApi } from "hubwire/http-api";
import { listen } from "./server.js";

export const JSON_BODY = { "Content-Type": "application/json" };

/** Serves the API. `post` takes an object or the body itself, and gives the answer's status and JSON. */
export async function serveApi(hubs, options, wrap = (handler) => handler) {
  const base = await listen(createServer(wrap(httpApi(hubs, { authorize: () => true, ...options }))));
  async function post(route, given, headers = JSON_BODY) {
    const body = given?.constructor === Object ? JSON.stringify(given) : given;
    const response = await fetch(`${base}/${route}`, { method: "POST", headers, body, duplex: "half" });
    const isProblem = response.headers.get("Content-Type") === "application/problem+json";
    const answer = await response.json();
    return response.ok === isProblem ? { wrongType: answer } : { ...answer, status: response.status };
  }
  return { base, post };
}
