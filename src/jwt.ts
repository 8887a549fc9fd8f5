export { type JwtBearerOptions, jwtBearer } from "@hubwire/jwt";
