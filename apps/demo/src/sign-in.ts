import express, { type Router } from "express";
import { SignJWT } from "jose";
import { UserName } from "./names.ts";

/** A demo: it believes whatever name it is given. A real sign-in checks a password or asks an identity provider. */
export function signIn(secret: string): Router {
  return express.Router().post("/sign-in", express.json(), async (req, res) => {
    const { data: name } = UserName.safeParse(req.body?.name);
    if (!name) return void res.status(400).json({ error: "Send a name of 1 to 24 characters." });
    const jwt = new SignJWT().setSubject(name).setExpirationTime("1h").setProtectedHeader({ alg: "HS256" });
    res.json({ token: await jwt.sign(Buffer.from(secret)) });
  });
}
