import { once } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import { bytes, Hub, method, stream } from "hubwire";
import { z } from "zod";
import type { Health } from "../health.ts";

export const Topic = z.enum(["builds", "orders", "alerts"]);
export type Topic = z.infer<typeof Topic>;

export interface LiveClient {
  news(topic: Topic, headline: string, at: Date): void;
  load(node: string, connections: number): void;
  confirm(question: string): boolean;
}

export class LiveHub extends Hub<LiveClient> {
  static methods = {
    node: method(),
    health: method().streams(),
    subscribe: method(Topic),
    prices: method(),
    upload: method(stream(bytes())),
    askMe: method(),
  };

  constructor(private readonly nodeHealth: Health) {
    super();
  }

  node(): string {
    return this.nodeHealth.node;
  }

  health() {
    return this.nodeHealth.changes(this.context.signal);
  }

  /** The caller is in the group while this stream is open, so `keepOpen` brings it back there after a reconnect. */
  async *subscribe(topic: Topic): AsyncGenerator<"joined"> {
    const { connectionId, signal } = this.context;
    await this.groups.add(connectionId, topic, { signal });
    yield "joined";
    if (!signal.aborted) await once(signal, "abort");
  }

  async *prices(): AsyncGenerator<number> {
    for (let price = 100; ; price = Math.max(1, price + (Math.random() - 0.5) * 2)) {
      yield price;
      await delay(120, undefined, { signal: this.context.signal });
    }
  }

  /** Streams both ways: chunks come in, and the running total goes out. */
  async *upload(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<number> {
    let total = 0;
    for await (const chunk of chunks) {
      total += chunk.length;
      yield total;
    }
  }

  async askMe(): Promise<string> {
    const answer = await this.clients.caller.invoke("confirm", "Shall we deploy on a Friday?");
    return answer === true ? "The server heard yes. Brave." : "The server heard no. Wise.";
  }
}
