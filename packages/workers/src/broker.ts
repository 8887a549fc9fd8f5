import type { Worker } from "node:cluster";
import { type Batch, batchIn, type Reply, type Request } from "./messages.ts";
import { Outbox, Pipe } from "./outbox.ts";

/** The most that the primary holds for a worker that does not read. */
const MAX_WAITING_BYTES = 32 * 1024 * 1024;

interface Member {
  readonly pipe: Pipe;
  readonly linksByClient: Map<string, Link>;
}

interface Link {
  readonly member: Member;
  readonly outbox: Outbox<Reply>;
  readonly channels: Set<string>;
}

/** Runs in the primary, and passes what a worker publishes to the workers that subscribe. */
export class Broker {
  private readonly members = new WeakMap<Worker, Member>();
  private readonly subscribers = new Map<string, Set<Link>>();

  onMessage(worker: Worker, message: unknown): void {
    const batch = batchIn<Request>(message);
    if (batch) for (const request of batch.items) this.serve(worker, batch, request);
  }

  onGone(worker: Worker): void {
    for (const link of this.members.get(worker)?.linksByClient.values() ?? []) this.drop(link);
  }

  private serve(worker: Worker, batch: Batch<Request>, request: Request): void {
    const latest = this.members.get(worker)?.linksByClient.get(batch.client);
    const link = latest?.outbox.address.link === batch.link ? latest : undefined;
    if (request[0] === "publish") {
      // This needs no link: a worker's last messages may be read after its exit.
      const receivers = this.publish(request[1], request[2]);
      link?.outbox.add(["done", receivers]);
    } else if (request[0] === "hello" && !link) {
      if (latest) this.drop(latest);
      if (worker.isConnected() && !worker.isDead()) this.welcome(worker, batch);
    } else if (request[0] === "goodbye" && latest) this.drop(latest);
    else if (request[0] === "subscribe" && link) this.subscribe(link, request[1]);
    else if (request[0] === "unsubscribe" && link) this.unsubscribe(link, request[1]);
  }

  private welcome(worker: Worker, { client, link }: Batch<Request>): void {
    const member = this.members.get(worker) ?? {
      pipe: new Pipe((message, onSent) => worker.send(message, onSent)),
      linksByClient: new Map(),
    };
    this.members.set(worker, member);
    const outbox = new Outbox<Reply>(member.pipe, { client, link });
    member.linksByClient.set(client, { member, outbox, channels: new Set() });
    outbox.sendNow(["welcome"]);
  }

  private publish(channel: string, payload: string): number {
    const links = this.subscribers.get(channel);
    for (const link of links ?? []) {
      if (link.member.pipe.waitingBytes < MAX_WAITING_BYTES) link.outbox.add(["message", channel, payload]);
      else {
        link.outbox.sendNow(["overflow"]);
        this.drop(link);
      }
    }
    return links?.size ?? 0;
  }

  private subscribe(link: Link, channel: string): void {
    link.channels.add(channel);
    this.subscribers.set(channel, (this.subscribers.get(channel) ?? new Set<Link>()).add(link));
    link.outbox.add(["done", 0]);
  }

  private unsubscribe(link: Link, channel: string): void {
    link.channels.delete(channel);
    const links = this.subscribers.get(channel);
    if (links?.delete(link) && links.size === 0) this.subscribers.delete(channel);
  }

  private drop(link: Link): void {
    link.member.linksByClient.delete(link.outbox.address.client);
    for (const channel of link.channels) this.unsubscribe(link, channel);
  }
}
