import { Hub, HubError, method } from "hubwire";
import { z } from "zod";

/** A hub that lets clients publish to a feed and follow it, except for the topics in `forbidden`. */
export function hubOf(feed, forbidden = new Set()) {
  return class FeedHub extends Hub {
    static methods = {
      say: method(z.string(), z.unknown()),
      post: method(z.string(), z.unknown(), z.uuid()),
      watch: method(z.string(), z.string().optional()).streams(),
      ask: method(z.string(), z.array(z.string())),
      answer: method(z.string(), z.string().optional()).streams(),
    };
    /** Begins a run that gives these words, and then hangs. */
    ask(topic, words) {
      return feed.run(topic, async function* () {
        yield* words;
        await new Promise(() => {});
      });
    }
    answer(topic, after) {
      return feed.follow(topic, { after, fromStart: true, markers: true, signal: this.context.signal });
    }
    say(topic, value) {
      return feed.publish(topic, value);
    }
    post(topic, value, key) {
      return feed.publish(topic, value, { key });
    }
    watch(topic, after) {
      if (forbidden.has(topic)) throw new HubError("Not for you.");
      return feed.follow(topic, { after, signal: this.context.signal });
    }
  };
}
