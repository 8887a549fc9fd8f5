import { setTimeout as delay } from "node:timers/promises";
import { DONE, deferred, within } from "@hubwire/support";
import * as z from "zod";
import type { Bus, Published } from "./bus.ts";
import { ALL_NODES, type ClusterNode } from "./node.ts";

/** How long a node may take to answer before it counts as absent. */
export const ANSWER_MS = 1500;

const INSIST_MS = 8000;
const RETRY_MS = 200;
const LATE_READING_MS = 50;

const Answer = z.object({ survey: z.int(), value: z.unknown() });

export interface Question<Value> {
  /** Publishes the question on a channel that this node listens to as well. */
  ask(surveyId: number, answeredBefore: string[]): ReturnType<Bus["publish"]>;
  /** Only the nodes that map this hub are expected to answer. Without it, all are. */
  readonly hub?: string;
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

/** After a stall of this process, timers fire before sockets are read, although the answer may have come in time. */
export async function withinAfterReading(ms: number, work: Promise<unknown>): Promise<void> {
  const isDone = await within(
    ms,
    work.then(() => true),
  );
  if (!isDone) await within(LATE_READING_MS, work);
}

/** Questions to all other nodes. Each ends as soon as no further answer can come. */
export class Surveys {
  private readonly open = new Map<number, (value: unknown, from: string | undefined) => void>();
  private lastId = 0;
  private runningRollCall: Promise<unknown> = DONE;
  private nextRollCall: Promise<boolean> | undefined;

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

  /**
   * Resolves to true once every peer has answered a question that was asked after this call. Messages keep their
   * order, so by then each peer's answer to any earlier message has arrived too. Callers share one question.
   */
  rollCall(): Promise<boolean> {
    this.nextRollCall ??= this.runningRollCall.then(async () => {
      this.runningRollCall = this.nextRollCall as Promise<boolean>;
      this.nextRollCall = undefined;
      // Every release answers a count, with 0 for a hub that it does not have.
      const nobody = { hub: "", audience: { kind: "connection", names: [], except: [] } };
      const ask = (survey: number): Promise<Published> => this.node.publish(ALL_NODES, "count", { survey, ...nobody });
      const { missing } = await this.run({ ask, answer: z.unknown() });
      return missing === "none" || missing === "listeners";
    });
    return this.nextRollCall;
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
    let receivers: Published | "pending" = "pending";
    // The backplane's count can make a survey wait for listeners that are not known as peers, but never cuts it short.
    const allListenersAnswered = (): boolean =>
      typeof receivers === "number" ? answers.length >= receivers - 1 : receivers === undefined && !question.settles;
    const check = (): void => {
      if (isSettled || receivers === "failed" || (silent.size === 0 && allListenersAnswered())) finished.resolve();
    };
    const onLost = (peer: string | undefined): void => {
      if (peer === undefined || silent.has(peer)) finished.resolve();
    };
    const onGoodbye = (peer: string): void => void silent.delete(peer);
    node.on("lost", onLost).on("goodbye", onGoodbye);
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
    await withinAfterReading(ANSWER_MS, finished.promise);
    this.open.delete(id);
    node.off("lost", onLost).off("goodbye", onGoodbye);

    if (isSettled) return { answers, missing: "none" };
    if (!node.bus.isUp || (receivers as Published) === "failed") return { answers, missing: "all" };
    if (silent.size > 0 || receivers === "pending") return { answers, missing: "peers" };
    return { answers, missing: receivers === undefined || allListenersAnswered() ? "none" : "listeners" };
  }
}
