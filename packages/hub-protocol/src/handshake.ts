import { integer, isRecord, wrongField } from "./fields.ts";
import { RECORD_SEPARATOR, RecordSplitter } from "./framing.ts";
import { parseJson } from "./json-parse.ts";
import { ProtocolError } from "./protocol.ts";

const MAX_HANDSHAKE_BYTES = 32 * 1024;
const MAX_HANDSHAKE_DEPTH = 64;

export class HandshakeTooLong extends ProtocolError {}

export interface HandshakeRequest {
  readonly protocol: string;
  readonly version: number;
}

/** Reads the one JSON record that opens every connection. `takeRest` then gives the messages behind it. */
export class HandshakeReader extends RecordSplitter {
  constructor() {
    super(Number.POSITIVE_INFINITY);
  }

  next(): HandshakeRequest | undefined {
    const record = this.nextRecord();
    if ((record?.length ?? this.bufferedBytes) > MAX_HANDSHAKE_BYTES) {
      throw new HandshakeTooLong(`The handshake is longer than ${MAX_HANDSHAKE_BYTES} bytes. It must end with 0x1E.`);
    }
    if (record === undefined) return undefined;
    const json = parseJson(record, MAX_HANDSHAKE_DEPTH, 1);
    if (!isRecord(json)) throw new ProtocolError("The handshake must be a JSON object.");
    if (typeof json.protocol !== "string") throw wrongField("protocol", 'a name such as "json"', json.protocol);
    return { protocol: json.protocol, version: integer("version", json.version) };
  }

  /** True when an object has closed and no separator followed, as when somebody types the handshake by hand. */
  get lacksSeparator(): boolean {
    return this.bytes.subarray(this.start, this.end).includes("}");
  }
}

/** A success is exactly `{}`: some clients refuse any other key. */
export function handshakeResponse(error?: string): string {
  return JSON.stringify({ error }) + RECORD_SEPARATOR;
}
