import { Injectable, Module } from "@nestjs/common";

@Injectable()
export class GreetingsService {
  greet(name: string) {
    return `Hello, ${name}`;
  }
}

@Module({ providers: [GreetingsService], exports: [GreetingsService] })
export class GreetingsModule {}
