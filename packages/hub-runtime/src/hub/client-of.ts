// These types go by shape, and not by the classes `Hub` and `Method`, which would bring the server's types to a browser.
import type { CallerClients } from "./clients.ts";
import type { OutputOf, Schema } from "./schema.ts";

/** A class that extends `Hub`, as far as a client needs to know. */
export type HubClassLike = new (...args: never[]) => { readonly clients: object; readonly groups: object };

type Received<Param> = Param extends Schema
  ? OutputOf<Param>
  : Param extends { item: infer Item extends Schema }
    ? AsyncIterable<OutputOf<Item>>
    : never;

/** The arguments that a hub's method gets for these parameters. */
export type ArgumentsFor<Params> = Extract<{ -readonly [Index in keyof Params]: Received<Params[Index]> }, unknown[]>;

/** The client interface that a table of `clientMethods` describes, for `Hub<ClientFrom<typeof table>>`. */
export type ClientFrom<Table> = {
  [Name in keyof Table]: Table[Name] extends {
    params: infer Params;
    result?: Schema<unknown, infer Result> | undefined;
  }
    ? (...args: ArgumentsFor<Params>) => unknown extends Result ? void : Result
    : never;
};

type DeclaredClient<Class extends HubClassLike> =
  InstanceType<Class> extends { readonly clients: CallerClients<infer Client> } ? Client : never;

export type DescribedClient<Class> = Class extends {
  clientMethods: infer Table extends Record<string, { params: readonly unknown[]; isStreaming: boolean }>;
}
  ? ClientFrom<Table>
  : never;

/** The client interface that a hub class was declared with, or else the one that its `clientMethods` describe. */
export type ClientOf<Class extends HubClassLike> = [DescribedClient<Class>] extends [never]
  ? DeclaredClient<Class>
  : string extends keyof DeclaredClient<Class>
    ? DescribedClient<Class>
    : DeclaredClient<Class>;
