import { TransferFormat } from "@microsoft/signalr";
import { jsonProtocol } from "hubwire";
import { expect, test } from "vitest";
import { collect, TRANSPORTS } from "../support/clients.js";
import { serve } from "../support/server.js";
import { TestHub } from "../support/test-hub.js";

// Each message is base64 of its JSON, ended by a semicolon.
const write = (message) => `${Buffer.from(JSON.stringify(message)).toString("base64")};`;
const read = (text) => JSON.parse(Buffer.from(text, "base64").toString());
const common = { name: "Base64", version: 1 };

const serverSide = {
  ...common,
  transferFormat: "Text",
  encode: write,
  createReader() {
    let input = "";
    return {
      push(chunk) {
        input += Buffer.from(chunk).toString();
      },
      next() {
        const end = input.indexOf(";");
        if (end < 0) return undefined;
        const text = input.slice(0, end);
        input = input.slice(end + 1);
        return read(text);
      },
      get bufferedBytes() {
        return input.length;
      },
    };
  },
};
const clientSide = {
  ...common,
  transferFormat: TransferFormat.Text,
  writeMessage: write,
  parseMessages: (text) => text.split(";").slice(0, -1).map(read),
};

test.each(TRANSPORTS)("a third protocol works beside JSON over $transport, within the same limits", async (pair) => {
  const app = await serve(TestHub, { protocols: [jsonProtocol, serverSide], maxMessageBytes: 1000 });
  const options = { ...pair, configure: (builder) => builder.withHubProtocol(clientSide) };
  const clients = [
    await app.connect(options),
    await app.connect(),
    await app.connect(options),
    await app.connect(options),
  ];
  for (const client of clients) client.on("question", (text) => `${text}!`);
  for (const sender of clients) {
    await sender.invoke("tell", "all", [], "hi");
    for (const client of clients) {
      expect(await client.inbox.next()).toBe("hi");
      expect(await sender.invoke("ask", client.connectionId, "yes")).toBe("yes!");
    }
  }
  expect(await collect(clients[0].stream("count", 2))).toEqual([1, 2]);
  await expect(clients[0].invoke("echo", "x".repeat(1000))).rejects.toThrow("maxMessageBytes");
});
