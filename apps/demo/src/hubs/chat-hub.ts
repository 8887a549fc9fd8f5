import { Hub, HubError, method } from "hubwire";
import { z } from "zod";

export interface ChatMessage {
  from: string;
  /** Present on a direct message. */
  to?: string;
  text: string;
}

interface ChatClient {
  message(message: ChatMessage): void;
  online(room: string, names: string[]): void;
}

const text = z.string().trim().min(1).max(500);

export class ChatHub extends Hub<ChatClient> {
  static override authorize = true;
  static methods = {
    enter: method(z.enum(["general", "random", "help"])),
    say: method(text),
    whisper: method(z.string().min(1).max(24), text),
  };

  async enter(room: string): Promise<void> {
    await this.leaveRoom();
    this.context.items.set("room", room);
    await this.groups.add(this.context.connectionId, room);
    await this.announce(room);
  }

  say(text: string): Promise<void> {
    if (!this.room) throw new HubError("Enter a room first.");
    return this.clients.group(this.room).send("message", { from: this.name, text });
  }

  whisper(to: string, text: string): Promise<void> {
    return this.clients.users([to, this.name]).send("message", { from: this.name, to, text });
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
