import { Hub, method } from "hubwire";
import { z } from "zod";

export class ChatHub extends Hub<{ message(from: string, text: string): void }> {
  static methods = { say: method(z.string().max(30), z.string().max(500)) };

  say(from: string, text: string): Promise<void> {
    return this.clients.all.send("message", from, text);
  }
}
