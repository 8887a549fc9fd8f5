// pnpm bench [--quick] [--against <commit>] [--node 26] [--write]
//            [--only <pattern>] [--without <names>] [--runs 21] [--seconds 0.4]
import { parseArgs } from "node:util";

const { values } = parseArgs({
  options: {
    node: { type: "string" },
    only: { type: "string", default: "" },
    without: { type: "string", default: "" },
    runs: { type: "string" },
    seconds: { type: "string", default: "0.4" },
    against: { type: "string" },
    quick: { type: "boolean", default: false },
    write: { type: "boolean", default: false },
  },
});

export function stop(why: string): never {
  console.error(why);
  process.exit(1);
}

const { runs = values.quick ? "11" : "21", seconds, against, only, without, quick, write } = values;
if (!/^[1-9]\d*$/.test(runs)) stop("--runs takes a whole number above 0.");
if (!(Number(seconds) > 0)) stop("--seconds takes a number above 0.");
if (against === "") stop("--against takes a commit, such as main.");
if (/Hubwire|Earlier/.test(without)) stop("--without takes Socket.IO, ASP.NET Core or Floor.");
if (write && (quick || only + without)) stop("--write needs a whole run.");

export const flags = { ...values, runs };
