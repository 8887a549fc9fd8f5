/**
 * The options of a test that takes more than a few seconds. `pnpm test` leaves it to `pnpm test:slow`, so its feature
 * needs a quick test too.
 */
export const SLOW = { tags: ["slow"] };
