import { ANSWER_MS, type Mesh, type Peer } from "@hubwire/mesh";
import { Reporter } from "./reporter.ts";
import { type Entry, pagesOf, type RosterMessages, SCHEMAS } from "./reports.ts";
import type { Room } from "./room.ts";
import type { Rooms } from "./rooms.ts";

const ASK_AGAIN_MS = 2000;

/**
 * How far a room's list can be trusted. A "brief" doubt is a question that is on its way, which watchers need not hear of.
 */
export type Doubt = "none" | "brief" | "partial";

/** This node's copy of the other nodes' members in a room that it watches. */
interface Copy {
  isSubscribed: boolean;
  /** The peers that owe a whole report, each with the first question that its answer may be to. */
  awaited: Map<Peer, { firstQuestion: number; askedAt: number }> | undefined;
  /** When the present doubt began. */
  doubtSince: number | undefined;
  isPartial: boolean;
}

/** Keeps the rooms that this node watches up to date with the other nodes' members. */
export class OtherNodes {
  private readonly reporter: Reporter;
  private readonly copies = new Map<Room, Copy>();
  /** For each peer, the rooms that it is about to be asked for. */
  private readonly questions = new Map<Peer, string[]>();
  private nextQuestion = 1;
  /** The peers that have died, each until the end of its members' grace. Nobody can say who those were in a new room. */
  private readonly mourned = new Map<Peer, number>();

  constructor(
    private readonly mesh: Mesh,
    private readonly rooms: Rooms,
  ) {
    const { link, peers, pulse } = mesh;
    this.reporter = new Reporter(link, rooms);
    this.handle("question", (question, peer) => this.reporter.onQuestion(question, peer.id));
    this.handle("report", (report, peer) => this.onReport(report, peer));
    this.handle("answer", (answer, peer) => this.onAnswer(answer, peer));
    this.handle("bequest", ({ entries }) => {
      for (const [name, entry] of entries) this.takeGrace(rooms.open(name), entry);
    });
    this.handle("returns", ({ members }) => {
      for (const [name, id] of members) {
        const room = rooms.byName.get(name);
        if (room && !this.copies.has(room)) room.revoke(id);
      }
    });
    for (const event of ["up", "down", "loss", "closed"] as const) link.on(event, () => this.doubtAll());
    link.once("ready", () => this.doubtAll());
    peers.on("arrived", (peer) => this.doubtPeer(peer));
    peers.on("heartbeat", (peer, status, earlier) => {
      if (earlier && this.isNamedIn(status) && !this.isNamedIn(earlier)) this.doubtPeer(peer);
    });
    peers.on("lost", (peer) => peer.isAlive || this.onGone(peer));
    pulse.about.rosters = [...((pulse.about.rosters as string[] | undefined) ?? []), rooms.settings.name];
    if (link.state === "up") pulse.announce();
  }

  async follow(room: Room): Promise<void> {
    if (this.copies.has(room)) return;
    const { mesh } = this;
    const copy: Copy = { isSubscribed: false, awaited: undefined, doubtSince: performance.now(), isPartial: false };
    const channel = this.reporter.channelOf(room.name);
    this.copies.set(room, copy);
    mesh.listen(channel, mesh.link.read);
    await mesh.inbox.subscriptions.confirmation(channel);
    if (this.copies.get(room) !== copy) return;
    copy.isSubscribed = true;
    this.doubt(
      room,
      copy,
      mesh.peers.where((peer) => this.mayHaveMembers(peer)),
    );
  }

  unfollow(room: Room): void {
    if (!this.copies.delete(room)) return;
    this.mesh.unlisten(this.reporter.channelOf(room.name));
    room.dropParts(() => true);
  }

  /** Also plans the questions that are due. */
  doubtOf(room: Room): Doubt {
    const copy = this.copies.get(room);
    if (!copy) return "none";
    const { link, peers, pulse } = this.mesh;
    const now = performance.now();
    let isAnswerDue = !copy.isSubscribed || !pulse.isIntroduced;
    for (const [peer, wait] of copy.awaited ?? []) {
      if (!this.mayHaveMembers(peer)) copy.awaited?.delete(peer);
      else if (peer.isAlive) {
        isAnswerDue = true;
        if (!copy.isSubscribed || now < wait.askedAt + ASK_AGAIN_MS || !this.reporter.hasRoom) continue;
        wait.askedAt = now;
        if (!this.questions.get(peer)?.push(room.name)) this.questions.set(peer, [room.name]);
      }
    }
    if (copy.awaited?.size === 0) copy.awaited = undefined;
    const isCutOff = link.state === "down" || link.state === "closed";
    const isInDoubt = isCutOff || isAnswerDue || copy.awaited !== undefined || peers.unheardBeats > 0;
    copy.doubtSince = isInDoubt ? (copy.doubtSince ?? now) : undefined;
    const isOverdue = now - (copy.doubtSince ?? now) > ANSWER_MS;
    copy.isPartial = isInDoubt && (copy.isPartial || isCutOff || isOverdue || !isAnswerDue);
    return copy.isPartial ? "partial" : isInDoubt ? "brief" : "none";
  }

  /** Sends what has been gathered for several rooms at once. */
  afterFlush(): void {
    this.reporter.sendReturns();
    const id = this.nextQuestion++;
    for (const [peer, names] of this.questions) {
      for (const rooms of pagesOf(names, (name) => name.length + 64))
        this.reporter.publish(this.mesh.link.channelOf(peer.id), "question", { id, rooms });
    }
    this.questions.clear();
  }

  report(room: Room): void {
    this.reporter.report(room);
  }

  owesReport(room: Room): boolean {
    return this.reporter.owes(room);
  }

  leave(): Promise<void> {
    this.copies.clear();
    return this.reporter.bequeath();
  }

  private handle<Kind extends keyof RosterMessages>(
    kind: Kind,
    handler: (body: RosterMessages[Kind], peer: Peer) => void,
  ): void {
    this.mesh.link.handle(this.reporter.kindOf(kind), SCHEMAS[kind], (body, { from }) => {
      const { breaks } = body as { breaks?: number };
      const peer = this.mesh.peers.heard(from, breaks);
      // A frozen Redis passes on an old link's messages when it thaws.
      const isStale = breaks !== undefined && (peer.hasLeft || breaks < (peer.breaks as number));
      if (!isStale && !this.rooms.isClosed) handler(body, peer);
    });
  }

  private onReport({ room: name, entries, number, count }: RosterMessages["report"], peer: Peer): void {
    const room = this.rooms.byName.get(name);
    const copy = room && this.copies.get(room);
    if (!room || !copy) return;
    for (const entry of entries) {
      const [id, states, isAway, isAnonymous] = entry;
      room.setPart(id, { node: peer.id, states, isAway, isAnonymous, number });
      this.takeGrace(room, entry);
    }
    if (count === undefined) return;
    // The subscription may have begun between two pages.
    const parts = [...room.members.values()].filter((member) => member.partOf(peer.id)?.number === number);
    if (parts.length === count) this.onWhole(room, copy, peer, number);
  }

  private onAnswer({ id, emptyRooms, number }: RosterMessages["answer"], peer: Peer): void {
    for (const name of emptyRooms) {
      const room = this.rooms.byName.get(name);
      const copy = room && this.copies.get(room);
      if (room && copy && id >= (copy.awaited?.get(peer)?.firstQuestion ?? Number.POSITIVE_INFINITY))
        this.onWhole(room, copy, peer, number);
    }
  }

  /** Whoever the peer has not named is gone from there, but may turn up in another peer's report. */
  private onWhole(room: Room, copy: Copy, peer: Peer, number: number): void {
    room.dropParts((part) => part.node === peer.id && (part.number as number) < number, 0);
    if (copy.awaited?.delete(peer)) this.rooms.touch(room);
  }

  private takeGrace(room: Room, [id, , , , grace]: Entry): void {
    if (grace) room.grant(id, { states: grace[0], until: performance.now() + grace[1] });
  }

  private onGone(peer: Peer): void {
    const { graceMs } = this.rooms.settings;
    if (!peer.hasLeft && this.mayHaveRoster(peer)) this.mourned.set(peer, performance.now() + graceMs);
    for (const [each, until] of this.mourned) if (until <= performance.now()) this.mourned.delete(each);
    for (const [room, { awaited }] of this.copies) {
      room.dropParts(({ node }) => node === peer.id, graceMs);
      if (awaited) this.rooms.touch(room);
    }
  }

  private doubtAll(): void {
    const peers = this.mesh.peers.where((peer) => this.mayHaveMembers(peer));
    for (const [room, copy] of this.copies) this.doubt(room, copy, peers);
  }

  private doubtPeer(peer: Peer): void {
    if (this.mayHaveRoster(peer)) for (const [room, copy] of this.copies) this.doubt(room, copy, [peer]);
  }

  private doubt(room: Room, copy: Copy, peers: Peer[]): void {
    for (const peer of peers) {
      copy.awaited ??= new Map();
      copy.awaited.set(peer, { firstQuestion: this.nextQuestion, askedAt: Number.NEGATIVE_INFINITY });
    }
    this.rooms.touch(room);
  }

  private mayHaveMembers(peer: Peer): boolean {
    const isMourned = !peer.hasLeft && (this.mourned.get(peer) ?? 0) > performance.now();
    return this.mayHaveRoster(peer) && (peer.isAlive || isMourned);
  }

  /** A peer that is known only by hearsay may have any. */
  private mayHaveRoster({ isGuest, status }: Peer): boolean {
    return !isGuest && (!status || this.isNamedIn(status));
  }

  private isNamedIn({ rosters }: Record<string, unknown>): boolean {
    return Array.isArray(rosters) && rosters.includes(this.rooms.settings.name);
  }
}
