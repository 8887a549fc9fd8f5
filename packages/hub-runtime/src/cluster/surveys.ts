import { within } from "@hubwire/transports";
import * as z from "zod";
import { deferred } from "../promises.ts";
import type { Bus } from "./bus.ts";
import type { ClusterNode } from "./node.ts";

/** How long a node may take to answer before it counts as absent. */
export const ANSWER_MS = 1500;

const Answer = z.object({ survey: z.int(), value: z.unknown() });

export interface Question<Value> {
  /** Publishes the question on a channel that this node listens to as well. */
  ask(surveyId: number): ReturnType<Bus["publish"]>;
  readonly answer: z.ZodType<Value>;
  /** For a question that one answer can settle. It may come from an ASP.NET Core node, which sends no heartbeats. */
  settles?(value: Value): boolean;
}

export interface Outcome<Value> {
  readonly answers: Value[];
  /** "unasked" when the backplane is down. */
  readonly reach: "all" | "some" | "unasked";
  /** True when a Hubwire node that seems alive has yet to answer, and may still. */
  readonly isOverdue: boolean;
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

  async run<Value>(question: Question<Value>): Promise<Outcome<Value>> {
    await this.node.started;
    const answers: Value[] = [];
    if (!this.node.bus.isUp) return { answers, reach: "unasked", isOverdue: false };

    // ASP.NET Core reads the id as an int32.
    this.lastId = (this.lastId % 0x7fff_ffff) + 1;
    const id = this.lastId;
    const silent = new Set(this.node.peers.alive);
    const finished = deferred();
    let receivers: number | undefined | "failed" | "pending" = "pending";
    const allListenersAnswered = (): boolean => typeof receivers === "number" && answers.length >= receivers - 1;
    const check = (): void => {
      const allKnownAnswered = receivers === undefined && !question.settles && silent.size === 0;
      if (receivers === "failed" || allListenersAnswered() || allKnownAnswered) finished.resolve();
    };
    this.open.set(id, (raw, from) => {
      const value = question.answer.parse(raw);
      answers.push(value);
      if (from) silent.delete(from);
      if (question.settles?.(value)) finished.resolve();
      else check();
    });
    question.ask(id).then((count) => {
      receivers = count;
      check();
    });
    await within(ANSWER_MS, finished.promise);
    this.open.delete(id);

    if (typeof receivers === "string" && answers.length === 0) return { answers, reach: "unasked", isOverdue: false };
    const isComplete = silent.size === 0 && (receivers === undefined || allListenersAnswered());
    return { answers, reach: isComplete ? "all" : "some", isOverdue: silent.size > 0 && !allListenersAnswered() };
  }
}
