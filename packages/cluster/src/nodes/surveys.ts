import { setTimeout as delay } from "node:timers/promises";
import { deferred, within } from "@hubwire/support";
import * as z from "zod";
import type { Bus } from "./bus.ts";
import type { ClusterNode } from "./node.ts";

/** How long a node may take to answer before it counts as absent. */
export const ANSWER_MS = 1500;

const INSIST_MS = 8000;
const RETRY_MS = 200;

const Answer = z.object({ survey: z.int(), value: z.unknown() });

export interface Question<Value> {
  /** Publishes the question on a channel that this node listens to as well. */
  ask(surveyId: number, answeredBefore: string[]): ReturnType<Bus["publish"]>;
  /** Only the nodes that map this hub are expected to answer. */
  readonly hub: string;
  readonly answer: z.ZodType<Value>;
  /** For a question that one answer can settle. It may come from an ASP.NET Core node, which sends no heartbeats. */
  settles?(value: Value): boolean;
}

export interface Outcome<Value> {
  readonly answers: Value[];
  /**
   * Who did not answer. "listeners" are dead or ASP.NET Core's. "peers" are Hubwire nodes that seem alive,
   * and may only be busy or cut off. "all" means that the backplane is down.
   */
  readonly missing: "none" | "listeners" | "peers" | "all";
}

/** Questions to all other nodes. Each ends as soon as no further answer can come. */
export class Surveys {
  private readonly open = new Map<number, (value: unknown, from: string | undefined) => void>();
  private lastId = 0;

  constructor(private readonly node: ClusterNode) {
    node.handle("answer", (body, from) => {
      const { survey, value } = Answer.parse(body);
      this.onAnswer(survey, value, from);
    });
  }

  answer(nodeId: string, survey: number, value: unknown): void {
    this.node.tell(nodeId, "answer", { survey, value });
  }

  onAnswer(survey: number, value: unknown, from?: string): void {
    this.open.get(survey)?.(value, from);
  }

  /** Asks until no live node is missing: each either answers or, within seconds, counts as dead. */
  async insist<Value>(question: Question<Value>): Promise<Value[]> {
    const answered = new Set<string>();
    for (const deadline = Date.now() + INSIST_MS; ; await delay(RETRY_MS)) {
      const { answers, missing } = await this.run(question, answered);
      if (missing === "none" || missing === "listeners") return answers;
      if (missing === "all") throw new Error("Other nodes could not be asked, because the backplane is down.");
      if (Date.now() > deadline) throw new Error("Another node did not answer, so it may not have done its part.");
    }
  }

  async run<Value>(question: Question<Value>, answered: Set<string> = new Set()): Promise<Outcome<Value>> {
    const { node } = this;
    await node.ready;
    const answers: Value[] = [];
    if (!node.bus.isUp) return { answers, missing: "all" };

    // ASP.NET Core reads the id as an int32.
    this.lastId = (this.lastId % 0x7fff_ffff) + 1;
    const id = this.lastId;
    const silent = new Set(node.peers.alive(question.hub));
    const finished = deferred();
    let isSettled = false;
    let hasLostPeer = false;
    let receivers: number | undefined | "failed" | "pending" = "pending";
    const allListenersAnswered = (): boolean => typeof receivers === "number" && answers.length >= receivers - 1;
    const check = (): void => {
      const allKnownAnswered = receivers === undefined && !question.settles && silent.size === 0;
      if (isSettled || receivers === "failed" || allListenersAnswered() || allKnownAnswered) finished.resolve();
    };
    const onLost = (peer: string | undefined): void => {
      hasLostPeer ||= peer !== undefined && silent.has(peer);
      if (peer === undefined || hasLostPeer) finished.resolve();
    };
    node.on("lost", onLost);
    this.open.set(id, (raw, from) => {
      const value = question.answer.parse(raw);
      answers.push(value);
      if (from && silent.delete(from)) answered.add(from);
      isSettled ||= question.settles?.(value) === true;
      check();
    });
    question.ask(id, [...answered]).then((count) => {
      receivers = count;
      check();
    });
    await within(ANSWER_MS, finished.promise);
    this.open.delete(id);
    node.off("lost", onLost);

    if (isSettled) return { answers, missing: "none" };
    // A lost node can end the wait before a healthy backplane has confirmed the question.
    if (node.bus.isUp && hasLostPeer && receivers === "pending") return { answers, missing: "peers" };
    if (!node.bus.isUp || typeof receivers === "string") return { answers, missing: "all" };
    if (silent.size > 0) return { answers, missing: "peers" };
    return { answers, missing: receivers === undefined || allListenersAnswered() ? "none" : "listeners" };
  }
}
