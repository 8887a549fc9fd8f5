import { Hub, method } from "hubwire";
import { z } from "zod";

/** A hub that lets clients join and watch a roster's rooms. `enterGuarded` refuses the users in `forbidden`. */
export function rosterHubOf(roster, forbidden = new Set()) {
  return class RosterHub extends Hub {
    static methods = {
      enter: method(z.string(), z.unknown().optional()).streams(),
      enterGuarded: method(z.string())
        .streams()
        .authorize((user) => !forbidden.has(user.sub)),
      observe: method(z.string()).streams(),
      update: method(z.string(), z.unknown()),
    };
    enter(room, state) {
      return roster.join(room, this.context, state ?? { text: this.context.userId ?? "guest" });
    }
    enterGuarded(room) {
      return this.enter(room);
    }
    observe(room) {
      return roster.watch(room, { signal: this.context.signal });
    }
    update(room, state) {
      roster.update(room, this.context, state);
    }
  };
}
