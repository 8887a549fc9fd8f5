import { Hub, HubError, method } from "hubwire";
import type { Feed, FeedEntry, FeedItem } from "hubwire/feeds";
import { z } from "zod";

export interface ChatMessage {
  from: string;
  /** Present on a direct message. */
  to?: string;
  text: string;
}

interface ChatClient {
  whisper(message: ChatMessage): void;
  online(room: string, names: string[]): void;
}

const Room = z.enum(["general", "random", "help"]);
export type Room = z.infer<typeof Room>;
const count = z.int().min(1).max(100);
const text = z.string().trim().min(1).max(500);

export class ChatHub extends Hub<ChatClient> {
  static override authorize = true;
  static methods = {
    enter: method(Room),
    watch: method(Room, count, z.string().optional()).streams(),
    older: method(Room, count, z.string()),
    say: method(text),
    whisper: method(z.string().min(1).max(24), text),
  };

  constructor(private readonly rooms: Feed<ChatMessage>) {
    super();
  }

  /** A room's group says who is there. What they say is in its topic of the feed. */
  async enter(room: string): Promise<void> {
    await this.leaveRoom();
    this.context.items.set("room", room);
    await this.groups.add(this.context.connectionId, room);
    await this.announce(room);
  }

  watch(room: Room, last: number, after?: string): AsyncIterable<FeedItem<ChatMessage>> {
    return this.rooms.follow(room, { after, last, signal: this.context.signal });
  }

  older(room: Room, limit: number, before: string): Promise<FeedEntry<ChatMessage>[]> {
    return this.rooms.read(room, { before, limit });
  }

  async say(text: string): Promise<void> {
    if (!this.room) throw new HubError("Enter a room first.");
    await this.rooms.publish(this.room, { from: this.name, text });
  }

  /** A plain send, so it reaches only those who are connected, and is not kept. */
  whisper(to: string, text: string): Promise<void> {
    return this.clients.users([to, this.name]).send("whisper", { from: this.name, to, text });
  }

  override onDisconnected(): Promise<void> {
    return this.leaveRoom();
  }

  private get name(): string {
    return this.context.userId as string;
  }

  private get room(): string | undefined {
    return this.context.items.get("room") as string | undefined;
  }

  // These two are not in `static methods`, so no client can call them.
  private async leaveRoom(): Promise<void> {
    if (!this.room) return;
    await this.groups.remove(this.context.connectionId, this.room);
    await this.announce(this.room);
  }

  private async announce(room: string): Promise<void> {
    const { connections } = await this.clients.group(room).list();
    const names = new Set(connections.flatMap(({ userId }) => userId ?? []));
    await this.clients.group(room).send("online", room, [...names].sort());
  }
}
