import type { TopicRef } from "@hubwire/mesh";
import { randomId, within } from "@hubwire/support";
import type { PatientStore } from "./patient-store.ts";
import type { Publisher } from "./publisher.ts";
import { Run, type RunSource } from "./run.ts";

const MAX_UNCONFIRMED = 1000;

/** A feed's runs on this node. */
export class Runs {
  /** Each with the promise of its end. */
  private readonly open = new Map<Run, Promise<unknown>>();
  /** By topic, the tokens of claims that got no answer. The store may have granted one, and would refuse any other. */
  private readonly unconfirmed = new Map<string, string>();

  constructor(
    private readonly store: PatientStore,
    private readonly publisher: Publisher,
  ) {}

  get topics(): string[] {
    return [...this.open.keys()].map(({ topic }) => topic.topic);
  }

  begin(topic: TopicRef, source: RunSource<unknown>): Promise<boolean> {
    const { unconfirmed } = this;
    const token = unconfirmed.get(topic.topic) ?? randomId();
    unconfirmed.delete(topic.topic);
    const run = new Run(this.store, topic, token);
    const claim = this.publisher.change(topic, { kind: "claim", run: run.proof });
    const remember = (): void => {
      if (!unconfirmed.has(topic.topic)) unconfirmed.set(topic.topic, token);
      if (unconfirmed.size > MAX_UNCONFIRMED) unconfirmed.delete(unconfirmed.keys().next().value as string);
    };
    const ended = claim.then((isOurs) => (isOurs ? run.perform(source) : undefined), remember);
    this.open.set(
      run,
      ended.then(() => this.open.delete(run)),
    );
    return claim;
  }

  /** Waits for all runs, and fails those that take longer than `timeoutMs`. */
  async finish(timeoutMs: number): Promise<void> {
    await within(timeoutMs, Promise.all(this.open.values()));
    for (const run of this.open.keys()) run.abort();
    await Promise.all(this.open.values());
  }
}
