import { setTimeout as delay } from "node:timers/promises";
import express, { type Response, type Router } from "express";
import type { Feed } from "hubwire/feeds";
import { sendEvents } from "hubwire/sse";
import { z } from "zod";
import { RequestId } from "./names.ts";

const Prompt = z.object({ topic: z.string().trim().min(1).max(60) });

/** Stands for a language model. */
async function* write(topic: string, signal: AbortSignal): AsyncGenerator<string> {
  const answer = `You asked about ${topic}. No model is at work here: these words are made up, and each one comes as a
    plain server-sent event. Reload the page, and they go on. Press Stop, and the generator on the server stops too.
    That is all there is to streaming an answer word by word.`;
  for (const word of answer.split(/\s+/)) yield await delay(100, `${word} `, { signal });
}

/** A load balancer repeats a PUT or DELETE on another node after 503. The feed has logged the cause. */
function confirm(res: Response, change: Promise<unknown>): Promise<unknown> {
  return change.then(
    () => res.sendStatus(204),
    () => res.sendStatus(503),
  );
}

/** An answer is a topic of the feed, so any node can begin, follow or stop it, and a repeated request is harmless. */
export function words(answers: Feed<string>): Router {
  const router = express.Router();
  router
    .route("/words/:id")
    .all((req, _res, next) => next(RequestId.safeParse(req.params.id).success ? undefined : "route"))
    .put(express.json(), (req, res) => {
      const { data } = Prompt.safeParse(req.body);
      if (!data) return res.status(400).json({ error: "Send a topic of 1 to 60 characters." });
      const begun = answers.run(req.params.id, (signal) => write(data.topic, signal));
      return confirm(res, begun);
    })
    .get((req, res) => sendEvents(res, answers.events(req.params.id, { fromStart: true, markers: true })))
    .delete((req, res) => confirm(res, answers.end(req.params.id, "cancelled")));
  return router;
}
