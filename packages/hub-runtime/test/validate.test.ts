import { expect, test } from "vitest";
import { z } from "zod";
import { validatorFor } from "../src/schemas/validate.ts";

const validate = validatorFor("messagepack");

test.each([
  ["catchall", z.object({}).catchall(z.string())],
  ["loose", z.looseObject({})],
  ["strict", z.strictObject({})],
])("many bytes in place of a %s object give one short issue", async (_kind, schema) => {
  const { issues } = await validate(schema, new Uint8Array(20_000));
  expect([issues.length, JSON.stringify(issues).length < 1000]).toEqual([1, true]);
});

test("long text gives one issue, whether or not the schema splits it", async () => {
  const text = "x".repeat(20_000);
  const letters = z
    .string()
    .transform((given) => [...given])
    .pipe(z.array(z.number()));
  expect((await validate(letters, text)).issues).toHaveLength(1);
  expect((await validate(z.array(z.number()), text)).issues).toHaveLength(1);
  expect(await validate(z.object({ text: z.string() }), { text })).toEqual({ value: { text } });
});
