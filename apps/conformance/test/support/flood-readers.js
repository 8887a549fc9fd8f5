// Asks for a flood and prints the numbers that each of three official clients got: node flood-readers.js url count size
// In a test worker, whose heap is large, a pause of the collector could make them stalled readers.
import { HttpTransportType, HubConnectionBuilder, JsonHubProtocol, LogLevel } from "@microsoft/signalr";
import { MessagePackHubProtocol } from "@microsoft/signalr-protocol-msgpack";

const [url, count, size] = process.argv.slice(2);
const clients = [
  [HttpTransportType.WebSockets, new JsonHubProtocol()],
  [HttpTransportType.LongPolling, new JsonHubProtocol()],
  [HttpTransportType.WebSockets, new MessagePackHubProtocol()],
].map(([transport, protocol]) =>
  new HubConnectionBuilder().withUrl(url, transport).withHubProtocol(protocol).configureLogging(LogLevel.Error).build(),
);
const received = clients.map((client) => {
  const numbers = [];
  client.on("numbered", (n) => void numbers.push(n));
  return numbers;
});

await Promise.all(clients.map((client) => client.start()));
await clients[0].invoke("flood", Number(count), Number(size));
for (const client of clients) await client.invoke("nothing");
await Promise.all(clients.map((client) => client.stop()));
console.log(JSON.stringify(received));
