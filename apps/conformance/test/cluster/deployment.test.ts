import { cpSync, existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { follow, submit } from "hubwire/client";
import { expect, onTestFinished, test } from "vitest";
import { connect, PAIRS } from "../support/clients.js";
import { freePort, ROOT, run, startDemoCluster, tempFolder } from "../support/processes.js";
import { SLOW } from "../support/tags.js";
import { findTool, lacks } from "../support/tools.js";

async function expectSuccess(child) {
  expect({ code: await child.exited, output: child.output }).toMatchObject({ code: 0 });
  return child.output;
}

test.skipIf(lacks("docker-compose"))(
  "docker-compose accepts the file: only nginx has a port, and Redis a volume",
  async () => {
    const config = await expectSuccess(run(findTool("docker-compose"), ["config"], { cwd: ROOT }));
    const services = config.split(/^ {2}(?=\w+:$)/m);
    expect(services.filter((service) => service.includes("ports:")).map((service) => service.split(":")[0])).toEqual([
      "nginx",
    ]);
    expect(services.find((service) => service.startsWith("redis:"))).toMatch(
      /--appendonly\s+- ['"]yes[\s\S]*redis-data[\s\S]*\/data/,
    );
    expect(services.find((service) => service.startsWith("hub:"))).toMatch(/replicas: 3/);
    expect(services.find((service) => service.startsWith("nginx:"))).toMatch(
      /hub:\s+condition: service_healthy[\s\S]*max_fails=0[\s\S]*stop_signal: SIGTERM/,
    );
    const template = readFileSync(join(ROOT, "deploy/nginx.conf.template"), "utf8");
    for (const [, name] of template.matchAll(/\$\{(\w+)\}/g)) expect(config).toContain(`${name}:`);
  },
);

test.for([
  ["healthy", 0, ["stop old1", "rm old1", "stop old2", "rm old2"]],
  ["unhealthy", 1, ["rm --force new1", "rm --force new2", "rm --force new3"]],
])("the rolling update stops no old replica before the new ones are known to be %s", async ([state, code, rest]) => {
  const folder = tempFolder();
  const standIn = `#!/bin/sh
    [ "$2" = ps ] || echo "$*" >> ${folder}/calls
    case "$2" in
      ps) echo old1; echo old2; if grep -qs " up " ${folder}/calls; then echo new1; echo new2; echo new3; fi ;;
      --format) echo healthy; echo ${state}; echo healthy ;;
    esac`;
  writeFileSync(join(folder, "docker"), standIn, { mode: 0o755 });
  const update = run(join(ROOT, "deploy/rolling-update.sh"), [], { env: { PATH: `${folder}:${process.env.PATH}` } });
  expect(await update.exited).toBe(code);
  expect(readFileSync(join(folder, "calls"), "utf8").trim().split("\n")).toEqual([
    "compose build hub",
    "compose up --detach --no-deps --no-recreate --scale hub=5 hub",
    "inspect --format {{.State.Health.Status}} new1 new2 new3",
    ...rest,
  ]);
});

test("the Dockerfile's own commands build, start, pass the health check and drain", {
  ...SLOW,
  timeout: 240_000,
}, async () => {
  const ignored = readFileSync(join(ROOT, ".dockerignore"), "utf8").replaceAll("**/", "").split("\n");
  const filter = (path) => !ignored.includes(basename(path));
  const env = { PORT: await freePort(), REDIS_URL: "" };
  const stages = [];
  const final = {};
  for (const line of readFileSync(join(ROOT, "Dockerfile"), "utf8").split("\n")) {
    const [instruction, ...words] = line.split(" ");
    const cwd = stages.at(-1);
    if (instruction === "FROM") stages.push(tempFolder());
    else if (instruction === "RUN") await expectSuccess(run("sh", ["-c", words.join(" ")], { cwd }));
    else if (instruction === "ENV") Object.assign(env, Object.fromEntries([words[0].split("=")]));
    else if (instruction !== "COPY")
      final[instruction] = line.includes("[") ? JSON.parse(line.slice(line.indexOf("["))) : words[0];
    else if (words[0] === "--from=build") {
      cpSync(join(stages[0], relative("/repo", words[1])), cwd, { recursive: true, verbatimSymlinks: true });
    } else {
      for (const source of words.slice(0, -1)) {
        const target = join(cwd, words.at(-1), statSync(join(ROOT, source)).isFile() ? source : "");
        cpSync(join(ROOT, source), target, { recursive: true, filter });
      }
    }
  }
  const cwd = stages.at(-1);
  // The image has nothing of the first stage, so a link into it must not be what makes the app work.
  await expectSuccess(run("rm", ["-rf", stages[0]]));
  expect([final.USER, existsSync(join(cwd, "node_modules/tsdown"))]).toEqual(["node", false]);

  const app = run(final.CMD[0], final.CMD.slice(1), { cwd, env });
  await app.printed(/http:/);
  await expectSuccess(run(final.HEALTHCHECK[0], final.HEALTHCHECK.slice(1), { cwd, env }));
  const client = await joinDemo(`http://127.0.0.1:${env.PORT}`, PAIRS[0], "ann");
  const reconnecting = new Promise((resolve) => client.onreconnecting(resolve));
  expect(await app.stop("SIGTERM")).toBe(0);
  expect((await reconnecting)?.message ?? "told to reconnect").not.toContain("1006");
});

/** A client of the demo's chat that follows and speaks as the page does. */
async function joinDemo(origin, pair, name) {
  const signIn = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify({ name }) };
  const { token } = await (await fetch(`${origin}/sign-in`, signIn)).json();
  const configure = (builder) => builder.withAutomaticReconnect([0, 200, 500, 1000, 2000, 5000]);
  const client = await connect(`${origin}/chat`, { ...pair, token, configure });
  const heard = [];
  const hear = (text) => {
    heard.push(text);
    client.inbox.push(text);
  };
  const following = follow(client, "watch", ["general", 1], {
    onItem: ({ text }) => hear(text),
    onGap: () => hear("gap"),
  });
  onTestFinished(() => following.stop());
  await expect.poll(() => following.position).toBeDefined();
  const say = (text) => submit(client, "say", ["general", { id: crypto.randomUUID().replaceAll("-", ""), text }]);
  return Object.assign(client, { heard, say });
}

test.skipIf(lacks("nginx"))(
  "behind nginx, all pairs chat and miss nothing in a rolling restart",
  { timeout: 90_000 },
  async () => {
    const cluster = await startDemoCluster();
    const clients = await Promise.all(
      [...PAIRS, ...PAIRS].map((pair, n) => joinDemo(cluster.origin, pair, `user${n}`)),
    );
    const expectAllChatting = async (round) => {
      for (const [n, sender] of clients.entries()) {
        await sender.say(`${round} ${n}`);
        for (const client of clients) await client.inbox.until(`${round} ${n}`);
      }
    };
    await expectAllChatting("before");

    // The demo refuses this token. nginx must not, whether it comes in a header or in the URL.
    const token = "x".repeat(9 * 1024);
    const negotiate = `${cluster.origin}/chat/negotiate`;
    const headers = { Authorization: `Bearer ${token}` };
    expect((await fetch(negotiate, { method: "POST", headers })).status).toBe(401);
    expect((await fetch(`${negotiate}?access_token=${token}`, { method: "POST" })).status).toBe(401);

    const before = clients.map((client) => client.connectionId);
    const [sent, probes] = [[], []];
    const traffic = setInterval(() => {
      for (const client of clients) sent.push(client.say(`traffic ${sent.length}`));
      probes.push(fetch(`${cluster.origin}/live/negotiate`, { method: "POST" }).then(({ status }) => status));
    }, 100);
    cluster.kill("SIGHUP");
    await cluster.printed(/Deployed. Running: node-4, node-5, node-6/).finally(() => clearInterval(traffic));
    await Promise.all(sent);
    expect(new Set(await Promise.all(probes))).toEqual(new Set([200]));
    await expectAllChatting("after");
    expect(clients.filter((client) => before.includes(client.connectionId))).toEqual([]);
    const [{ heard }] = clients;
    expect(heard).not.toContain("gap");
    expect(heard.filter((text) => text.startsWith("traffic"))).toHaveLength(sent.length);
    expect(new Set(heard).size).toBe(heard.length);
    for (const client of clients) await expect.poll(() => client.heard).toEqual(heard);
  },
);
