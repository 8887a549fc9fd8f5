import { type Arrival, type Mesh, type Outcome, PATIENCE_MS, type Peer, type Question } from "@hubwire/mesh";
import { DONE, Unavailable, within } from "@hubwire/support";
import * as z from "zod";

/** A node's first client waits no longer than this for a silent peer to learn that the node serves clients. */
const ANNOUNCEMENT_MS = 250;
const Asked = z.looseObject({ survey: z.int() });
/** Every release answers a count, with 0 for a hub that it does not have. */
const NOBODY = { hub: "", audience: { kind: "connection", names: [], except: [] } };

/** A peer that is known only by hearsay may map any hub. */
export function maps(hub: string): (peer: Peer) => boolean {
  return ({ status }) => !Array.isArray(status?.hubs) || status.hubs.includes(hub);
}

/** The mesh's questions and commands, in the form that all releases know: a kind, and a body with a `survey`. */
export class Surveys {
  private announced: Promise<void> | undefined;
  private runningRollCall: Promise<unknown> = DONE;
  private nextRollCall: Promise<boolean> | undefined;

  constructor(private readonly mesh: Mesh) {}

  serve<Body>(
    kind: string,
    schema: z.ZodType<Body>,
    answer: (body: Body, arrival: Arrival) => unknown,
    isCommand = false,
  ): void {
    const { mesh } = this;
    mesh.link.handle(kind, Asked, (asked, arrival) => {
      const body = schema.parse(asked);
      const reply = (): void => mesh.answer(arrival, asked.survey, answer(body, arrival));
      if (isCommand) mesh.inTurn(arrival, reply);
      else reply();
    });
  }

  async ask<Value>(kind: string, body: object, question: Omit<Question<Value>, "publish">): Promise<Outcome<Value>> {
    const { link } = this.mesh;
    const publish = (survey: number) =>
      link.publish(link.settings.channels.all, link.envelope(kind, { survey, ...body }));
    const outcome = await this.mesh.ask({
      ...question,
      publish: (survey) => publish(survey).finally(() => link.isGuest && link.passBy()),
    });
    return this.mesh.hearsNobody ? { ...outcome, missing: "all" } : outcome;
  }

  /** A command for every node that maps the hub. */
  async command(kind: string, body: { hub: string }): Promise<void> {
    const { mesh } = this;
    const { link } = mesh;
    await this.insist({
      answer: z.unknown(),
      concerns: maps(body.hub),
      publish: (survey) =>
        mesh
          .command(link.settings.channels.all, link.envelope(kind, { survey, ...body }, mesh.nextPosition()))
          .finally(() => link.isGuest && link.passBy()),
      async repeat(survey, olderPeers) {
        for (const { id } of olderPeers) link.publish(link.channelOf(id), link.envelope(kind, { survey, ...body }));
        return link.isGuest ? link.passBy() : undefined;
      },
    });
  }

  /** Gives a command's answers, or rejects if a node that counts as alive may not have done its part. */
  async insist<Value>(command: Question<Value>): Promise<Value[]> {
    const { answers, missing } = await this.mesh.ask(command);
    const later = "The change may still take effect.";
    const cause = this.mesh.link.state === "closed" ? "this one has closed" : "the backplane is down";
    if (missing === "all") throw new Unavailable(`Other nodes could not be asked, because ${cause}. ${later}`);
    if (missing === "peers")
      throw new Unavailable(`Another node did not answer, so it may not have done its part. ${later}`);
    if (this.mesh.hearsNobody && !answers.some((answer) => command.settles?.(answer)))
      throw new Error(`No node that maps the hub answered. Check the sender's name option. ${later}`);
    return answers;
  }

  /**
   * Resolves to true once every node that serves clients has answered a question that was asked after this call. By
   * then its answer to any earlier message has arrived too. Callers share one question.
   */
  rollCall(): Promise<boolean> {
    this.nextRollCall ??= this.runningRollCall.then(async () => {
      this.runningRollCall = this.nextRollCall as Promise<boolean>;
      this.nextRollCall = undefined;
      return (await this.ask("count", NOBODY, { answer: z.unknown() })).missing === "none";
    });
    return this.nextRollCall;
  }

  /** Until a node says that it serves clients, nobody waits for its answers. So its first client waits for this. */
  announce(): Promise<void> {
    this.announced ??= this.tellAllOfClients();
    return this.announced;
  }

  private async tellAllOfClients(): Promise<void> {
    const { link, pulse } = this.mesh;
    pulse.serves = true;
    await link.started();
    // Otherwise the next greeting says so.
    if (link.state !== "up") return;
    await within(PATIENCE_MS, pulse.announce());
    await within(ANNOUNCEMENT_MS, this.ask("count", NOBODY, { answer: z.unknown(), includesIdle: true }));
  }
}
