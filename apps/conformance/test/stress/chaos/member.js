import { fileURLToPath } from "node:url";
import { HttpTransportType, HubConnectionBuilder, LogLevel } from "@microsoft/signalr";
import { run } from "../../support/processes.js";
import { Tally } from "../../support/tally.js";

const SCRIPT = fileURLToPath(new URL("node.js", import.meta.url));

async function join(client) {
  const joined = new Promise((resolve) => client.on("joined", () => resolve()));
  await client.start();
  await joined;
}

/** A node in a process of its own, a client of that node, and what the two have seen in the current round. */
export class Member {
  isKilled = false;
  /** The last round for which the node said that it has stopped sending and that its link is up. */
  finishedRound = undefined;

  constructor(settings, { note, onGap, onDone }) {
    this.name = settings.name;
    this.beginRound(0);
    this.process = run(process.execPath, [SCRIPT, JSON.stringify(settings)], {
      stdio: ["ignore", "pipe", "pipe", "ipc"],
      onDone,
    });
    this.process.exited.then((how) => {
      if (!this.isKilled) this.failure = `${this.name} ended by itself (${how}):\n${this.process.output}`;
    });
    const handlers = {
      log: ({ line }) => note(`${this.name}: ${line}`),
      sent: ({ sent }) => {
        this.sent = sent;
      },
      finished: ({ round, isUp }) => {
        if (isUp) this.finishedRound = round;
      },
      gap: ({ repaired }) => {
        note(`${this.name}: onBackplaneGap({ repaired: ${repaired} })`);
        if (!repaired) this.lastGapAt = Date.now();
        onGap(repaired);
      },
    };
    this.process.on("message", (message) => handlers[message.kind](message));
  }

  async connect() {
    [, this.port] = await this.process.printed(/listening on (\d+)/);
    this.client = this.#clientOf("ann");
    this.client.on("numbered", (round, sender, number) => {
      if (round === this.round) this.tallyOf(sender).add(number);
      else if (this.round > this.firstRound) this.failure = `${this.name} got a message of round ${round} too late.`;
    });
    this.client.on("finished", (round, sender) => {
      if (round === this.round) this.finishedSenders.add(sender);
    });
    this.client.onclose((error) => {
      if (!this.isKilled) this.failure ??= `The client of ${this.name} was closed: ${error}`;
    });
    await join(this.client);
  }

  /** A second client, for some node to disconnect in this round. */
  async admitGuest() {
    await this.guest?.stop();
    this.guest = this.#clientOf(`guest-${this.round}`);
    await join(this.guest);
  }

  #clientOf(user) {
    const options = { transport: HttpTransportType.WebSockets, accessTokenFactory: () => user };
    const client = new HubConnectionBuilder()
      .withUrl(`http://127.0.0.1:${this.port}/hub`, options)
      .withServerTimeout(120_000)
      .configureLogging(LogLevel.None)
      .build();
    client.on("secret", (target) => void this.secrets.push(target));
    return client;
  }

  beginRound(round) {
    this.firstRound ||= round;
    Object.assign(this, { round, sent: 0, lastGapAt: 0, secrets: [], tallies: new Map(), finishedSenders: new Set() });
  }

  tallyOf(sender) {
    if (!this.tallies.has(sender)) this.tallies.set(sender, new Tally());
    return this.tallies.get(sender);
  }

  order(kind, body) {
    if (this.process.connected) this.process.send({ kind, round: this.round, ...body });
  }

  kill() {
    this.isKilled = true;
    return this.process.stop();
  }
}
