import { expect, test } from "vitest";
import { generate, mapOddHub, storeHubs } from "../support/contracts.js";
import { DOTNET, runDotnet } from "../support/dotnet.js";
import { run, tempFolder } from "../support/processes.js";
import { createHubs } from "../support/server.js";

const SEEN = {
  echo: {
    id: "0f8fad5b-d9cb-469f-a165-70867728950e",
    serial: 2 ** 63,
    placedAt: "2026-01-02T03:04:05.678Z",
    shippedAt: null,
    label: "Af8=",
    status: "open",
    lines: [{ article: "tea", quantity: 2 }],
    stock: { Tea: { onShelf: 5_000_000_000 } },
    byShelf: { 3: "tea" },
    tags: ["gift"],
    payment: { kind: "cash", change: 0.5 },
  },
  small: 7,
  isWhole: true,
  prices: [4.5, 9],
  found: [null, { article: "jam", quantity: 1 }],
  grown: { name: "root", children: [{ name: "leaf", children: [] }] },
  shipped: true,
  pushed: ["tea True", "closing"],
  patched: { name: "n", limit: 20, change: { kind: "note", note: null }, tick: { e: "trade", E: 1 } },
  count: [1, 2, 3],
  sum: 4,
  watched: ["start", "tea", "live"],
  entered: "here",
};

test.for([false, true])(
  "the generated C# builds with no warning, and works over both protocols (pascalCaseForDotNet: %s)",
  { timeout: 240_000 },
  async (pascalCaseForDotNet) => {
    const [folder, hubs, odd] = [tempFolder(), storeHubs({ pascalCaseForDotNet }), createHubs()];
    const seed = Number(process.env.SEED ?? 0) + (pascalCaseForDotNet ? 3 : 1);
    mapOddHub(mapOddHub(odd, seed, 60), seed + 1, 60, { pascalCaseForDotNet });
    expect(await generate(hubs, folder, "--csharp", "Store.cs", "--namespace", "Shop.Hubs")).toMatchObject({ code: 0 });
    expect(await generate(odd, folder, "--csharp", "Odd.cs")).toMatchObject({ code: 0 });
    const flags = [
      "--output=bin/GeneratedClient",
      `-property:Generated=${folder}`,
      "--verbosity=quiet",
      "--disable-build-servers",
    ];
    const build = run("dotnet", ["build", "GeneratedClient", ...flags], { cwd: DOTNET });
    expect(await build.exited, build.output.slice(0, 5000)).toBe(0);

    const { port } = (await hubs.listen(0, "127.0.0.1")).address();
    for (const protocol of ["json", "messagepack"]) {
      const client = runDotnet("GeneratedClient", "", [`http://127.0.0.1:${port}/store`, protocol]);
      expect(await client.exited, client.output).toBe(0);
      expect(JSON.parse(client.output), protocol).toEqual(SEEN);
    }
  },
);
