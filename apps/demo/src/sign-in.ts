import { setTimeout as delay } from "node:timers/promises";
import express, { type Router } from "express";
import { sendEvents } from "hubwire/sse";
import { SignJWT } from "jose";
import { z } from "zod";

const SignIn = z.object({ name: z.string().trim().min(1).max(24) });
const Prompt = z.object({ topic: z.string().trim().min(1).max(60) });

export function routes(secret: string): Router {
  const router = express.Router().use(express.json());

  // A demo: it believes whatever name it is given. A real sign-in checks a password or asks an identity provider.
  router.post("/sign-in", async (req, res) => {
    const { data } = SignIn.safeParse(req.body);
    if (!data) return void res.status(400).json({ error: "Send a name of 1 to 24 characters." });
    const jwt = new SignJWT().setSubject(data.name).setExpirationTime("1h").setProtectedHeader({ alg: "HS256" });
    res.json({ token: await jwt.sign(Buffer.from(secret)) });
  });

  router.post("/words", async (req, res) => {
    const { data } = Prompt.safeParse(req.body);
    if (!data) return void res.status(400).json({ error: "Send a topic of 1 to 60 characters." });
    const answer = `You asked about ${data.topic}. No model is at work here: these words are made up, and each one comes as
      a plain server-sent event in answer to a POST. Press Stop, and the generator on the server stops too. That is all
      there is to streaming an answer word by word.`;
    await sendEvents(res, async function* ({ signal }) {
      for (const word of answer.split(/\s+/)) yield await delay(70, `${word} `, { signal });
    });
  });

  return router;
}
