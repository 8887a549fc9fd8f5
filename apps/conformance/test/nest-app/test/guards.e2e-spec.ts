import type { IncomingMessage } from "node:http";
import {
  type CanActivate,
  type ExecutionContext,
  type INestApplication,
  Inject,
  Injectable,
  Module,
  Scope,
  SetMetadata,
  UnauthorizedException,
  UseGuards,
} from "@nestjs/common";
import { REQUEST, Reflector } from "@nestjs/core";
import { ExpressAdapter } from "@nestjs/platform-express";
import { FastifyAdapter } from "@nestjs/platform-fastify";
import { accessToken, Hub, HubServer, method } from "hubwire";
import { HubwireModule } from "hubwire/nest";
import { NEVER, of, startWith } from "rxjs";
import { connect, start, TRANSPORTS } from "./support";

type Request = {
  headers: Record<string, string>;
  params: Record<string, string>;
  user?: { sub: string };
  region?: string;
};
const requestIn = (context: ExecutionContext) => context.switchToHttp().getRequest<Request>();

@Injectable()
class Roles {
  readonly byUser = new Map([
    ["ann", ["member", "admin"]],
    ["bob", ["member"]],
  ]);
}

@Injectable()
class SignInGuard implements CanActivate {
  canActivate(context: ExecutionContext) {
    const request = requestIn(context);
    const sub = request.headers.authorization?.slice("Bearer ".length);
    if (!sub) throw new UnauthorizedException();
    request.user = { sub };
    return true;
  }
}

@Injectable()
class RoleGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly roles: Roles,
  ) {}

  canActivate(context: ExecutionContext) {
    const role = this.reflector.getAllAndOverride<string>("role", [context.getHandler(), context.getClass()]);
    return of(this.roles.byUser.get(requestIn(context).user?.sub ?? "")?.includes(role) === true);
  }
}

@Injectable()
class OnceGuard implements CanActivate {
  private calls = 0;

  canActivate() {
    return ++this.calls === 1;
  }
}

@Injectable({ scope: Scope.TRANSIENT })
class Log {
  readonly lines: string[] = [];
}

@Injectable({ scope: Scope.REQUEST })
class Visitor {
  readonly tenant: string;

  constructor(@Inject(REQUEST) readonly request: Request) {
    this.tenant = request.params.tenant.toUpperCase();
  }
}

@Injectable()
@UseGuards(SignInGuard, RoleGuard)
@SetMetadata("role", "member")
class ClubHub extends Hub {
  static methods = { whoAmI: method(), wipe: method(), once: method(), broken: method(), audit: method().streams() };

  constructor(
    private readonly visitor: Visitor,
    private readonly log: Log,
  ) {
    super();
  }

  whoAmI() {
    const { tenant, request } = this.visitor;
    return [tenant, request.user?.sub, request.region, this.log.lines.push("asked")];
  }

  @SetMetadata("role", "admin")
  wipe() {
    return "wiped";
  }

  @UseGuards(OnceGuard)
  once() {}

  @UseGuards({ canActivate: () => Promise.reject(new Error("The database is down.")) })
  broken() {}

  @SetMetadata("role", "admin")
  audit() {
    return NEVER.pipe(startWith("begun"));
  }
}

const HOSTS = {
  Express: [
    () => new ExpressAdapter(),
    (app: INestApplication) =>
      app.use((req: Request, _: unknown, next: () => void) => {
        req.region = "north";
        next();
      }),
  ],
  Fastify: [
    () => new FastifyAdapter({ forceCloseConnections: true }),
    (app: INestApplication) =>
      app
        .getHttpAdapter()
        .getInstance()
        .addHook("onRequest", async (req: Request) => {
          req.region = "north";
        }),
  ],
} as const;

describe.each(Object.entries(HOSTS))("on %s", (_name, [makeAdapter, addMiddleware]) => {
  async function club() {
    const authenticate = (req: IncomingMessage) => ({ sub: accessToken(req) });
    const imports = [HubwireModule.forRoot({ authenticate }), HubwireModule.forFeature({ "/t/:tenant": ClubHub })];
    const { app, origin } = await start(
      { imports, providers: [Roles, Visitor, Log, OnceGuard] },
      makeAdapter(),
      (app) => {
        app.useLogger(false);
        addMiddleware(app);
      },
    );
    return { app, url: `${origin}/t/acme` };
  }

  it.each(TRANSPORTS)("guards decide who connects and who calls, over %s", async (transport) => {
    const { url } = await club();
    for (const token of ["", "eve"]) await expect(connect(url, token, transport)).rejects.toThrow("403");
    const [ann, bob] = [await connect(url, "ann", transport), await connect(url, "bob", transport)];
    expect(await ann.invoke("wipe")).toBe("wiped");
    await bob.invoke("once");
    for (const name of ["wipe", "once", "broken"]) await expect(bob.invoke(name)).rejects.toThrow("unauthorized");
    for (const _ of [1, 2]) expect(await bob.invoke("whoAmI")).toEqual(["ACME", "bob", "north", 1]);
  });

  it("runs the guards again for the request that opens the transport", async () => {
    const { app, url } = await club();
    const headers = { authorization: "Bearer bob" };
    const { connectionToken } = await (
      await fetch(`${url}/negotiate?negotiateVersion=1`, { method: "POST", headers })
    ).json();
    app.get(Roles).byUser.delete("bob");
    const address = `${url}?id=${connectionToken}`;
    const events = await fetch(address, { headers: { ...headers, accept: "text/event-stream" } });
    await fetch(address, { method: "POST", headers, body: '{"protocol":"json","version":1}\x1e' });
    expect(await events.text()).toContain("not allowed here");
  });

  it("runs the guards again at reauthorize", async () => {
    const { app, url } = await club();
    const ann = await connect(url);
    const closed = new Promise((resolve) => ann.onclose(resolve));
    const ended = new Promise((error) => {
      const demote = () => app.get(Roles).byUser.set("ann", ["member"]) && app.get(HubServer).reauthorize("ann");
      ann.stream("audit").subscribe({ next: demote, error, complete() {} });
    });
    expect(`${await ended}`).toContain("unauthorized");
    app.get(Roles).byUser.delete("ann");
    await app.get(HubServer).reauthorize("ann");
    expect(`${await closed}`).toContain("not allowed here");
  });
});

it("does not start without a guard's dependency", async () => {
  const imports = [HubwireModule.forRoot(), HubwireModule.forFeature({ "/club": ClubHub })];
  await expect(start({ imports, providers: [Visitor, Log] })).rejects.toThrow("dependencies of the RoleGuard");
});

@Injectable()
class KeyGuard implements CanActivate {
  constructor(@Inject("key") private readonly key: string) {}

  canActivate(context: ExecutionContext) {
    const request = requestIn(context);
    request.user = { ...request.user } as Request["user"];
    return (request.user as { key?: string }).key === this.key;
  }
}

@Injectable()
class VaultHub extends Hub {
  static methods = { open: method() };

  @UseGuards(KeyGuard)
  open() {}
}

it("takes a guard from the hub's own module, and shows it the claims of a newer token", async () => {
  @Module({ providers: [KeyGuard, { provide: "key", useValue: "other" }] })
  class Unrelated {}
  let token = "1:own";
  const authenticate = () => ({ sub: "ann", iat: Number.parseInt(token, 10), key: token.slice(2) });
  const imports = [
    Unrelated,
    HubwireModule.forRoot({ authenticate }),
    HubwireModule.forFeature({ "/vault": VaultHub }),
  ];
  const { origin } = await start({ imports, providers: [{ provide: "key", useValue: "own" }] });
  const ann = await connect(`${origin}/vault`, "ann", "LongPolling");
  await ann.invoke("open");
  token = "2:other";
  // The answer to this call ends the poll, and the next one brings the token.
  await ann.invoke("open").catch(() => {});
  await ann.invoke("open").catch(() => {});
  await expect(ann.invoke("open")).rejects.toThrow("unauthorized");
});
