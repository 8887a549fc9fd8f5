import { Scope } from "@nestjs/common";
import { Test } from "@nestjs/testing";
import { getHubToken } from "hubwire/nest";
import { type TestHub, testHub } from "hubwire/testing";
import { GreetingsService } from "../greetings/greetings.module";
import { ChatHub } from "./chat.hub";
import { ChatService } from "./chat.service";

let chat: TestHub<typeof ChatHub>;

beforeEach(async () => {
  chat = testHub(ChatHub, { create: () => module.resolve(ChatHub) });
  const module = await Test.createTestingModule({
    providers: [
      ChatService,
      GreetingsService,
      { provide: getHubToken("/chat"), useValue: chat },
      { provide: ChatHub, useClass: ChatHub, scope: Scope.TRANSIENT },
    ],
  }).compile();
  jest.useFakeTimers();
});

afterEach(async () => {
  await chat.close();
  jest.useRealTimers();
});

it.each(["json", "messagepack"] as const)("passes a message through the service, over %s", async (protocol) => {
  const ann = await chat.connect({ user: { sub: "ann" }, protocol });
  await ann.invoke("say", "Hi");
  const [from, text]: [string, string] = await ann.next("message");
  expect([from, text]).toEqual(["ann", "Hi"]);
  // @ts-expect-error: the hub has no such method
  await expect(ann.invoke("shout")).rejects.toThrow("shout");
});

it("refuses a guest", () => expect(chat.connect()).rejects.toThrow("signed-in"));
