import { type Arrival, type Mesh, type Outcome, PATIENCE_MS, type Peer, type Question } from "@hubwire/mesh";
import { coalesced, Unavailable, within } from "@hubwire/support";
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

  /**
   * Resolves to true once every node that serves clients has answered a question that was asked after this call. By
   * then its answer to any earlier message has arrived too.
   */
  readonly rollCall: () => Promise<boolean> = coalesced(
    async () => (await this.ask("count", NOBODY, { answer: z.unknown() })).missing === "none",
  );

  constructor(private readonly mesh: Mesh) {}

  /** True if a node of release 0.1 or 0.2 may have clients. */
  get hasOlderPeers(): boolean {
    const { peers } = this.mesh;
    return peers.where((peer) => peer.isOlder && peer.serves && peers.mayReturn(peer)).length > 0;
  }

  serve<Body>(
    kind: string,
    schema: z.ZodType<Body>,
    answer: (body: Body, arrival: Arrival) => unknown,
    isCommand = false,
  ): void {
    const { mesh } = this;
    mesh.link.handle(kind, Asked, (asked, arrival) => {
      const body = schema.parse(asked);
      const reply = (): void => {
        const value = answer(body, arrival);
        if (value instanceof Promise) value.then((settled) => mesh.answer(arrival, asked.survey, settled));
        else mesh.answer(arrival, asked.survey, value);
      };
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

  async command(kind: string, body: object, concerns: (peer: Peer) => boolean): Promise<void> {
    const { mesh } = this;
    const { link } = mesh;
    await this.insist({
      answer: z.unknown(),
      concerns,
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
