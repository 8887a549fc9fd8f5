import { mkdir, readFile, writeFile } from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { parseArgs } from "node:util";
import { csharpFile, isNamespace } from "./csharp.ts";
import { readHubs } from "./document.ts";
import { Mistake } from "./mistake.ts";
import { loadDocument } from "./source.ts";
import { typeScriptFile } from "./typescript.ts";

const HELP = `Usage: hubwire generate <file or URL> [options]

Writes typed clients from the AsyncAPI document of a Hubwire server, as asyncApi(hubs) or the inspector gives it.

  --ts <file>          Write the types that typed() from hubwire/client takes
  --csharp <file>      Write a class for each hub, over Microsoft's HubConnection
  --namespace <name>   The namespace of the C# file. Default: Hubs
  --header <header>    Send this with the request for a URL, as "Name: value". It may be repeated
  --check              Write nothing, and fail if a file is out of date
  -h, --help           Show this text

The exit code is 0 for success, 1 if --check has found a file out of date, and 2 for any other failure.`;

const OPTIONS = {
  ts: { type: "string" },
  csharp: { type: "string" },
  namespace: { type: "string", default: "Hubs" },
  header: { type: "string", multiple: true },
  check: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

/** Gives the exit code. */
export async function runCommand(args: string[]): Promise<number> {
  try {
    return await generate(args);
  } catch (error) {
    // Node's own errors, such as for an unknown option or a folder that is read-only, have a code and say enough.
    const isPlain = error instanceof Mistake || typeof Object(error).code === "string";
    console.error(isPlain ? `hubwire: ${(error as Error).message.replace(/\p{Cc}/gu, " ")}` : error);
    return 2;
  }
}

async function generate(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const { ts, csharp, namespace, header = [], check, help } = values;
  const [command, source, ...extra] = positionals;
  if (help) {
    console.log(HELP);
    return 0;
  }
  if (command !== "generate") throw new Mistake("The only command is generate. See hubwire --help.");
  if (!source || extra.length > 0)
    throw new Mistake("Name one AsyncAPI document, as a file or a URL. See hubwire --help.");
  if (!ts && !csharp) throw new Mistake("Say what to write, with --ts <file> or --csharp <file>.");
  const paths = [source, ts, csharp].flatMap((path) => (path ? resolve(path) : []));
  if (new Set(paths).size < paths.length) throw new Mistake("The document, --ts and --csharp must be different files.");
  if (!isNamespace(namespace)) throw new Mistake("--namespace takes a C# name, such as Shop.Hubs.");

  const contract = readHubs(await loadDocument(source, header));
  // Both are made before either is written, so that a failure leaves no half.
  const files = new Map<string, string>();
  if (ts) files.set(ts, typeScriptFile(contract));
  if (csharp) files.set(csharp, csharpFile(contract, namespace));
  let exitCode = 0;
  for (const [path, text] of files) {
    // Git may have changed the line endings.
    const isCurrent = (await readFile(path, "utf8").catch(() => "")).replaceAll("\r\n", "\n") === text;
    if (isCurrent) console.log(`${path} is up to date.`);
    else if (check) {
      console.error(`${path} is out of date. Run the same command without --check.`);
      exitCode = 1;
    } else {
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, text);
      console.log(`Wrote ${path}.`);
    }
  }
  return exitCode;
}
