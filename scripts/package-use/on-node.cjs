const assert = require("node:assert");
const { paths, zods } = require("./plan.json");
const callHub = require("./use.cjs");

async function main() {
  for (const path of paths) {
    const [required, imported] = [require(path), await import(path)];
    assert.notDeepEqual(Object.keys(required), [], `${path} exports nothing`);
    for (const name of Object.keys(required))
      assert.ok(required[name] === imported[name], `Node loads two copies of ${path}`);
  }
  for (const zod of zods) await callHub(zod);
}
main();
