import { css, html, script } from "virtual:inspector-page";

/** The page's files, by name. */
export const ASSETS: Readonly<Record<string, { type: string; body: string }>> = {
  "index.html": { type: "text/html; charset=utf-8", body: html },
  "app.js": { type: "text/javascript; charset=utf-8", body: script },
  "app.css": { type: "text/css; charset=utf-8", body: css },
};
