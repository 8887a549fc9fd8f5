import { ProtocolError, tooDeep } from "./protocol.ts";

/** For each type byte from 0xc0 to 0xdf: the width of its length field, and the fixed bytes that follow. */
// biome-ignore format: one column for each type byte
const LENGTH_WIDTH = [0, 0, 0, 0, 1, 2, 4, 1, 2, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,  1, 2, 4, 2, 4, 2, 4];
// biome-ignore format: one column for each type byte
const FIXED_BYTES  = [0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 4, 8, 1, 2, 4, 8, 1, 2, 4, 8, 2, 3, 5, 9, 17, 0, 0, 0, 0, 0, 0, 0];

function overrun(): ProtocolError {
  return new ProtocolError("A MessagePack length claims more than the message holds.");
}

/**
 * Walks one MessagePack value without allocating for it, and returns where it ends. The decoder sizes
 * each array by its declared length, so a few nested lies would cost gigabytes if they reached it.
 */
export function scanMessagePack(bytes: Buffer, maxDepth: number, wrapping: number): number {
  const outerLevels: number[] = [];
  let valuesLeft = 1;
  let position = 0;
  while (valuesLeft > 0 || outerLevels.length > 0) {
    if (valuesLeft === 0) {
      valuesLeft = outerLevels.pop() as number;
      continue;
    }
    valuesLeft--;
    if (position >= bytes.length) throw overrun();
    const type = bytes[position++] as number;
    if (type < 0x80 || type >= 0xe0) continue;

    let children: number | undefined;
    if (type < 0x90) children = 2 * (type - 0x80);
    else if (type < 0xa0) children = type - 0x90;
    else if (type < 0xc0) position += type - 0xa0;
    else {
      const width = LENGTH_WIDTH[type - 0xc0] as number;
      if (position + width > bytes.length) throw overrun();
      const length = width === 0 ? 0 : bytes.readUIntBE(position, width);
      position += width;
      if (type >= 0xdc) children = type >= 0xde ? 2 * length : length;
      else position += length + (FIXED_BYTES[type - 0xc0] as number);
    }
    if (children === undefined) continue;
    if (outerLevels.push(valuesLeft) > maxDepth + wrapping) throw tooDeep(maxDepth);
    valuesLeft = children;
  }
  if (position > bytes.length) throw overrun();
  return position;
}
