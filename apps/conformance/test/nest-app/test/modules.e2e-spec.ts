import { forwardRef, Inject, Injectable, Module, Scope } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { Hub, type HubHandle, method } from "hubwire";
import { getHubToken, HubwireModule, InjectHub } from "hubwire/nest";
import { z } from "zod";
import { connect, start } from "./support";

const root = () => HubwireModule.forRoot();

@Injectable()
class WordHub extends Hub {
  static methods = { word: method(), fail: method() };

  constructor(@Inject("word") private readonly given: string) {
    super();
  }

  word() {
    return this.given;
  }

  fail() {
    throw new Error("The detail");
  }
}

it("resolves each hub in the module that imports it, with options of its own", async () => {
  const feature = (word: string, detailedErrors: boolean) => ({
    module: class {},
    imports: [HubwireModule.forFeature({ [`/${word}`]: { hub: WordHub, name: word, detailedErrors } })],
    providers: [{ provide: "word", useValue: word }],
  });
  const { origin } = await start({ imports: [feature("one", true), feature("two", false), root()] }, undefined, (app) =>
    app.useLogger(false),
  );
  const [one, two] = [await connect(`${origin}/one`), await connect(`${origin}/two`)];
  expect([await one.invoke("word"), await two.invoke("word")]).toEqual(["one", "two"]);
  await expect(one.invoke("fail")).rejects.toThrow("The detail");
  await expect(two.invoke("fail")).rejects.not.toThrow("The detail");
});

it("resolves a hub in the module that lists it as a provider", async () => {
  @Module({ providers: [WordHub, { provide: "word", useValue: "listed" }] })
  class WordModule {}
  const { origin } = await start({ imports: [root(), WordModule, HubwireModule.forFeature({ "/word": WordHub })] });
  const client = await connect(`${origin}/word`);
  expect([await client.invoke("word"), await client.invoke("word")]).toEqual(["listed", "listed"]);
});

it("makes a request-scoped provider anew for each call", async () => {
  let made = 0;
  const providers = [{ provide: "word", scope: Scope.REQUEST, useFactory: () => ++made }];
  const { origin } = await start({ imports: [root(), HubwireModule.forFeature({ "/word": WordHub })], providers });
  const client = await connect(`${origin}/word`);
  const first = await client.invoke("word");
  expect(await client.invoke("word")).toBe(first + 1);
});

it("injects one handle by class, forward reference and path, also where the hub depends on it", async () => {
  @Injectable()
  class Words {
    constructor(
      @InjectHub(WordHub) readonly byClass: HubHandle,
      @InjectHub(forwardRef(() => WordHub)) readonly byReference: HubHandle,
      @InjectHub("/word") readonly byPath: HubHandle,
    ) {}
  }
  const providers = [Words, { provide: "word", inject: [Words], useFactory: () => "word" }];
  const { app } = await start({ imports: [root(), HubwireModule.forFeature({ "/word": WordHub })], providers });
  const handles = Object.values(app.get(Words));
  expect(handles[0].clients).toBeDefined();
  expect(handles.map((handle) => handle === app.get(getHubToken(WordHub)))).toEqual([true, true, true]);
});

it("takes options from other providers", async () => {
  @Module({ providers: [{ provide: "limit", useValue: 1 }], exports: ["limit"] })
  class ConfigModule {}
  const configured = HubwireModule.forRootAsync({
    imports: [ConfigModule],
    inject: ["limit"],
    useFactory: async (maxConnections: number) => ({ maxConnections, drainMs: 10 }),
  });
  const imports = [configured, HubwireModule.forFeature({ "/word": WordHub })];
  const { origin } = await start({ imports, providers: [{ provide: "word", useValue: "" }] });
  await connect(`${origin}/word`);
  await expect(connect(`${origin}/word`)).rejects.toThrow("503");
});

it("gives handles to an application that has no HTTP server", async () => {
  @Module({ imports: [root(), HubwireModule.forFeature({ "/empty": class Empty extends Hub {} })] })
  class WorkerModule {}
  const worker = await NestFactory.createApplicationContext(WorkerModule, { logger: false });
  await expect(worker.get<HubHandle>(getHubToken("/empty")).clients.all.send("message")).resolves.toBeUndefined();
  await worker.close();
});

it("fails at start-up on a mistake, and names it", async () => {
  class Undecorated extends Hub {
    constructor(readonly word: string) {
      super();
    }
  }
  class Mistyped extends Hub {
    static methods = { say: method(z.string()) };
    say(_count: number) {}
  }
  const word = () => HubwireModule.forFeature({ "/word": WordHub });
  await expect(start({ imports: [root(), word()] })).rejects.toThrow(/dependencies of the WordHub.*"word"/s);
  await expect(start({ imports: [word()] })).rejects.toThrow("needs HubwireModule.forRoot()");
  await expect(start({ imports: [root(), HubwireModule.forFeature({ "/a": Undecorated })] })).rejects.toThrow(
    "@Injectable()",
  );
  await expect(start({ imports: [HubwireModule.forRoot({ drainMs: -1 })] })).rejects.toThrow('"drainMs"');
  expect(() => InjectHub(undefined as never)).toThrow("import each other");
  expect(() => HubwireModule.forFeature({ "/a": undefined } as never)).toThrow("circular import");
  // @ts-expect-error: the method disagrees with its table
  HubwireModule.forFeature({ "/a": Mistyped });
  // @ts-expect-error: the same, with options
  HubwireModule.forFeature({ "/a": { hub: Mistyped } });
});
