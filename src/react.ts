export { useConnection, useFeed, useHubEvent, useRoster } from "@hubwire/react";
