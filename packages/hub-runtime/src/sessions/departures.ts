import { Turnstile } from "@hubwire/support";

/** When thousands of connections end at once, their hooks and clean-up take several turns of the event loop. */
export const departures: Turnstile = new Turnstile(200);
