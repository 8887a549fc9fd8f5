import { once } from "node:events";
import { parseJson, stringifyJson } from "@hubwire/hub-protocol";
import { ANSWER_MS, type Mesh, type Published } from "@hubwire/mesh";
import { deferred, type Response, randomId, within } from "@hubwire/support";
import type { AdmittedRequest, Exchange, Holder, Relay, RelayOutcome } from "@hubwire/transports";
import * as z from "zod";
import type { Surveys } from "../hubs/surveys.ts";
import { answerThrough } from "./edge.ts";
import { TokenCipher } from "./token-cipher.ts";
import { Tunnel } from "./tunnel.ts";

/** A holder that has not answered by then is rare enough to be worth a question to all nodes. */
const PROMPT_HOLDER_MS = 100;
/** A node that got the request and has missed that question too is more likely busy than absent, so it gets longer. */
const BUSY_HOLDER_MS = 2500;
const MAX_CLAIM_DEPTH = 256;

const sealed = z.instanceof(Uint8Array);
const Open = z.object({ name: z.string(), tunnel: z.string(), sealed });
const Knock = z.object({ name: z.string() });
const Traffic = z.object({ tunnel: z.string(), sealed: sealed.optional() });

/** What a tunnel has besides, on the node that received its request. */
interface Edge {
  readonly response: Response;
  onFirstAnswer(isAccepted: boolean): void;
}

interface OpenTunnel {
  readonly tunnel: Tunnel;
  /** The other node. An edge learns it from the answer that accepts the request. */
  peer: string | undefined;
  readonly edge: Edge | undefined;
}

function channelOf(name: string): string {
  return `hubwire:token:${name}`;
}

/** Asks the holder for an early answer, after which the client's socket ends. */
function announceLeaving(tunnel: Tunnel, response: Response): void {
  response.shouldKeepAlive = false;
  tunnel.send(["leaving"]);
}

/** The node that holds a connection listens on a channel named by its token's hash, and any node can reach it there. */
export class RequestRelay implements Relay {
  private readonly held = new Map<string, { cipher: TokenCipher; holder: Holder }>();
  private readonly tunnels = new Map<string, OpenTunnel>();
  private isClosing = false;

  constructor(
    private readonly mesh: Mesh,
    private readonly surveys: Surveys,
  ) {
    const { link, peers } = mesh;
    link.handle("open", Open, (body, { from }) => this.onOpen(body, from));
    link.handle("tunnel", Traffic, (body, { from }) => this.onTraffic(body, from));
    link.handle("knock", Knock, ({ name }) => this.held.get(name)?.holder.onKnock());
    const destroy = (id?: string): void => {
      for (const { tunnel, peer } of [...this.tunnels.values()]) if (id === undefined || id === peer) tunnel.destroy();
    };
    link.on("down", () => destroy()).on("closed", destroy);
    peers.on("lost", ({ id }) => destroy(id));
  }

  async hold(token: string, namespace: string, holder: Holder): Promise<void> {
    const cipher = new TokenCipher(token, namespace);
    this.held.set(cipher.name, { cipher, holder });
    await Promise.all([this.mesh.listen(channelOf(cipher.name), this.mesh.link.read), this.surveys.announce()]);
  }

  release(token: string, namespace: string): void {
    const { name } = new TokenCipher(token, namespace);
    // Not at once, so that its client's last requests get a prompt no.
    if (this.held.delete(name)) this.mesh.unlistenSoon(channelOf(name));
  }

  knock(token: string, namespace: string): void {
    const { link } = this.mesh;
    const { name } = new TokenCipher(token, namespace);
    link.publish(channelOf(name), link.envelope("knock", { name }));
  }

  async hasOlderPeers(): Promise<boolean> {
    await this.mesh.link.started();
    await this.mesh.pulse.ready;
    return this.surveys.hasOlderPeers;
  }

  async forward(token: string, namespace: string, exchange: Exchange): Promise<RelayOutcome> {
    const { mesh } = this;
    await mesh.link.started();
    if (mesh.pulse.isIntroduced) await mesh.pulse.ready;
    if (this.isClosing) return "leaving";
    const cipher = new TokenCipher(token, namespace);
    const id = randomId();
    const request = cipher.encrypt(Buffer.from(stringifyJson(exchange.request)), id);
    const decided = deferred();
    const allRefused = deferred();
    let answer: Promise<RelayOutcome> | undefined;
    // Redis counts this node too, while it listens for a token that it has released.
    let refusals = mesh.isListening(channelOf(cipher.name)) ? 1 : 0;
    let receivers: Published = "failed";
    const tunnel = this.open(id, cipher, undefined, {
      response: exchange.response,
      onFirstAnswer: (isAccepted) => {
        if (isAccepted) answer = answerThrough(tunnel, exchange);
        if (isAccepted && this.isClosing) announceLeaving(tunnel, exchange.response);
        if (isAccepted) decided.resolve();
        else if (++refusals === receivers) allRefused.resolve();
      },
    });
    tunnel.on("close", decided.resolve);

    const search = async (): Promise<"absent" | "unreachable"> => {
      const open = mesh.link.envelope("open", { name: cipher.name, tunnel: id, sealed: request });
      receivers = await mesh.link.publish(channelOf(cipher.name), open);
      if (receivers === "failed") return "unreachable";
      const mayBeHeld = receivers === undefined || receivers > refusals;
      if (mayBeHeld) await within(PROMPT_HOLDER_MS, Promise.race([decided.promise, allRefused.promise]));
      // The count may be too low or too high, so only an answer from every peer shows that none holds the connection.
      if (!answer && (await this.surveys.rollCall())) return "absent";
      if (receivers !== undefined && receivers > refusals) await within(BUSY_HOLDER_MS, decided.promise);
      return "unreachable";
    };
    const outcome = await Promise.race([search(), decided.promise]);
    if (answer) return answer;
    tunnel.settle();
    return outcome ?? "unreachable";
  }

  /** Lets the requests under way end, and has the polls that this node relays answered early. */
  async close(): Promise<void> {
    this.isClosing = true;
    const requests = [...this.tunnels.values()];
    // A tunnel that has no holder yet would lose the frame, and break at the gap. It is told when it has one.
    for (const { tunnel, peer, edge } of requests) if (edge && peer) announceLeaving(tunnel, edge.response);
    await within(ANSWER_MS, Promise.all(requests.map(({ tunnel }) => once(tunnel, "close"))));
  }

  private open(id: string, cipher: TokenCipher, peer: string | undefined, edge?: Edge): Tunnel {
    const tunnel = new Tunnel(id, edge ? "edge" : "holder", cipher, (message) => {
      if (entry.peer) this.transmit(entry.peer, id, message);
    });
    const entry: OpenTunnel = { tunnel, peer, edge };
    this.tunnels.set(id, entry);
    tunnel.on("close", () => this.tunnels.delete(id));
    return tunnel;
  }

  /** Without a message, it resets the tunnel. One that cannot be published breaks it at this end too. */
  private async transmit(nodeId: string, tunnel: string, sealed?: Uint8Array): Promise<void> {
    const { link } = this.mesh;
    const receivers = await link.publish(link.channelOf(nodeId), link.envelope("tunnel", { tunnel, sealed }));
    if (receivers === "failed") this.tunnels.get(tunnel)?.tunnel.destroy();
  }

  private onOpen({ name, tunnel: id, sealed }: z.infer<typeof Open>, from: string): void {
    // A second tunnel with the same id would cut the first off from its reset, and so keep it open for good.
    if (this.tunnels.has(id)) return;
    const holding = this.held.get(name);
    if (!holding) return void this.transmit(from, id);
    const sent = parseJson(holding.cipher.decrypt(sealed, id).toString(), MAX_CLAIM_DEPTH, 0) as AdmittedRequest;
    const tunnel = this.open(id, holding.cipher, from);
    let isSocket = false;
    tunnel.on("finish", () => isSocket || tunnel.settle());
    tunnel.on("leaving", () => isSocket && tunnel.destroy());
    tunnel.send(["accept"]);
    holding.holder.serve({
      request: sent,
      response: tunnel,
      body: () => tunnel,
      upgrade() {
        isSocket = true;
        tunnel.headersSent = true;
        tunnel.send(["upgrade"]);
        return tunnel;
      },
      handOver(ticket) {
        tunnel.send(["handover", ticket]);
        tunnel.settle();
      },
      onEdgeLeaving: (listener) => void tunnel.on("leaving", () => isSocket || listener()),
    });
  }

  private onTraffic({ tunnel: id, sealed }: z.infer<typeof Traffic>, from: string): void {
    const entry = this.tunnels.get(id);
    if (!entry || entry.tunnel.destroyed) return void (sealed && this.transmit(from, id));
    if (!entry.peer) {
      if (sealed) entry.peer = from;
      entry.edge?.onFirstAnswer(sealed !== undefined);
    }
    if (entry.peer !== from) return;
    if (sealed) entry.tunnel.receive(sealed);
    else entry.tunnel.settle();
  }
}
