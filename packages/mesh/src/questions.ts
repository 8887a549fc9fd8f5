import { deferred } from "@hubwire/support";
import type * as z from "zod";
import type { Arrival, Link, Published } from "./link/link.ts";
import { SCHEMAS } from "./link/messages.ts";
import type { Peer, Peers } from "./peers/peers.ts";

/** How long a peer may take to answer a question before it counts as missing. */
export const ANSWER_MS = 1500;
/** A command waits for each peer until it answers or counts as dead, and fails if neither has happened by then. */
const COMMAND_MS = 8000;
/** An absent node will order what it has missed by dates, which may be this far off. */
const DATING_MS = 100;

export interface Question<Value> {
  /** Publishes the question under its id, which answers repeat. */
  publish(id: number): Promise<Published>;
  readonly answer: z.ZodType<Value>;
  /** The peers that would answer. Default: all nodes. */
  concerns?(peer: Peer): boolean;
  /** Whether to wait for peers that have admitted no client. Default: `false`. */
  readonly includesIdle?: boolean;
  /** For a question that one answer can settle. It may come from a stranger, which sends no heartbeats. */
  settles?(value: Value): boolean;
  /** Makes it a command. Repeats it for those that cannot repair it: strangers, and these peers of earlier releases. */
  repeat?(id: number, olderPeers: Peer[]): Promise<Published>;
}

export interface Outcome<Value> {
  readonly answers: Value[];
  /** Who did not answer: "peers" that seem alive and may only be busy, or "all" because the backplane is down. */
  readonly missing: "none" | "peers" | "all";
}

interface Open {
  onAnswer(value: unknown, from: string | undefined): void;
  onBreak(peer: Peer): void;
  check(): void;
}

/** The one way to ask all peers. Each question ends as soon as no further answer can come. */
export class Questions {
  private readonly open = new Map<number, Open>();
  private lastId = 0;

  /** `ready` resolves once this node knows its peers. */
  constructor(
    private readonly link: Link,
    private readonly peers: Peers,
    private readonly ready: () => Promise<void>,
  ) {
    link.handle("answer", SCHEMAS.answer, ({ survey, value }, { from }: Arrival) => this.onAnswer(survey, value, from));
    link.on("down", () => this.checkAll()).on("closed", () => this.checkAll());
    peers.on("lost", () => this.checkAll());
    peers.on("arrived", (peer) => {
      if (peer.isOlder) for (const question of this.open.values()) question.onBreak(peer);
    });
  }

  onAnswer(id: number, value: unknown, from?: string): void {
    this.open.get(id)?.onAnswer(value, from);
  }

  private checkAll(): void {
    for (const question of this.open.values()) question.check();
  }

  async ask<Value>(question: Question<Value>): Promise<Outcome<Value>> {
    const { link, peers } = this;
    const { clock } = link.settings;
    const { repeat, settles } = question;
    const isDown = (): boolean => link.state === "down" || link.state === "closed";
    // A command must keep its place among the sends.
    if (!repeat) await this.ready();
    if (!repeat && link.state !== "up") return { answers: [], missing: "all" };

    // ASP.NET Core reads the id as an int32.
    this.lastId = (this.lastId % 0x7fff_ffff) + 1;
    const id = this.lastId;
    const published = question.publish(id);
    const answers: Value[] = [];
    const answered = new Set<string | undefined>();
    const [settled, ended] = [deferred(), deferred<true>()];
    let expected: Peer[] | undefined;
    let missing: Outcome<Value>["missing"] = "peers";
    const silent = (): Peer[] =>
      (expected ?? []).filter((peer) => !answered.has(peer.id) && (repeat ? peer.isAlive : !peer.hasLeft));
    const end = (outcome: typeof missing): void => {
      if (missing === "peers") missing = outcome;
      ended.resolve(true);
    };
    let strangersHadTime = false;
    let isQueued = link.isGuest && repeat !== undefined;
    const check = (): void => {
      if (isDown() && !isQueued) end("all");
      else if (expected && strangersHadTime && silent().length === 0)
        end(!repeat && peers.unheardBeats > 0 ? "peers" : "none");
    };
    this.open.set(id, {
      onAnswer(raw, from) {
        const value = question.answer.parse(raw);
        if (from !== undefined && answered.has(from)) return;
        answered.add(from);
        answers.push(value);
        if (settles?.(value)) end("none");
        check();
      },
      onBreak: (peer) => void (silent().includes(peer) && repeat?.(id, [peer])),
      check,
    });

    const follow = async (): Promise<void> => {
      let receivers = await published;
      await this.ready();
      const concerned = peers.where((peer) => peer.isAlive && !peer.isGuest && (question.concerns?.(peer) ?? true));
      const older = concerned.filter((peer) => peer.isOlder && !answered.has(peer.id));
      if (receivers === "failed" && repeat && this.open.has(id) && !isDown()) receivers = await repeat(id, older);
      if (receivers === "failed") return end("all");
      expected = concerned.filter((peer) => peer.serves || question.includesIdle);
      // The count includes onlookers, so it can only say that a stranger may be there.
      const listeners = concerned.length + (link.isGuest ? 0 : 1);
      if (settles && (receivers ?? Number.POSITIVE_INFINITY) > listeners)
        await clock.within(ANSWER_MS, settled.promise);
      // What another node sends once this command has resolved must get a later date.
      else if (repeat && peers.absent.length > 0) await clock.within(DATING_MS, settled.promise);
      strangersHadTime = true;
      check();
    };
    // A guest has no clients to serve meanwhile, so its commands wait for the link as its sends do.
    const { ackTimeoutMs } = link.settings;
    const isTaken =
      !repeat ||
      !ackTimeoutMs ||
      (await link.patiently(
        ackTimeoutMs,
        published.then(() => true),
      ));
    isQueued = false;
    if (isTaken) follow();
    else end("all");
    check();
    await link.patiently(repeat ? COMMAND_MS : ANSWER_MS, ended.promise);
    settled.resolve();
    this.open.delete(id);
    return { answers, missing };
  }
}
