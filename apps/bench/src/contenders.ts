import { type ChildProcess, execFileSync, spawn, spawnSync } from "node:child_process";
import { on, once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { setTimeout as delay } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { DIALECTS } from "./load/dialects.ts";

/** "Earlier" is the commit of Hubwire that `--against` names. */
export const NAMES = ["Hubwire", "Earlier", "Socket.IO", "ASP.NET Core", "Floor"] as const;
export type Name = (typeof NAMES)[number];

export const inApp = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));
export const onNode = (script: string): string[] => [process.execPath, "--expose-gc", inApp(`dist/${script}.js`)];

export const CORES = { servers: "0", load: "1" };

const COMMANDS: Record<Name, string[]> = {
  Hubwire: onNode("servers/hubwire"),
  Earlier: onNode("../.scratch/earlier/servers/hubwire"),
  "Socket.IO": onNode("servers/socket-io"),
  // On one core, .NET waits ten times as long before it optimises hot code.
  "ASP.NET Core": ["env", "DOTNET_TC_DelaySingleProcMultiplier=1", "dotnet", inApp("dotnet/bin/out/Bench.dll")],
  Floor: onNode("servers/floor"),
};

export function isInstalled(program: string): boolean {
  return spawnSync(program, ["--version"]).status === 0;
}

export function buildAspNet(): void {
  const flags = ["--configuration=Release", "--output=bin/out", "--verbosity=quiet", "--disable-build-servers"];
  execFileSync("dotnet", ["build", ...flags], { cwd: inApp("dotnet"), stdio: ["ignore", "ignore", "inherit"] });
}

export function dialectsOf(name: Name): typeof DIALECTS.signalR {
  return name === "Socket.IO" ? DIALECTS.socketIo : DIALECTS.signalR;
}

const children = new Set<ChildProcess>();
process.on("exit", () => {
  for (const child of children) child.kill("SIGKILL");
});

/** A process on one core, and what Linux knows of it. */
export class Pinned {
  port = 0;
  private heapPort = 0;
  private readonly child;
  private readonly threadNanos = new Map<string, number>();

  constructor(command: string[], env: Record<string, string> = {}, core: keyof typeof CORES = "servers") {
    this.child = spawn("taskset", ["-c", CORES[core], ...command], {
      env: { ...process.env, ...env },
      stdio: ["ignore", "pipe", "inherit"],
    });
    children.add(this.child);
  }

  static async server(name: Name, env?: Record<string, string>): Promise<Pinned> {
    const server = new Pinned(COMMANDS[name], env);
    const [port, heapPort = port] = (await server.printed(/^\d+( \d+)?/)).split(" ");
    server.port = Number(port);
    server.heapPort = Number(heapPort);
    return server;
  }

  /** User plus system time of all threads, in microseconds. .NET retires threads, whose time must stay counted. */
  get cpuMicros(): number {
    const tasks = `/proc/${this.child.pid}/task`;
    for (const task of readdirSync(tasks)) {
      try {
        this.threadNanos.set(task, Number.parseInt(readFileSync(`${tasks}/${task}/schedstat`, "utf8"), 10));
      } catch {
        // The thread has just ended, and its last reading stands.
      }
    }
    return [...this.threadNanos.values()].reduce((total, value) => total + value, 0) / 1000;
  }

  async memory(): Promise<{ heap: number; resident: number }> {
    const heap = Number(await (await fetch(`http://127.0.0.1:${this.heapPort}/heap`)).text());
    const status = readFileSync(`/proc/${this.child.pid}/status`, "utf8");
    return { heap, resident: 1024 * Number(/VmRSS:\s*(\d+)/.exec(status)?.[1]) };
  }

  /** Waits until the process has finished with the connections that were dropped. */
  async untilQuiet(): Promise<void> {
    for (let before = 0, tries = 0; this.cpuMicros - before > 5000 && tries < 200; tries++) {
      before = this.cpuMicros;
      await delay(50);
    }
  }

  async printed(pattern: RegExp): Promise<string> {
    for await (const [chunk] of on(this.child.stdout, "data", { close: ["end"] })) {
      const match = pattern.exec(String(chunk));
      if (match) return match[0];
    }
    throw new Error(`This ended before it was ready. Has it been built? ${this.child.spawnargs.join(" ")}`);
  }

  async stop(): Promise<void> {
    children.delete(this.child);
    this.child.kill("SIGKILL");
    await once(this.child, "exit");
  }
}
