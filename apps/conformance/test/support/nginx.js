import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { freePort, run, tempFolder, untilListening } from "./processes.js";
import { findTool } from "./tools.js";

/** nginx in front of one origin, with its default buffering and with gzip for everything. */
export async function behindNginx(origin) {
  const folder = tempFolder();
  const port = await freePort();
  const temp = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((kind) => `${kind}_temp_path ${folder};`);
  writeFileSync(
    join(folder, "nginx.conf"),
    `daemon off; master_process off; pid nginx.pid; events {}
     http {
       access_log off; gzip on; gzip_types *; ${temp.join(" ")}
       server { listen 127.0.0.1:${port}; location / { proxy_pass ${origin}; proxy_http_version 1.1; } }
     }`,
  );
  run(findTool("nginx"), ["-p", folder, "-c", "nginx.conf", "-e", "stderr"]);
  await untilListening(port);
  return `http://127.0.0.1:${port}`;
}
