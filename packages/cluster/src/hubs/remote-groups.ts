import { type Delivery, HubError } from "@hubwire/hub-runtime";
import { checkName, type GroupChange } from "@hubwire/hub-runtime/delivery";
import * as z from "zod";
import type { ClusterNode } from "../nodes/node.ts";
import type { Surveys } from "../nodes/surveys.ts";
import {
  GROUP_ACTIONS,
  type GroupCommand,
  internalChannel,
  readAck,
  readGroupCommand,
  writeAck,
  writeGroupCommand,
} from "./aspnet-format.ts";
import type { ClusterServices } from "./services.ts";

const GroupAnswer = z.object({ holds: z.boolean(), error: z.string().optional() });
type GroupAnswer = z.infer<typeof GroupAnswer>;

/**
 * Group changes for a connection that another node holds. Between Hubwire nodes those that do not hold it say so,
 * which is why naming a connection that is gone returns at once.
 */
export class RemoteGroups {
  private readonly node: ClusterNode;
  private readonly surveys: Surveys;

  constructor(
    private readonly hub: string,
    private readonly delivery: Delivery,
    { node, surveys, incoming, names }: ClusterServices,
  ) {
    this.node = node;
    this.surveys = surveys;
    node.bus.listen(internalChannel(hub, "groups"), (payload) => {
      const command = readGroupCommand(payload);
      if (!command.isFromHubwire) incoming.onForeignSender();
      if (names.isOtherHub(hub, command.origin)) return surveys.answer(command.origin, command.id, { holds: false });
      incoming.afterSendsOf(command.origin, () => void this.obey(command));
    });
    node.bus.listen(internalChannel(hub, "ack", node.id), (payload) =>
      surveys.onAnswer(readAck(payload), { holds: true }),
    );
  }

  async change(change: GroupChange, connectionId: string, group: string): Promise<void> {
    const holder = await this.command(GROUP_ACTIONS[change], connectionId, group);
    if (holder?.error) throw new HubError(holder.error);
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
    const { node, hub } = this;
    const channel = internalChannel(hub, "groups");
    const answers = await this.surveys.insist({
      hub,
      ask: (id) => node.bus.publish(channel, writeGroupCommand({ id, origin: node.id, action, group, connectionId })),
      answer: GroupAnswer,
      settles: (answer) => answer.holds,
    });
    return answers.find((answer) => answer.holds);
  }

  private async obey(command: GroupCommand): Promise<void> {
    const { id, origin } = command;
    if (origin === this.node.id) return;
    const answer = await this.apply(command);
    if (command.isFromHubwire) this.surveys.answer(origin, id, answer);
    else if (answer.error) this.node.logger.warn({ hub: this.hub, reason: answer.error }, "Refused a group change.");
    else if (answer.holds) this.node.bus.publish(internalChannel(this.hub, "ack", origin), writeAck(id));
  }

  private async apply({ action, connectionId, group }: GroupCommand): Promise<GroupAnswer> {
    const member = this.delivery.registry.get(connectionId);
    if (!member) return { holds: false };
    try {
      if (action === GROUP_ACTIONS.add) await this.delivery.changeLocalGroup("add", member, checkName("group", group));
      else if (action === GROUP_ACTIONS.remove) await this.delivery.changeLocalGroup("remove", member, group);
      return { holds: true };
    } catch (error) {
      return { holds: true, error: (error as Error).message };
    }
  }
}
