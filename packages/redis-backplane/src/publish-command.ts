import { Buffer } from "node:buffer";
import { Command } from "ioredis";

/** PUBLISH, laid out in one step. ioredis's general way with binary arguments costs more than the rest of a send. */
export class PublishCommand extends Command {
  constructor(
    private readonly channel: string,
    private readonly payload: Uint8Array,
  ) {
    super("publish");
  }

  override toWritable(): Buffer {
    const { channel, payload } = this;
    const channelBytes = Buffer.byteLength(channel);
    const head = `*3\r\n$7\r\npublish\r\n$${channelBytes}\r\n${channel}\r\n$${payload.length}\r\n`;
    const headBytes = head.length - channel.length + channelBytes;
    const bytes = Buffer.allocUnsafe(headBytes + payload.length + 2);
    bytes.write(head);
    bytes.set(payload, headBytes);
    bytes.writeUInt16BE(0x0d0a, headBytes + payload.length);
    return bytes;
  }
}
