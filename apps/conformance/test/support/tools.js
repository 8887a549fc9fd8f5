import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";

/** The programs that tests start. Debian has a package of each name. */
export const TOOLS = ["redis-server", "nginx", "chromium", "docker-compose", "curl", "python3"];

/** The program's full path, or undefined. Debian keeps nginx in sbin, which a user's PATH lacks. */
export function findTool(name) {
  return [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"]
    .map((folder) => join(folder, name))
    .find((path) => {
      try {
        accessSync(path, constants.X_OK);
        return true;
      } catch {
        return false;
      }
    });
}

export const lacks = (...names) => names.some((name) => !findTool(name));
