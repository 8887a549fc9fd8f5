import type { HubConnection } from "@microsoft/signalr";
import { Hub, method } from "hubwire";
import { feedOf, follow, keepOpen, type Received, statusOf, submit, typed, watchRoster } from "hubwire/client";
import { Feed } from "hubwire/feeds";
import type { Roster } from "hubwire/presence";
import { useConnection, useFeed, useHubEvent, useRoster } from "hubwire/react";
import { testHub } from "hubwire/testing";
import { z } from "zod";

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function exactly<Wanted>(): <Got>(
  got: Got,
  ...mismatch: Equal<Got, Wanted> extends true ? [] : [never]
) => void;

interface Message {
  at: Date;
}
const rooms = new Feed<Message>({ name: "rooms" });
declare const online: Roster<Message>;

class Desk extends Hub<{ alarm(at: Date): void }> {
  static methods = {
    watch: method(z.string(), z.string().optional()).streams(),
    answer: method(z.string().optional()).streams(),
    enter: method(z.string()).streams(),
    clock: method(z.int().optional()),
    say: method(z.string(), z.int().optional(), z.string()),
  };
  watch(room: string, after?: string) {
    return rooms.follow(room, { after });
  }
  answer(after?: string) {
    return rooms.follow("answer", { after, markers: true });
  }
  enter(room: string) {
    return online.join(room, this.context, { at: new Date() });
  }
  async *clock(_everyMs?: number) {
    yield new Date();
  }
  say(_text: string, _level: number | undefined, _key: string) {
    return new Date();
  }
}

declare const plain: HubConnection;
declare const someName: string;
const json = typed<typeof Desk>(plain);
const binary = typed<typeof Desk, "messagepack">(plain);
const onGap = () => {};

exactly<{ at: string }>()({} as Received<Message>);
exactly<{ at: Date }>()({} as Received<Message, "messagepack">);

follow(json, "watch", ["lobby"], { onItem: (message) => exactly<{ at: string }>()(message), onGap });
follow(binary, "answer", [], { onItem: (message) => exactly<{ at: Date }>()(message), onGap });
follow(plain, "anything", [1], { onItem: (value) => exactly<unknown>()(value), onGap });
// @ts-expect-error: there is no such method
follow(json, "wacth", ["lobby"], { onItem() {}, onGap });
// @ts-expect-error: it is no stream
follow(json, "say", ["lobby"], { onItem() {}, onGap });

// Programs for release 0.2 give the type themselves, or a name that the compiler cannot know.
follow<Message>(json, "watch", ["lobby"], { onItem: (message) => message.at.getTime(), onGap });
follow<Message>(plain, "watch", ["lobby"], { onItem: (message) => message.at.getTime(), onGap });
follow(json, "watch", ["lobby"], { onItem: (message: Message) => message.at.getTime(), onGap });
follow(json, someName, [] as unknown[], { onItem() {}, onGap });
follow(json, "Watch", ["lobby"], { onItem() {}, onGap });
follow(json, `watch${someName}`, ["lobby"], { onItem() {}, onGap });
export const followOn = <Own extends HubConnection>(own: Own) => follow(own, "watch", [], { onItem() {}, onGap });
export const followAny = (...call: Parameters<typeof follow>) => follow(...call);

keepOpen(json, "clock", [], { onItem: (at) => exactly<string>()(at) });
keepOpen<number>(plain, "anything", [], { onItem: (n) => exactly<number>()(n) });
// @ts-expect-error: it takes a number
keepOpen(json, "clock", ["fast"], { onItem() {} });

exactly<Promise<string>>()(submit(json, "say", ["Hello", undefined]));
exactly<Promise<number>>()(submit<number>(plain, "anything", []));
// @ts-expect-error: the key would land in the second parameter
submit(json, "say", ["Hello"]);
// @ts-expect-error: it is a stream
submit(json, "watch", ["lobby"]);

exactly<readonly { at: string }[]>()(feedOf(json, "watch", ["lobby"]).get().items);
exactly<readonly { at: string }[]>()(useFeed(someName ? json : undefined, "watch", ["lobby"]).items);
exactly<readonly number[]>()(useFeed<number>(plain, "anything", []).items);
// @ts-expect-error: the room is missing
useFeed(json, "watch", []);

watchRoster(json, "enter", ["lobby"], { onChange: ([first]) => exactly<readonly { at: string }[]>()(first.states) });
exactly<readonly { at: Date }[]>()(useRoster(binary, "enter", ["lobby"]).members[0].states);
// @ts-expect-error: the room is missing
watchRoster(json, "enter", [], { onChange() {} });

useHubEvent(json, "alarm", (at) => exactly<string>()(at));
useHubEvent(plain, "anything", (count: number) => count);
// @ts-expect-error: there is no such event
useHubEvent(json, "alram", () => {});

exactly<"connecting" | "online" | "offline" | "closed">()(useConnection(json).state);
exactly<Error | undefined>()(statusOf(plain).get().error);

const tested = await testHub(Desk).connect();
exactly<Promise<string>>()(submit(tested, "say", ["Hello", undefined]));
follow(tested, "watch", ["lobby"], { onItem: (item) => exactly<{ at: string }>()(item), onGap() {} });
watchRoster(tested, "enter", ["lobby"], { onChange() {} });
// What lets them infer the hub adds no key, so programs that map over a connection's type still compile.
exactly<never>()(null as unknown as Exclude<keyof typeof json, keyof HubConnection>);
export const whole: Required<typeof json> = json;
export const copy: typeof json = { ...whole };
export const mock: typeof json = null as unknown as Pick<typeof json, keyof typeof json>;
