import type { IncomingMessage, ServerResponse } from "node:http";
import { type MiddlewareConsumer, Module, type NestModule } from "@nestjs/common";
import { accessToken } from "hubwire";
import { HubwireModule } from "hubwire/nest";
import { AppController } from "./app.controller";
import { ChatModule } from "./chat/chat.module";

function signIn(req: IncomingMessage, res: ServerResponse, next: () => void) {
  const sub = accessToken(req);
  if (sub === "banned") return void res.writeHead(418).end();
  Object.assign(req, { user: sub && { sub } });
  next();
}

@Module({ imports: [HubwireModule.forRoot(), ChatModule], controllers: [AppController] })
export class AppModule implements NestModule {
  configure(consumer: MiddlewareConsumer) {
    consumer.apply(signIn).forRoutes("{*path}");
  }
}
