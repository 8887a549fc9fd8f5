export { jwtBearer } from "./jwt-bearer.ts";
export type { JwtBearerOptions, PublicKey } from "./options.ts";
