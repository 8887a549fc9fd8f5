import { createRequire } from "node:module";
import { build } from "rolldown";

const { resolve } = createRequire(import.meta.url);

/** A package that is published for bundlers, as a script that puts its exports in the global `library`. */
export async function bundle(name) {
  const { output } = await build({
    input: resolve(name),
    platform: "browser",
    write: false,
    output: { format: "iife", name: "library" },
  });
  return { content: output[0].code };
}
