import { type InvocationMessage, MessageType } from "@hubwire/hub-protocol";
import { DONE, randomId, unknownOptionWarner } from "@hubwire/support";
import { type Destination, yieldIfBusy } from "@hubwire/transports";
import type { DisconnectOptions, InvokeOptions, Presence } from "../hub/clients.ts";
import { HubError } from "../hub/hub-error.ts";
import type { HubSettings } from "../hub/settings.ts";
import { type Audience, checkName, one } from "./audience.ts";
import { Broadcast } from "./broadcast.ts";
import { GroupHolds } from "./group-holds.ts";
import { deliver, disconnect, present } from "./local.ts";
import type { OtherNodes } from "./other-nodes.ts";
import { ConnectionEnded } from "./pending-results.ts";
import { type GroupChange, type Member, Registry } from "./registry.ts";

function invocation(target: string, args: unknown[], invocationId?: string): InvocationMessage {
  if (typeof target !== "string" || target === "")
    throw new TypeError("The first argument must name a client's method.");
  return { type: MessageType.Invocation, invocationId, target, arguments: args };
}

/** Performs one hub's sends, queries and group changes, on this node and on any other nodes that are concerned. */
export class Delivery {
  readonly registry: Registry;
  otherNodes: OtherNodes | undefined;
  readonly warnOfUnknown: Record<"add" | "disconnect" | "with", (options: object) => void>;

  constructor(
    private readonly hubName: string,
    private readonly settings: HubSettings,
    destination?: Destination,
  ) {
    const { maxGroupsPerConnection: maxGroups, maxStreams } = settings;
    const holds = new GroupHolds(maxGroups + maxStreams, (member, group) =>
      this.changeLocalGroup("remove", member, group),
    );
    this.registry = new Registry(hubName, maxGroups, holds, destination);
    this.warnOfUnknown = {
      add: unknownOptionWarner("groups.add", ["signal"], settings.logger),
      disconnect: unknownOptionWarner("disconnect", ["reason", "allowReconnect"], settings.logger),
      with: unknownOptionWarner("with", ["timeoutMs", "signal", "admitCalls"], settings.logger),
    };
  }

  send(audience: Audience, name: string, args: unknown[]): Promise<void> {
    try {
      const call = Broadcast.of(invocation(name, args));
      const published = this.elsewhere(audience, (nodes, rest) => nodes.send(rest, call));
      const delivered = deliver(this.registry.select(audience), call);
      const nextTurn = yieldIfBusy(call.size, call.recipients);
      // Not thrown, because `published` may have rejected too, and must be handled.
      const failed = call.failure ? Promise.reject(call.failure) : undefined;
      if (!failed && !published && !delivered) return nextTurn ?? DONE;
      return this.guard(
        "send",
        Promise.all([failed, published, delivered, nextTurn]).then(() => {}),
      );
    } catch (error) {
      return this.guard("send", Promise.reject(error));
    }
  }

  async invoke(connectionId: string, name: string, args: unknown[], options: InvokeOptions): Promise<unknown> {
    options.signal?.throwIfAborted();
    // Random, so that ids from different nodes cannot meet on one connection.
    const invocationId = randomId();
    const call = Broadcast.of(invocation(name, args, invocationId));
    const member = this.registry.get(connectionId);
    if (member) return member.ask(invocationId, call, options);
    if (this.otherNodes) return this.otherNodes.ask(connectionId, invocationId, call, options);
    throw new ConnectionEnded(`Connection '${connectionId}' does not exist.`);
  }

  async list(audience: Audience): Promise<{ connections: Presence[]; partial: boolean }> {
    const local = present(this.registry.select(audience));
    const remote = await this.elsewhere(audience, (nodes, rest) => nodes.list(rest));
    return { connections: local.concat(remote?.connections ?? []), partial: remote?.partial ?? false };
  }

  async count(audience: Audience): Promise<{ count: number; partial: boolean }> {
    const local = present(this.registry.select(audience)).length;
    const remote = await this.elsewhere(audience, (nodes, rest) => nodes.count(rest));
    return { count: local + (remote?.count ?? 0), partial: remote?.partial ?? false };
  }

  async disconnect(audience: Audience, { reason, allowReconnect }: DisconnectOptions): Promise<void> {
    if (reason !== undefined && typeof reason !== "string") throw new TypeError("The reason must be a string.");
    const options = { reason, allowReconnect: allowReconnect === true };
    const remote = this.elsewhere(audience, (nodes, rest) => nodes.disconnect(rest, options));
    disconnect(this.registry, audience, options);
    await remote;
  }

  changeGroup(change: GroupChange, connectionId: string, group: string): Promise<void> {
    try {
      checkName("group", group);
      const member = this.registry.get(checkName("connection", connectionId));
      if (member) return this.changeLocalGroup(change, member, group) ?? DONE;
      return this.otherNodes
        ? this.guard(`groups.${change}`, this.otherNodes.changeGroup(change, connectionId, group))
        : DONE;
    } catch (error) {
      return this.guard(`groups.${change}`, Promise.reject(error));
    }
  }

  /** Keeps a connection of this node in a group until the signal aborts. */
  async holdInGroup(connectionId: string, group: string, signal: AbortSignal): Promise<void> {
    const audience = one("connection", connectionId);
    checkName("group", group);
    if (signal.aborted) return;
    const member = this.registry.get(connectionId);
    if (member) return this.changeLocalGroup("add", member, group, signal);
    const elsewhere = await this.otherNodes?.count(audience);
    if (!elsewhere?.count && !elsewhere?.partial) return;
    throw new Error(
      "groups.add takes a signal only for a connection on this node, because no other would see it abort.",
    );
  }

  /** Subscribes to what other nodes send to this connection, to its user, and to all clients. */
  listenFor(member: Member): Promise<unknown> | undefined {
    return this.otherNodes?.members.listenFor(member);
  }

  /** Undoes `listenFor`, the registration, and all of the member's groups. */
  forget(member: Member): void {
    for (const group of member.groups ?? []) this.changeLocalGroup("remove", member, group);
    this.registry.delete(member);
    this.otherNodes?.members.forget(member);
  }

  /** Logs a failure, which also keeps a promise that nobody awaits from ending the process. */
  guard<T>(operation: string, work: Promise<T>, level: "debug" | "error" = "error"): Promise<T> {
    work.catch((err: unknown) => {
      this.settings.logger[err instanceof HubError ? "debug" : level](
        { err, hub: this.hubName },
        `${operation} failed.`,
      );
    });
    return work;
  }

  private changeLocalGroup(
    change: GroupChange,
    member: Member,
    group: string,
    until?: AbortSignal,
  ): Promise<void> | undefined {
    const wasMember = this.registry.changeGroup(change, member, group, until);
    return this.otherNodes?.members.onGroupChange(member, group, wasMember);
  }

  private idsHeldElsewhere({ names, except }: Audience): string[] {
    const excluded = except.length > 0 ? new Set(except) : undefined;
    return names.filter((id) => !this.registry.get(id) && !excluded?.has(id));
  }

  /** Runs `work` for the part of an audience that may be on other nodes, if there is such a part. */
  private elsewhere<T>(audience: Audience, work: (nodes: OtherNodes, rest: Audience) => T): T | undefined {
    if (!this.otherNodes) return undefined;
    const { kind, except } = audience;
    const names = kind === "connection" ? this.idsHeldElsewhere(audience) : audience.names;
    return kind === "all" || names.length > 0 ? work(this.otherNodes, { kind, names, except }) : undefined;
  }
}
