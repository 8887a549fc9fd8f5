// Runs before the suites: installs the programs that they need if it may, and says what is skipped if not.
import { spawnSync } from "node:child_process";
import { findTool, lacks, TOOLS } from "./tools.js";

const missing = () => TOOLS.filter((name) => lacks(name));

if (missing().length > 0 && process.getuid?.() === 0 && findTool("apt-get")) {
  console.log(`Installing ${missing().join(", ")} with apt-get, for the tests.`);
  const options = {
    stdio: ["ignore", "ignore", "inherit"],
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
  };
  spawnSync("apt-get", ["update", "-qq"], options);
  spawnSync("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...missing()], options);
}

if (missing().length > 0) {
  const isCi = process.env.CI === "true";
  const rule = "!".repeat(80);
  console.error(`${rule}\n${isCi ? "CI may not skip" : "SKIPPING"} the suites that need ${missing().join(", ")}.`);
  console.error(`To run them: sudo apt-get install ${missing().join(" ")}\n${rule}`);
  if (isCi) process.exit(1);
}
