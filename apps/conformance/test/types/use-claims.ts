// Compiled beside claims.ts, never run. Each line marked as an error fails the test if it compiles.
import { Hub, type HubItems, HubServer, method, type User } from "hubwire";
import { jwtBearer } from "hubwire/jwt";

type Role = "admin" | "member" | undefined;
const isAdmin = (role: Role) => role === "admin";

export const declared: [User["role"], HubItems["room"]] = ["admin", "lobby"];
// @ts-expect-error: no such role
export const stranger: User = { role: "owner" };

class RoomHub extends Hub {
  static authorize = (user: User) => isAdmin(user.role);
  static methods = { move: method().authorize((user) => isAdmin(user.role)) };

  move(): [string | undefined, Map<unknown, unknown>] {
    const { items, user } = this.context;
    isAdmin(user?.role);
    items.set("room", "lobby").set(Symbol(), 1).set("other", 2);
    // @ts-expect-error: a room is a string
    items.set("room", 1);
    // @ts-expect-error: the key may not be set yet
    items.get("room").length;
    // @ts-expect-error: a key that is not declared holds unknown
    items.get("other")?.toFixed();
    return [items.get("room"), items];
  }
}

const authenticate = jwtBearer({ secret: "" });
export const roleOf = async (req: Parameters<typeof authenticate>[0]): Promise<Role> => (await authenticate(req))?.role;

const hubs = new HubServer({ authenticate, userId: (user) => user.role });
hubs.map("/rooms", RoomHub, { filters: [(call, next) => call.context.items.get("room")?.length && next()] });
hubs.mapConnection("/raw", {}, { authorize: (user) => isAdmin(user.role) });
