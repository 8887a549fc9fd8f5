import { generate } from "selfsigned";

/** A fresh self-signed certificate for 127.0.0.1. */
export async function loopbackCertificate() {
  const extensions = [{ name: "subjectAltName", altNames: [{ type: 7, ip: "127.0.0.1" }] }];
  const pems = await generate([{ name: "commonName", value: "127.0.0.1" }], {
    keySize: 2048,
    algorithm: "sha256",
    extensions,
  });
  return { key: pems.private, cert: pems.cert };
}
