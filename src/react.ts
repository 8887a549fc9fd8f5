export { useConnection, useFeed, useHubEvent } from "@hubwire/react";
