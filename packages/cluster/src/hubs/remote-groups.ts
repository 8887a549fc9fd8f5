import { checkName, type GroupChange, limitReached } from "@hubwire/hub-runtime/delivery";
import { LATE_COMMAND_MS, type Parcel } from "@hubwire/mesh";
import { Unavailable } from "@hubwire/support";
import * as z from "zod";
import {
  audienceChannel,
  GROUP_ACTIONS,
  type GroupCommand,
  internalChannel,
  readAck,
  readGroupCommand,
  writeAck,
  writeGroupCommand,
} from "./aspnet-format.ts";
import type { Members } from "./members.ts";
import type { SharedHub } from "./shared-hub.ts";
import { maps } from "./surveys.ts";

const GroupAnswer = z.object({ holds: z.boolean(), error: z.string().optional() });
type GroupAnswer = z.infer<typeof GroupAnswer>;

/**
 * Group changes for a connection that another node holds. Between Hubwire nodes those that do not hold it say so,
 * which is why naming a connection that is gone returns at once.
 */
export class RemoteGroups {
  private readonly channel: string;
  /** The groups with a join that nobody has confirmed or heralded yet, each with those joins. */
  private readonly joining = new Map<string, Set<object>>();

  constructor(
    private readonly shared: SharedHub,
    private readonly members: Members,
  ) {
    const { hub, mesh } = shared;
    this.channel = internalChannel(hub, "groups");
    if (!mesh.link.isGuest) mesh.listen(this.channel, (payload) => this.read(payload));
    mesh.listen(internalChannel(hub, "ack", mesh.id), (payload) => {
      mesh.questions.onAnswer(readAck(payload), { holds: true });
      return undefined;
    });
  }

  async change(change: GroupChange, connectionId: string, group: string): Promise<void> {
    // A removal that has failed is queued all the same, lest later sends reach the member. A join must not surprise.
    const { state, isGuest } = this.shared.mesh.link;
    if (change === "add" && state === "down" && !isGuest) {
      throw new Unavailable("Other nodes could not be asked, because the backplane is down.");
    }
    const answered = this.command(GROUP_ACTIONS[change], connectionId, group);
    if (change === "add") this.joining.set(group, (this.joining.get(group) ?? new Set()).add(answered));
    let holder: GroupAnswer | undefined;
    try {
      holder = await answered;
      if (holder?.error) throw limitReached(holder.error);
    } finally {
      // A join that nobody has confirmed may still take effect.
      if (!holder) this.beforeSendTo([group]);
      const joins = this.joining.get(group);
      if (joins?.delete(answered) && joins.size === 0) this.joining.delete(group);
    }
  }

  /**
   * A send that follows an unconfirmed join may pass the backplane before the holder has subscribed. So a herald goes
   * first, which makes the holder fetch it. To other releases, that is a search for a connection that nobody holds.
   */
  beforeSendTo(groups: readonly string[]): void {
    if (this.joining.size === 0) return;
    const { mesh } = this.shared;
    for (const group of groups.filter((name) => this.joining.delete(name))) {
      const herald = { id: 0, origin: mesh.id, action: GROUP_ACTIONS.locate, group, connectionId: "" };
      mesh.post(this.channel, writeGroupCommand(herald, mesh.nextPosition()));
    }
  }

  /** True only when no node that may hold the connection is left. */
  isGone(connectionId: string): Promise<boolean> {
    return this.command(GROUP_ACTIONS.locate, connectionId, "").then(
      (holder) => !holder,
      () => false,
    );
  }

  /** The answer of the node that holds the connection, if one does. */
  private async command(action: number, connectionId: string, group: string): Promise<GroupAnswer | undefined> {
    const { hub, mesh, surveys } = this.shared;
    const command = { origin: mesh.id, action, group, connectionId };
    const answers = await surveys.insist({
      concerns: maps(hub),
      publish: (id) => mesh.command(this.channel, writeGroupCommand({ id, ...command }, mesh.nextPosition())),
      repeat: (id) => mesh.link.publish(this.channel, writeGroupCommand({ id, ...command })),
      answer: GroupAnswer,
      settles: (answer) => answer.holds,
    });
    return answers.find((answer) => answer.holds);
  }

  private read(payload: Uint8Array): Parcel | undefined {
    const { hub, mesh, registry } = this.shared;
    const command = readGroupCommand(payload);
    const { origin, position, action, group, connectionId } = command;
    if (origin === mesh.id || command.isRepeat) return undefined;
    if (position && command.id === 0)
      return { position, isCommand: true, heralds: audienceChannel(hub, "group", group), deliver: () => undefined };
    const joins = action === GROUP_ACTIONS.add && registry.get(connectionId) !== undefined;
    return {
      position,
      isCommand: true,
      opens: joins ? audienceChannel(hub, "group", group) : undefined,
      deliver: (madeAt) => void mesh.inTurn({ from: origin, position }, () => this.obey(command, madeAt)),
    };
  }

  private async obey(command: GroupCommand, madeAt: number | undefined): Promise<void> {
    const { hub, mesh, settings } = this.shared;
    const { id, origin, position, isFromHubwire } = command;
    if (!isFromHubwire) mesh.gaps.onStranger();
    const answer = await this.apply(command, madeAt);
    if (isFromHubwire) mesh.answer({ from: origin, position }, id, answer);
    else if (answer.holds && !answer.error) mesh.link.publish(internalChannel(hub, "ack", origin), writeAck(id));
    // Whoever asked may not hear the refusal.
    const isLate = madeAt !== undefined && mesh.link.settings.clock.now() - madeAt > LATE_COMMAND_MS;
    if (answer.error && (isLate || !isFromHubwire))
      settings.logger.warn({ hub, reason: answer.error }, "Refused a group change.");
    if (answer.error && isLate) mesh.gaps.onLoss();
  }

  private async apply(
    { action, connectionId, group, origin }: GroupCommand,
    madeAt: number | undefined,
  ): Promise<GroupAnswer> {
    const { hub, registry, names } = this.shared;
    const member = names.isOtherHub(hub, origin) ? undefined : registry.get(connectionId);
    if (!member) return { holds: false };
    try {
      if (action === GROUP_ACTIONS.add)
        await this.members.obey("add", member, checkName("group", group), origin, madeAt);
      else if (action === GROUP_ACTIONS.remove) this.members.obey("remove", member, group, origin, madeAt);
      return { holds: true };
    } catch (error) {
      return { holds: true, error: (error as Error).message };
    }
  }
}
