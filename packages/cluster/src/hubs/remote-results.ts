import { type CompletionMessage, MessageType } from "@hubwire/hub-protocol";
import { type Broadcast, ConnectionEnded, type Member, PendingResults } from "@hubwire/hub-runtime/delivery";
import type { Position } from "@hubwire/mesh";
import { MAX_TIMER_MS, Unavailable, within } from "@hubwire/support";
import {
  audienceChannel,
  type Invocation,
  internalChannel,
  readResult,
  writeInvocation,
  writeResult,
} from "./aspnet-format.ts";
import type { Encodings } from "./encodings.ts";
import type { RemoteGroups } from "./remote-groups.ts";
import type { SharedHub } from "./shared-hub.ts";

/** While a result is pending, the origin asks this often whether any node still holds the connection. */
const FIRST_CHECK_MS = 250;
const NEXT_CHECK_MS = 2000;
/** The holder outwaits the origin, so that the origin's own timeout is the one that is reported. */
const HOLDER_EXTRA_MS = 1000;

/** Client results across nodes: asking a connection held elsewhere, and answering for one held here. */
export class RemoteResults {
  private readonly pending = new PendingResults();
  private readonly returnChannel: string;

  constructor(
    private readonly shared: SharedHub,
    private readonly encodings: Encodings,
    private readonly groups: RemoteGroups,
  ) {
    const { hub, mesh } = shared;
    this.returnChannel = internalChannel(hub, "return", mesh.id);
    mesh.listen(this.returnChannel, (payload) => {
      const { protocol, completion, position } = readResult(payload);
      return {
        position,
        deliver: () => void this.pending.settle(encodings.decode(protocol, completion, MessageType.Completion)),
      };
    });
    const failAll = (): void => this.pending.failAll(unreachable());
    mesh.link.on("down", failAll).on("closed", failAll);
  }

  ask(
    connectionId: string,
    invocationId: string,
    call: Broadcast,
    timeoutMs: number,
    signal?: AbortSignal,
  ): Promise<unknown> {
    const encoded = this.encodings.write(call);
    const options = { timeoutMs, result: { invocationId, returnChannel: this.returnChannel } };
    const write = (position: Position): Uint8Array => writeInvocation([], encoded, position, options);
    const result = this.pending.expect(invocationId, timeoutMs, signal);
    const settled = result.then(
      () => true,
      () => true,
    );
    this.sendAndWatch(connectionId, write, settled).catch((failure) => this.pending.fail(invocationId, failure));
    return result;
  }

  async answer(member: Member, call: Broadcast, invocation: Invocation): Promise<void> {
    const { result, stamp } = invocation;
    if (!result?.returnChannel.startsWith(internalChannel(this.shared.hub, "return", ""))) return;
    const { invocationId, returnChannel } = result;
    const timeoutMs = stamp?.timeoutMs && Math.min(MAX_TIMER_MS, stamp.timeoutMs + HOLDER_EXTRA_MS);
    const protocol = this.encodings.forResultOf(member.encoder, invocation);
    const encode = (outcome: Partial<CompletionMessage>): Uint8Array =>
      Buffer.from(protocol.encode({ type: MessageType.Completion, invocationId, ...outcome }));
    const completion = await member
      .ask(invocationId, call, { timeoutMs })
      .then((value) => encode({ result: value }))
      .catch((error: Error) => encode({ error: error.message }));
    const { mesh } = this.shared;
    mesh.send([returnChannel], writeResult(protocol.name, completion, mesh.nextPosition()))?.catch(() => {});
  }

  /** Rejects once it is clear that no result will come. */
  private async sendAndWatch(
    connectionId: string,
    write: (position: Position) => Uint8Array,
    settled: Promise<boolean>,
  ): Promise<void> {
    const { mesh } = this.shared;
    if (mesh.link.state === "down") throw unreachable();
    const channel = audienceChannel(this.shared.hub, "connection", connectionId);
    const receivers = await mesh.sendAndCount(channel, write(mesh.nextPosition()));
    // A count of 0 is only a reason to ask at once: the holder may be cut off, and get the call by repair.
    if (receivers === 0 && (await this.groups.isGone(connectionId))) {
      throw this.ended(`Connection '${connectionId}' does not exist.`);
    }
    for (let waitMs = FIRST_CHECK_MS; !(await within(waitMs, settled)); waitMs = NEXT_CHECK_MS) {
      if (await this.groups.isGone(connectionId)) throw this.ended(`No node holds connection '${connectionId}'.`);
    }
  }

  private ended(verdict: string): ConnectionEnded {
    const doubt = " But a node is silent. If it holds the connection and returns, the client may still run the call.";
    return new ConnectionEnded(this.shared.mesh.peers.absent.length > 0 ? verdict + doubt : verdict);
  }
}

function unreachable(): Error {
  return new Unavailable("The connection is not on this node and the backplane is down, so no result can come.");
}
