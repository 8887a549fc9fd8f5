// A browser's use of the file that `hubwire generate` writes for store-hub.ts. The test puts both in one folder.
import { type HubConnection, Subject } from "@microsoft/signalr";
import { follow, keepOpen, type Received, submit, typed } from "hubwire/client";
import { useFeed, useHubEvent, useRoster } from "hubwire/react";
import type { Line, Order, StoreHub } from "./hubs.ts";

declare const connection: HubConnection;
const store = typed<StoreHub>(connection);
const packed = typed<typeof StoreHub, "messagepack">(connection);

export async function calls(order: Received<Order>): Promise<unknown[]> {
  const price: number = await store.invoke("price", "tea");
  const placedAt: string = (await store.invoke("echo", { ...order, placedAt: new Date() })).placedAt;
  const label: Uint8Array = (await packed.invoke("echo", { ...order, label: new Uint8Array(1) })).label;
  const total: number = await store.invoke("total", 1, new Subject<Line>(), new Subject<number>());
  await submit(store, "add", [{ article: "tea", quantity: 1 }]);
  follow(store, "watch", [5], { onItem: (line) => line.quantity.toFixed(), onGap() {} });
  keepOpen(store, "count", [3], { onItem: (n) => n.toFixed() });
  store.on("confirm", (question) => question.endsWith("?"));
  // @ts-expect-error: there is no such method
  await store.invoke("cost", "tea");
  // @ts-expect-error: it is a stream
  await store.invoke("count", 1);
  // @ts-expect-error: the article is text
  await store.invoke("price", 7);
  // @ts-expect-error: JSON cannot carry bytes
  await store.invoke("echo", { ...order, label });
  // @ts-expect-error: the quantity is missing
  await submit(store, "add", [{ article: "tea" }]);
  // @ts-expect-error: there is no such stream
  follow(store, "wtach", [5], { onItem() {}, onGap() {} });
  // @ts-expect-error: the answer is a boolean
  store.on("confirm", () => "yes");
  return [price, placedAt, total];
}

export function useStore(): string[] {
  useHubEvent(store, "shipped", (order, daysLeft) => order.serial.toFixed(daysLeft ?? 0));
  const { items } = useFeed(store, "watch", [5]);
  const { members } = useRoster(store, "enter", ["shop"]);
  // @ts-expect-error: a line has no price
  items[0]?.price;
  return [...items.map(({ article }) => article), ...members.flatMap(({ states }) => states.map(({ text }) => text))];
}
