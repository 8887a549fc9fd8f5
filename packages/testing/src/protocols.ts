import { createRequire } from "node:module";
import type { ProtocolName } from "@hubwire/typed-client";
import { type IHubProtocol, JsonHubProtocol } from "@microsoft/signalr";

const MESSAGE_PACK = "@microsoft/signalr-protocol-msgpack";

export function clientProtocol(name: ProtocolName): IHubProtocol {
  return name === "json" ? new JsonHubProtocol() : new (loadMessagePack().MessagePackHubProtocol)();
}

function loadMessagePack(): { MessagePackHubProtocol: new () => IHubProtocol } {
  try {
    // Jest supports `import()` only behind a flag.
    return createRequire(import.meta.url)(MESSAGE_PACK);
  } catch (cause) {
    throw new Error(`The protocol "messagepack" needs another package: npm install -D ${MESSAGE_PACK}`, { cause });
  }
}
