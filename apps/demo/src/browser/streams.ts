import { type ISubscription, Subject } from "@microsoft/signalr";
import { EventSourceParserStream } from "eventsource-parser/stream";
import { byId, on, postJson, showError } from "./dom.ts";
import { live } from "./live.ts";

const POINTS = 60;
const CHUNKS = 40;
const CHUNK_BYTES = 25_000;

let prices: ISubscription<number> | undefined;
let words: AbortController | undefined;

function draw(history: number[]): void {
  const [low, high] = [Math.min(...history) - 0.5, Math.max(...history) + 0.5];
  const points = history.map(
    (price, index) => `${(300 * index) / (POINTS - 1)},${(100 * (high - price)) / (high - low)}`,
  );
  byId("line").setAttribute("points", points.join(" "));
  byId("price").textContent = history.at(-1)?.toFixed(2) ?? "";
}

function setPrices(subscription: typeof prices): void {
  prices = subscription;
  byId("prices").textContent = prices ? "Stop prices" : "Start prices";
}

on("prices", "click", () => {
  if (prices) return setPrices(void prices.dispose());
  let history: number[] = [];
  const next = (price: number): void => {
    history = [...history, price].slice(-POINTS);
    draw(history);
  };
  const ended = (): void => setPrices(undefined);
  setPrices(live().stream("prices").subscribe({ next, complete: ended, error: ended }));
});

on("upload", "click", () => {
  const button = byId<HTMLButtonElement>("upload");
  const chunks = new Subject<string>();
  // Base64 is what `bytes()` takes over either protocol.
  const sendChunk = (): void => chunks.next(btoa("x".repeat(CHUNK_BYTES)));
  const ended = (error?: unknown): void => {
    button.disabled = false;
    if (error) showError(error);
  };
  const next = (received: number): void => {
    byId<HTMLProgressElement>("progress").value = received / (CHUNKS * CHUNK_BYTES);
    byId("uploaded").textContent = `The server has ${received / 1000} of ${(CHUNKS * CHUNK_BYTES) / 1000} KB.`;
    // The pause is only there to let you watch.
    if (received < CHUNKS * CHUNK_BYTES) setTimeout(sendChunk, 25);
    else chunks.complete();
  };
  button.disabled = true;
  live().stream("upload", chunks).subscribe({ next, complete: ended, error: ended });
  sendChunk();
});

on("prompt", "submit", async () => {
  if (words) return words.abort();
  words = new AbortController();
  const { signal } = words;
  byId("write").textContent = "Stop";
  byId("words").textContent = "";
  try {
    const response = await postJson("/words", { topic: byId<HTMLInputElement>("topic").value }, signal);
    if (!response.ok || !response.body) throw new Error(`The server answered ${response.status}.`);
    const events = response.body.pipeThrough(new TextDecoderStream()).pipeThrough(new EventSourceParserStream());
    await events.pipeTo(new WritableStream({ write: ({ data }) => byId("words").append(data) }));
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    words = undefined;
    byId("write").textContent = "Write";
  }
});
