import { Hub, method } from "hubwire";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { Inbox, range } from "../support/inbox.js";
import { serve } from "../support/server.js";
import { call, HANDSHAKE, openHub, openSocket, record } from "../support/wire.js";

describe.each([false, true])("a frame of very many messages, with compression %s", (compression) => {
  async function serveMarks() {
    const marks = new Inbox();
    class MarkHub extends Hub {
      static methods = { mark: method(z.int()) };
      mark(n) {
        marks.push(n);
        if (n === 0) setImmediate(() => marks.push("another turn"));
      }
    }
    return { marks, ...(await serve(MarkHub, { compression })) };
  }
  const mark = (n) => record(call(undefined, "mark", n));
  const flood = (type) => mark(0) + record({ type }).repeat(80_000) + mark(1);

  test.each([6, 99])("of type %i lets the event loop turn", async (type) => {
    const { url, marks } = await serveMarks();
    const peer = await openHub(url);
    peer.socket.send(flood(type));
    peer.socket.send(mark(2));
    expect(await marks.take(4)).toEqual([0, "another turn", 1, 2]);
  });

  test("does so behind the handshake too", async () => {
    const { url, marks } = await serveMarks();
    (await openSocket(url)).socket.send(HANDSHAKE + flood(6));
    expect(await marks.take(3)).toEqual([0, "another turn", 1]);
  });

  test("is read whole and in order though its client leaves", async () => {
    const { url, marks } = await serveMarks();
    const peer = await openHub(url);
    const numbers = range(30_000).slice(1);
    peer.socket.send(numbers.map(mark).join(""));
    peer.socket.close();
    expect(await marks.take(numbers.length)).toEqual(numbers);
  });
});
