import { Body, Controller, Get, Post } from "@nestjs/common";
import { type HubHandle, HubServer } from "hubwire";
import { InjectHub } from "hubwire/nest";
import { type ChatClient, ChatHub } from "./chat/chat.hub";

@Controller()
export class AppController {
  constructor(
    @InjectHub(ChatHub) private readonly chat: HubHandle<ChatClient>,
    private readonly hubs: HubServer,
  ) {}

  @Post("announce")
  async announce(@Body("text") text: string) {
    await this.chat.clients.all.send("message", "server", text);
  }

  @Get("stats")
  stats() {
    return this.hubs.stats();
  }
}
