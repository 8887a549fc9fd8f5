import fc from "fast-check";
import { expect, test } from "vitest";
import { CompressedBitReader } from "../src/wire/web-socket-frames.ts";
import { seeded } from "./seeded.ts";

/** A client's frame whose mask and payload look like the first bytes of compressed messages. */
function frame(firstByte: number, size: number): Buffer {
  const length =
    size < 126 ? [size] : size < 65_536 ? [126, size >> 8, size] : [127, 0, 0, 0, 0, 0, size >> 16, size >> 8, size];
  return Buffer.concat([Buffer.from([firstByte, 0x80 | length[0], ...length.slice(1)]), Buffer.alloc(4 + size, 0xc1)]);
}

test("the bit is taken off the first frame of each message and off nothing else, wherever the reads end", () => {
  const firstByte = fc.constantFrom(0x81, 0xc1, 0x42, 0x02, 0x00, 0xc0, 0x89, 0xca);
  const frames = fc.array(fc.tuple(firstByte, fc.constantFrom(0, 1, 125, 126, 65_535, 65_536)), { maxLength: 8 });
  const reads = fc.array(fc.constantFrom(1, 2, 3, 7, 1000), { minLength: 1 });
  const startsMessage = (byte: number) => [1, 2].includes(byte & 0x0f);
  fc.assert(
    fc.property(frames, reads, (sent, sizes) => {
      const bytes = Buffer.concat(sent.map(([first, size]) => frame(first, size)));
      const bits: boolean[] = [];
      const reader = new CompressedBitReader((bit) => bits.push(bit));
      for (let at = 0, read = 0; at < bytes.length; read++) {
        const size = sizes[read % sizes.length];
        reader.read(bytes.subarray(at, at + size));
        at += size;
      }
      expect(bits).toEqual(sent.filter(([first]) => startsMessage(first)).map(([first]) => (first & 0x40) > 0));
      const cleared = sent.map(([first, size]) => frame(startsMessage(first) ? first & ~0x40 : first, size));
      expect(bytes.equals(Buffer.concat(cleared))).toBe(true);
    }),
    seeded,
  );
});
