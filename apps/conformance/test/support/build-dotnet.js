import { execFileSync } from "node:child_process";
import { CLIENT_VERSIONS, DOTNET } from "./dotnet.js";

function build(project, variant = "", ...properties) {
  const flags = [
    "--configuration=Release",
    `--output=bin/${project}${variant}`,
    "--verbosity=quiet",
    "--disable-build-servers",
  ];
  execFileSync("dotnet", ["build", project, ...flags, ...properties], { cwd: DOTNET, stdio: "inherit" });
}

build("Server");
for (const version of CLIENT_VERSIONS) build("Client", version, `-property:SignalRVersion=${version}`);
build("ClassicClient");
