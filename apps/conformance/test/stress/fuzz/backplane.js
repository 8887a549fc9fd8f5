// What nodes have just said to each other, published again on their Redis: damaged, repeated or on the wrong channel.
import { setTimeout as delay } from "node:timers/promises";
import { decode, encode } from "@msgpack/msgpack";
import fc from "fast-check";
import { redisBackplane } from "hubwire/redis";
import { Redis } from "ioredis";
import { damage, damaged, rarely } from "./inputs.js";
import { startSite } from "./site.js";

const PREFIX = "damaged:";
/** The latest few of each kind of channel are kept, or tunnel traffic would crowd out the rest. */
const SAMPLES_PER_KIND = 8;
/**
 * A damaged sender's name makes up a node, which counts as alive for some seconds and answers nothing. A damaged hub's
 * name in a heartbeat is a true disagreement.
 */
const RIGHTLY_LOGGED = /Another node (did not answer|disagrees about which hub)/;

export const script = fc.record({
  sample: fc.nat(),
  otherChannel: rarely(fc.nat(), 5),
  edit: rarely(damage, 2),
  swap: rarely(
    fc.record({
      path: fc.array(fc.nat(), { minLength: 1, maxLength: 3 }),
      value: fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.uint8Array(), fc.constantFrom("goodbye", "open", "tunnel", -1)),
    }),
    2,
  ),
});

/** Puts `value` in place of one part, so that the payload stays valid MessagePack. */
function swapped(whole, [index, ...path], value) {
  const keys = whole && typeof whole === "object" && !ArrayBuffer.isView(whole) ? Object.keys(whole) : [];
  if (index === undefined || keys.length === 0) return value;
  const key = keys[index % keys.length];
  return Object.assign(whole, { [key]: swapped(whole[key], path, value) });
}

export async function startDamagedSite(url) {
  const samples = new Map();
  const overheard = () => {
    const backplane = redisBackplane({ url, channelPrefix: PREFIX });
    const publish = backplane.publish.bind(backplane);
    backplane.publish = (channel, payload) => {
      const kind = channel.split(":", 2).join();
      const earlier = samples.get(kind)?.slice(1 - SAMPLES_PER_KIND) ?? [];
      samples.set(kind, [...earlier, { channel, payload: Buffer.from(payload) }]);
      return publish(channel, payload);
    };
    return backplane;
  };
  const site = await startSite([overheard(), overheard()], RIGHTLY_LOGGED);
  await site.assertServing();
  const redis = new Redis(url);
  return {
    ...site,
    // Nodes pass each other's encoded messages on unread, so clients may get damaged ones here.
    expect(check, data) {
      try {
        check(data);
      } catch {}
    },
    async publishDamaged({ sample, otherChannel, edit, swap }) {
      const all = [...samples.values()].flat();
      const { payload } = all[sample % all.length];
      const { channel } = all[(otherChannel ?? sample) % all.length];
      const bytes = swap ? encode(swapped(decode(payload), swap.path, swap.value)) : payload;
      await redis.publish(PREFIX + channel, damaged(bytes, edit));
      await delay(2);
    },
    async assertEmptyAndClose() {
      redis.disconnect();
      await site.assertEmptyAndClose();
    },
  };
}

export const play = (script, { site }) => site.publishDamaged(script);
