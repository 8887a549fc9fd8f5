import { createParser } from "eventsource-parser";
import { onTestFinished } from "vitest";
import { Inbox } from "./inbox.js";

/** Reads a web Response with eventsource-parser. The inbox gets "end" when the stream does. */
export function readEvents(response) {
  const inbox = Object.assign(new Inbox(), { comments: new Inbox(), retries: [], response });
  const parser = createParser({
    onEvent(event) {
      inbox.lastId = event.id ?? inbox.lastId;
      inbox.push(event);
    },
    onComment: inbox.comments.push,
    onRetry: (ms) => inbox.retries.push(ms),
  });
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  inbox.leave = () => reader.cancel().catch(() => {});
  inbox.data = async (count) => (await inbox.take(count)).map(({ data }) => data);
  onTestFinished(inbox.leave);
  (async () => {
    for (let read = await reader.read(); !read.done; read = await reader.read()) parser.feed(read.value);
  })()
    .catch(() => {})
    .then(() => inbox.push("end"));
  return inbox;
}

export async function subscribe(url, lastEventId) {
  return readEvents(await fetch(url, { headers: lastEventId ? { "Last-Event-ID": lastEventId } : {} }));
}
