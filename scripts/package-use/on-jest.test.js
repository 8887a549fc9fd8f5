const { paths, zods } = require("./plan.json");
const callHub = require("./use.cjs");

test.each(paths)("%s loads", (path) => expect(Object.keys(require(path))).not.toEqual([]));
test.each(zods)("a signed-in client calls a hub whose schemas come from %s", (zod) => callHub(zod), 60_000);
