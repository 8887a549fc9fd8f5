import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/processes.js";

/** The text of a built file, and of all the package's files that it imports. */
function sourcesOf(file, found = new Map()) {
  if (found.has(file)) return found;
  const text = readFileSync(file, "utf8");
  found.set(file, text);
  for (const [, path] of text.matchAll(/(?:from |import |require\()"(\.[^"]+)"/g))
    sourcesOf(join(dirname(file), path), found);
  return found;
}

function loads(entry) {
  const text = [...sourcesOf(join(ROOT, "dist", entry)).values()].join("\n");
  return { server: /class HubServer|HubServer = class/.test(text), ws: /(from |import |require\()"ws"/.test(text) };
}

test.each(["js", "cjs"])("hubwire/feeds and hubwire/redis load neither the server nor ws (%s)", (extension) => {
  expect(loads(`index.${extension}`)).toEqual({ server: true, ws: true });
  for (const name of ["feeds", "redis"]) expect(loads(`${name}.${extension}`)).toEqual({ server: false, ws: false });
});
