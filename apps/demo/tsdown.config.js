export default { entry: ["src/main.ts"], platform: "node", fixedExtension: false, dts: false, logLevel: "warn" };
