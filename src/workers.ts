export { linkWorkers, workerBackplane } from "@hubwire/workers";
