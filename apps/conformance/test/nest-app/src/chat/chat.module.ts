import { Module } from "@nestjs/common";
import { HubwireModule } from "hubwire/nest";
import { GreetingsModule } from "../greetings/greetings.module";
import { ChatHub } from "./chat.hub";
import { ChatService } from "./chat.service";

@Module({ imports: [GreetingsModule, HubwireModule.forFeature({ "/chat": ChatHub })], providers: [ChatService] })
export class ChatModule {}
