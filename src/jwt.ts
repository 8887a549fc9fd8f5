export { type JwtBearerOptions, jwtBearer, type PublicKey } from "@hubwire/jwt";
