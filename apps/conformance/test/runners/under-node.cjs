const { mock, test } = require("node:test");

require("./scenarios.cjs")(test, {
  fake: () => mock.timers.enable({ now: Date.now() }),
  advance: (ms) => mock.timers.tick(ms),
  restore: () => mock.timers.reset(),
});
