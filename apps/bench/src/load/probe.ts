// One client in a thread of its own. It calls on a timer, whether or not the last answer has come, so a stall counts
// for every call that it delays.
import { parentPort, workerData } from "node:worker_threads";
import { noteOf } from "../workloads.ts";
import { Client } from "./client.ts";
import { DIALECTS } from "./dialects.ts";

const PERIOD_MS = 5;

const dialect = (workerData.isSocketIo ? DIALECTS.socketIo : DIALECTS.signalR).json;
const client = await new Client(dialect).open(workerData.port);
const call = client.prepare(dialect.call("echo", [noteOf()], "invoke"));
const sentAt: number[] = [];
const waitsMs: number[] = [];

client.onNotes = (count) => {
  for (const time of sentAt.splice(0, count)) waitsMs.push(performance.now() - time);
};
setInterval(() => {
  sentAt.push(performance.now());
  client.write(call);
}, PERIOD_MS);
parentPort?.on("message", () => {
  const unanswered = sentAt.map((time) => performance.now() - time);
  parentPort?.postMessage([...waitsMs.splice(0), ...unanswered]);
});
