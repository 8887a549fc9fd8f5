import { Hub, method } from "hubwire";
import type { Feed } from "hubwire/feeds";
import type { Roster } from "hubwire/presence";
import { z } from "zod";
import type { Health } from "../health.ts";
import { RequestId, UserName } from "../names.ts";

export interface ChatMessage {
  /** As the sender's page gave it. */
  id: string;
  from: string;
  /** Present on a direct message. */
  to?: string;
  text: string;
  /** In milliseconds since 1970. */
  at: number;
}

export interface ChatServices {
  /** A topic for each room. */
  rooms: Feed<ChatMessage>;
  /** A topic for each user, with their direct messages. It keeps them while that user is away. */
  inboxes: Feed<ChatMessage>;
  online: Roster<null>;
  health: Health;
}

const Room = z.enum(["general", "random", "help"]);
export type Room = z.infer<typeof Room>;
const Draft = z.object({ id: RequestId, text: z.string().trim().min(1).max(500) });
type Draft = z.infer<typeof Draft>;
const count = z.int().min(1).max(100);
const position = z.string();
// `submit` adds this key, which lasts for one connection. The draft's own id also covers "Send again" after a reload.
const submitKey = z.uuid();

export class ChatHub extends Hub {
  static override authorize = true;
  static methods = {
    enter: method(Room).streams(),
    watch: method(Room, count, position.optional()).streams(),
    inbox: method(count, position.optional()).streams(),
    older: method(Room, count, position),
    say: method(Room, Draft, submitKey),
    whisper: method(UserName, Draft, submitKey),
    health: method().streams(),
  };

  constructor(private readonly services: ChatServices) {
    super();
  }

  enter(room: Room) {
    return this.services.online.join(room, this.context, null);
  }

  watch(room: Room, last: number, after?: string) {
    return this.services.rooms.follow(room, { after, last, signal: this.context.signal });
  }

  inbox(last: number, after?: string) {
    return this.services.inboxes.follow(this.name, { after, last, signal: this.context.signal });
  }

  older(room: Room, limit: number, before: string) {
    return this.services.rooms.read(room, { before, limit });
  }

  async say(room: Room, draft: Draft, _submitKey: string): Promise<void> {
    await this.publish(this.services.rooms, room, draft);
  }

  /** The sender's copy comes second, so that it never shows a message that the recipient lacks. */
  async whisper(to: string, draft: Draft, _submitKey: string): Promise<void> {
    for (const owner of [to, this.name]) await this.publish(this.services.inboxes, owner, { ...draft, to });
  }

  health() {
    return this.services.health.changes(this.context.signal);
  }

  // These two are not in `static methods`, so no client can call them.
  private get name(): string {
    return this.context.userId as string;
  }

  private publish(feed: Feed<ChatMessage>, topic: string, message: Draft & { to?: string }): Promise<string> {
    const from = this.name;
    return feed.publish(topic, { ...message, from, at: Date.now() }, { key: `${from}:${message.id}` });
  }
}
