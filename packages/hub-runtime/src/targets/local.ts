// What a target does to this node's connections, whether the request began here or on another node.
import { type Connection, closeReason, type Packet } from "@hubwire/transports";
import type { DisconnectOptions, Presence } from "../hub/clients.ts";
import type { Audience } from "./audience.ts";
import type { Broadcast, Encoder } from "./broadcast.ts";
import type { Member, Registry } from "./registry.ts";

/** Whether a send's sender can be made to wait, and if so whether that holds up recipients on other nodes. */
type Sender = "waits" | "hasOthers" | "cannotWait";

/**
 * Queues the call for each member, none waiting for another. Returns a promise if the sender should slow down.
 * Calls with an `allowance` may take a backlog that many bytes beyond its limit, for as long as its client reads.
 */
export function deliver(
  members: Iterable<Member>,
  call: Broadcast,
  sender: Sender = "waits",
  allowance?: number,
): Promise<unknown> | undefined {
  let encoder: Encoder | undefined;
  let packet: Packet | undefined;
  let congested: Connection[] | undefined;
  let recipients = 0;
  for (const member of members) {
    if (member.encoder !== encoder) {
      encoder = member.encoder;
      packet = call.packetFor(encoder);
    }
    recipients++;
    if (allowance && packet) member.connection.output.lend(packet.size, allowance);
    if (packet === undefined || member.send(packet)) continue;
    congested ??= [];
    congested.push(member.connection);
  }
  call.recipients += recipients;
  if (sender === "cannotWait") return undefined;
  const kind = recipients > 1 || sender === "hasOthers" ? "shared" : "direct";
  const waits = congested?.flatMap((connection) => connection.output.waitForRoom(kind) ?? []);
  return waits?.length ? Promise.all(waits) : undefined;
}

/** A member stays registered while its `onDisconnected` runs, but is no longer present. */
export function present(members: Iterable<Member>): Presence[] {
  return [...members]
    .filter((member) => !member.hasEnded)
    .map(({ connection }) => ({ connectionId: connection.id, userId: connection.identity.userId }));
}

/**
 * Closes an audience's `members` and those in its lobby, but no connection that was created after `madeAt`. The door
 * keeps a record for those who are not here yet, or not any more.
 */
export function disconnect(
  registry: Registry,
  audience: Audience,
  options: DisconnectOptions,
  members: Iterable<Member> = registry.select(audience),
  madeAt: number = performance.now(),
): void {
  const { allowReconnect } = options;
  const reason = closeReason("disconnected", { message: options.reason || undefined, allowReconnect });
  const connections = [...[...members].map(({ connection }) => connection), ...registry.selectVisitors(audience)];
  const { kind, names, except } = audience;
  const disconnects = registry.destination?.disconnects;
  if (kind === "all" || kind === "user") disconnects?.record({ kind, names, except }, reason, madeAt);
  else {
    // Anybody may know a connection's id, so its record does not give the reason away.
    const ids = kind === "group" ? connections.map(({ id }) => id) : names;
    disconnects?.record({ kind: "connection", names: ids, except }, { ...reason, message: undefined }, madeAt);
  }
  for (const connection of connections) if (connection.createdAt <= madeAt) connection.close(reason);
}

/** Runs the policies again for a user's connections. Those who have yet to join are checked when they do. */
export async function reauthorize(registries: readonly Registry[], userId: string): Promise<void> {
  const user = { kind: "user", names: [userId], except: [] } as const;
  for (const { destination } of registries) destination?.reauthorizations.record(user, true);
  const members = registries.flatMap((registry) => [...registry.select(user)]);
  await Promise.all(members.map((member) => member.reauthorize()));
}
