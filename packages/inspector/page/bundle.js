// A build plugin that turns this folder into strings, so that the package serves the page without reading a file.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const MODULE = "virtual:inspector-page";
const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const read = (path) => readFileSync(path, "utf8");

/** A comment with the licence of each package that the script contains. */
function licenceNotices(moduleIds) {
  const folders = new Set(moduleIds.flatMap((id) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license, author } = JSON.parse(read(join(folder, "package.json")));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? read(join(folder, file)).trim() : `By ${author}.`}`;
  });
  return `/*! This script contains these packages.\n\n${notices.join("\n\n\n")}\n*/\n`;
}

async function bundleScript(rolldown) {
  const bundle = await rolldown({ input: here("app.tsx"), platform: "browser", tsconfig: here("tsconfig.json") });
  const [script] = (await bundle.generate({ minify: true }).finally(() => bundle.close())).output;
  return licenceNotices(script.moduleIds) + script.code;
}

/** `rolldown` is the bundler's function of that name. */
export function inspectorPage(rolldown) {
  return {
    name: "inspector-page",
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : null),
    async load(id) {
      if (id !== `\0${MODULE}`) return null;
      const parts = {
        html: read(here("index.html")),
        css: read(here("app.css")),
        script: await bundleScript(rolldown),
      };
      return Object.entries(parts)
        .map(([name, text]) => `export const ${name} = ${JSON.stringify(text)};`)
        .join("\n");
    },
  };
}
