import fc from "fast-check";

export const seeded = { seed: 20261221, numRuns: 150 };

/** Long lists of events. By default fast-check stops at about ten, before any limit is reached. */
export const many = <Event>(event: fc.Arbitrary<Event>, maxLength = 60) => fc.array(event, { maxLength, size: "max" });
