// The request that guards and request-scoped providers see for a connection.
import type { IncomingHttpHeaders } from "node:http";
import { parse } from "node:querystring";
import { type Connection, type Identity, queryOf, type RequestFacts } from "@hubwire/transports";

/** Express's or Fastify's requests, by their headers, which are all that a connection keeps of one. */
const hostRequests = new WeakMap<IncomingHttpHeaders, object>();
const firstRequests = new WeakMap<Connection, RequestFacts["headers"]>();
const requests = new WeakMap<Connection, object>();

export function noteHostRequest(headers: IncomingHttpHeaders, request: object): void {
  hostRequests.set(headers, request);
}

/** The request that opens a connection may come to another node, and then this one has only the negotiation's. */
export function noteFirstRequest(connection: Connection, { headers }: RequestFacts): void {
  firstRequests.set(connection, headers);
}

/** It is the same object each time, so a provider sees what a guard has put on it. */
export function requestOf(connection: Connection): object {
  const { facts } = connection;
  const request =
    requests.get(connection) ??
    requestFrom(
      facts,
      connection,
      hostRequests.get(facts.headers) ?? hostRequests.get(firstRequests.get(connection) ?? {}),
    );
  requests.set(connection, request);
  firstRequests.delete(connection);
  return request;
}

/** What middleware has left on the host's request, under what `context` shows. */
export function requestFrom(
  facts: RequestFacts,
  visitor: { readonly identity: Identity },
  host: object = hostRequests.get(facts.headers) ?? {},
): object {
  const query = queryOf(facts);
  const token = query.get("access_token");
  const fields = {
    // A browser can put its token only into a socket's query, and guards look in the header.
    headers: { ...(token && { authorization: `Bearer ${token}` }), ...facts.headers },
    query: parse(query.toString()),
    params: { ...facts.params },
    ip: facts.remoteAddress,
  };
  // A refresh outdates what a guard has made of the claims.
  let ofGuard: { user: unknown; identity: Identity } | undefined;
  return Object.create(host, {
    ...Object.getOwnPropertyDescriptors(fields),
    user: {
      enumerable: true,
      configurable: true,
      get: () => (ofGuard?.identity === visitor.identity ? ofGuard.user : undefined) ?? visitor.identity.user,
      set: (user: unknown) => (ofGuard = { user, identity: visitor.identity }),
    },
  });
}
