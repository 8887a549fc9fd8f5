// The protocols' readers alone, where far more inputs fit into the time.
import fc from "fast-check";
import { jsonProtocol, messagePackProtocol } from "hubwire";
import { message } from "./inputs.js";

export const script = fc.tuple(fc.boolean(), message, fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 }));

export function play([isBinary, sample, edits]) {
  const protocol = isBinary ? messagePackProtocol : jsonProtocol;
  const bytes = Buffer.from(protocol.encode(sample));
  for (const [at, byte] of edits) bytes[at % bytes.length] = byte;
  const reader = protocol.createReader({ maxMessageBytes: 4096, maxDepth: 8 });
  reader.push(bytes);
  try {
    while (reader.next());
  } catch (thrown) {
    if (thrown.name !== "ProtocolError") throw thrown;
  }
}
