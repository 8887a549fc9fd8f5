import { z } from "zod";

export const UserName = z
  .string()
  .trim()
  .min(1)
  .max(24)
  .refine((name) => name.isWellFormed());

/** The page makes one up for each message and each answer, so that it can ask twice and have it happen once. */
export const RequestId = z.string().regex(/^[0-9a-f]{32}$/);
