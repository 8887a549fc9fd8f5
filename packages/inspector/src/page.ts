/** The page's files, by name. */
export const ASSETS: Readonly<Record<string, { type: string; body: string }>> = {
  "index.html": {
    type: "text/html; charset=utf-8",
    body: '<!doctype html><title>Hubwire</title><a href="asyncapi.json">The AsyncAPI document</a>',
  },
};
