export default {
  entry: ["src/main.ts", "src/load/{probe,subscriber}.ts", "src/servers/{hubwire,socket-io,floor}.ts"],
  platform: "node",
  fixedExtension: false,
  dts: false,
};
