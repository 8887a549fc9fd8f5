import { join } from "node:path";
import { ROOT, run } from "./processes.js";

export const DOTNET = join(ROOT, "apps/conformance/dotnet");
export const CLIENT_VERSIONS = ["10.0.15", "11.0.0"];

/** Runs a program that build-dotnet.js has built. */
export function runDotnet(project, variant, args = [], options = {}) {
  return run("dotnet", [join(DOTNET, "bin", `${project}${variant}`, `${project}.dll`), ...args], options);
}

export async function startAspNet(options) {
  const [, origin] = await runDotnet("Server", "", [], options).printed(/listening on (\S+)/);
  return origin;
}
