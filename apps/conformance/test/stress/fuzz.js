// Sends servers damaged bytes, and valid messages in senseless order, by every way in:
// node fuzz.js [--seconds 5] [--seed 1] [--only classic] [--heap-mib 256]
// The rounds run in a child, so that Redis is stopped even if they exhaust their heap or hang.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { startRedis } from "../support/redis.js";
import { lacks } from "../support/tools.js";

const GRACE_SECONDS = 90;

const { values } = parseArgs({
  options: {
    seconds: { type: "string", default: "5" },
    seed: { type: "string", default: "1" },
    only: { type: "string", default: "" },
    "heap-mib": { type: "string", default: "256" },
  },
});
const [seconds, seed] = [Number(values.seconds), Number(values.seed)];
if (!(seconds >= 0) || !Number.isInteger(seed)) throw new Error("--seconds takes a number, and --seed a whole one.");

const cleanUps = [];
try {
  const redis = lacks("redis-server") ? undefined : await startRedis({ onDone: (step) => cleanUps.unshift(step) });
  if (!redis) console.log("Relayed input is skipped, because redis-server is not installed.");
  const rounds = spawn(
    process.execPath,
    [
      `--max-old-space-size=${values["heap-mib"]}`,
      fileURLToPath(new URL("fuzz/rounds.js", import.meta.url)),
      JSON.stringify({ seconds, seed, only: values.only, redisUrl: redis?.url }),
    ],
    { stdio: "inherit", timeout: Math.ceil(1000 * (seconds + GRACE_SECONDS)), killSignal: "SIGKILL" },
  );
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => rounds.kill(signal));
  const [code, signal] = await once(rounds, "exit");
  if (signal) console.error(`The rounds ended by ${signal}. SIGABRT means a full heap, and SIGKILL a hang.`);
  process.exitCode = code ?? 1;
} finally {
  for (const step of cleanUps) await step();
}
