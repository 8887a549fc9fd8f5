import { Injectable } from "@nestjs/common";
import type { HubHandle } from "hubwire";
import { InjectHub } from "hubwire/nest";
import type { ChatClient } from "./chat.hub";

@Injectable()
export class ChatService {
  readonly departed: string[] = [];

  constructor(@InjectHub("/chat") private readonly chat: HubHandle<ChatClient>) {}

  post(from: string, text: string) {
    return this.chat.clients.all.send("message", from, text);
  }
}
