import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";
import { coreOf, type HubServer } from "@hubwire/server";
import type { BeforeApplicationShutdown, OnModuleInit } from "@nestjs/common";
import type { HttpAdapterHost } from "@nestjs/core";
import { noteHostRequest } from "./requests.ts";

/** The parts of Fastify that are used here. */
interface Fastify {
  addHook(
    name: "onRequest",
    hook: (
      request: { raw: IncomingMessage & { user?: unknown }; user?: unknown },
      reply: { raw: ServerResponse; getHeaders(): OutgoingHttpHeaders; hijack(): void },
      done: () => void,
    ) => void,
  ): void;
}

/** Joins a server to the application's HTTP adapter and to its life cycle. */
export class Hosting implements OnModuleInit, BeforeApplicationShutdown {
  constructor(
    private readonly hubs: HubServer,
    private readonly host: HttpAdapterHost,
    private readonly drainMs: number | undefined,
  ) {}

  /** By now Nest has mounted CORS and the application's middleware, but not yet its answer for unknown paths. */
  onModuleInit(): void {
    const adapter = this.host.httpAdapter;
    // A worker or a microservice has no adapter. Its handles still reach clients through the backplane.
    if (!adapter) return;
    if (adapter.getType() === "fastify") mountOnFastify(this.hubs, adapter.getInstance<Fastify>());
    else {
      adapter.use((req: IncomingMessage, res: ServerResponse, next: () => void) => {
        noteHostRequest(req.headers, req);
        this.hubs.handler(req, res, next);
      });
    }
    this.hubs.attach(adapter.getHttpServer());
  }

  /** Nest closes its HTTP server next, and would wait for ever for open connections. */
  beforeApplicationShutdown(): Promise<void> {
    const closed = this.hubs.close({ drainMs: this.drainMs });
    coreOf(this.hubs).sharedPort?.leave([this.host.httpAdapter?.getHttpServer()]);
    return closed;
  }
}

function mountOnFastify(hubs: HubServer, fastify: Fastify): void {
  const { router } = coreOf(hubs);
  fastify.addHook("onRequest", (request, reply, done) => {
    if (!router.serves(request.raw)) return done();
    // Plugins put the user and headers, such as those of CORS, on Fastify's wrappers, which Hubwire does not see.
    request.raw.user ??= request.user;
    for (const [name, value] of Object.entries(reply.getHeaders())) {
      if (value !== undefined) reply.raw.setHeader(name, value);
    }
    noteHostRequest(request.raw.headers, request);
    reply.hijack();
    hubs.handler(request.raw, reply.raw);
  });
}
