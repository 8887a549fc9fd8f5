import { defineConfig } from "tsdown";

// Each file in src/ is one import path of the published package.
export default defineConfig({
  entry: ["src/*.ts"],
  platform: "node",
  target: "node20.19",
  fixedExtension: false,
  dts: true,
});
