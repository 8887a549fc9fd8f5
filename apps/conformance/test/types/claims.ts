// Compiled beside use-claims.ts, as an ES module and as CommonJS.
import "hubwire";

declare module "hubwire" {
  interface User {
    role?: "admin" | "member";
  }
  interface HubItems {
    room: string;
  }
}
