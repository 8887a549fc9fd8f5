import { Injectable } from "@nestjs/common";
import { Hub, method } from "hubwire";
import { z } from "zod";
import { GreetingsService } from "../greetings/greetings.module";
import { ChatService } from "./chat.service";

export interface ChatClient {
  message(from: string, text: string): void;
}

@Injectable()
export class ChatHub extends Hub<ChatClient> {
  static authorize = true;
  static methods = { say: method(z.string()), greet: method(), count: method(), fail: method() };

  private calls = 0;

  constructor(
    private readonly chat: ChatService,
    private readonly greetings: GreetingsService,
  ) {
    super();
  }

  say(text: string) {
    return this.chat.post(String(this.context.userId), text);
  }

  greet() {
    return this.greetings.greet(String(this.context.userId));
  }

  count() {
    return ++this.calls;
  }

  fail() {
    throw new Error("Out of order\nERROR forged");
  }

  onDisconnected() {
    this.chat.departed.push(String(this.context.userId));
  }
}
