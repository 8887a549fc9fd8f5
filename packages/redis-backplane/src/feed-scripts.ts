// Version 1 of a feed's topic in Redis. It is stored data: docs/feeds.md describes it, and a fixture pins it.
// KEYS are the topic's head (a hash) and its log (a stream). ARGV begins with keep, keepMs and an epoch for a new topic.
import { HEAD_GRACE_MS, MIN_KEY_MS } from "@hubwire/mesh";

const OPEN_TOPIC = `
local headKey, logKey = KEYS[1], KEYS[2]
local keep, keepMs = tonumber(ARGV[1]), tonumber(ARGV[2])
local headMs = keepMs + ${HEAD_GRACE_MS}
local clock = redis.call("TIME")
local now = clock[1] * 1000 + math.floor(clock[2] / 1000)
local function digits(number) return string.format("%.0f", number) end
local function parse(position)
  local epoch, number, time = string.match(position, "^([^.]+)%.(%d+)%.(%d+)%.")
  return epoch, tonumber(number), tonumber(time)
end

local version, head, oldestKey = unpack(redis.call("HMGET", headKey, "version", "head", "oldestKey"))
if not version then
  head, oldestKey = ARGV[3] .. ".0.0.0", 1
  redis.call("HSET", headKey, "version", 1, "head", head, "oldestKey", oldestKey)
  -- A log whose head was evicted belongs to an earlier life of the topic.
  -- DEL comes second, because a full Redis refuses only a script's first write, and never a DEL.
  redis.call("DEL", logKey)
elseif version ~= "1" then
  return redis.error_reply("ERR The topic is stored in version " .. version .. " of the format. Update Hubwire.")
end
local epoch, latest, time = parse(head)
`;

/** Further ARGV: the channel, then the key, tag and value of each entry. Returns their positions. */
export const APPEND_SCRIPT: string = `${OPEN_TOPIC}
oldestKey = tonumber(oldestKey)
local positions = {}
for at = 5, #ARGV, 3 do
  local key, value = ARGV[at], ARGV[at + 2]
  local position = redis.call("HGET", headKey, "key:" .. key)
  if not position then
    latest, time = latest + 1, math.max(time, now)
    position = table.concat({ epoch, digits(latest), digits(time), ARGV[at + 1] }, ".")
    redis.call("XADD", logKey, "MAXLEN", keep, digits(latest) .. "-0", "position", position, "previous", head, "value", value)
    redis.call("HSET", headKey, "head", position, "key:" .. key, position, "keyOf:" .. digits(latest), key)
    redis.call("PEXPIRE", logKey, digits(keepMs))
    redis.call("PEXPIRE", headKey, digits(headMs))
    -- Followers find the entry in the log if this is refused.
    redis.pcall("PUBLISH", ARGV[4], position .. " " .. head .. " " .. value)
    head = position
  end
  positions[#positions + 1] = position
end

-- Forgets a bounded number of keys whose entries are gone, and drops the entries that are too old.
local firstOldestKey = oldestKey
while oldestKey <= latest and oldestKey < firstOldestKey + 200 do
  local key = redis.call("HGET", headKey, "keyOf:" .. digits(oldestKey))
  local _, _, added = parse(redis.call("HGET", headKey, "key:" .. key))
  local isKept = oldestKey > latest - keep and added > now - keepMs
  if isKept or added > now - ${MIN_KEY_MS} then break end
  redis.call("HDEL", headKey, "key:" .. key, "keyOf:" .. digits(oldestKey))
  oldestKey = oldestKey + 1
end
if oldestKey > firstOldestKey then
  redis.call("HSET", headKey, "oldestKey", digits(oldestKey))
  redis.call("XTRIM", logKey, "MAXLEN", digits(latest - oldestKey + 1))
end
return positions
`;

/** Further ARGV: the fields of an `EntryRange`. Returns the head, then each entry's position, previous and value. */
export const READ_SCRIPT: string = `${OPEN_TOPIC}
-- This changes nothing, but a replica refuses it. A replica lags, so it would report gaps that are none.
redis.call("HDEL", headKey, "")
if redis.call("PTTL", headKey) < headMs - ${HEAD_GRACE_MS / 2} then redis.call("PEXPIRE", headKey, digits(headMs)) end
local from, isForwards = tonumber(ARGV[4]), ARGV[5] == "forwards"
local newerThan = math.max(tonumber(ARGV[6]), now - keepMs)
local entriesLeft, bytesLeft = tonumber(ARGV[7]), tonumber(ARGV[8])
if from < 0 then from = math.max(0, latest + from) end

local found = { head }
while entriesLeft > 0 and bytesLeft > 0 and (isForwards or from > 1) do
  -- A few at a time, since each may be large.
  local some
  if isForwards then some = redis.call("XRANGE", logKey, digits(from + 1), "+", "COUNT", 8)
  else some = redis.call("XREVRANGE", logKey, digits(from - 1), "-", "COUNT", 8) end
  if #some == 0 then break end
  for _, entry in ipairs(some) do
    local fields = entry[2]
    local _, number, added = parse(fields[2])
    from = number
    if added > newerThan and entriesLeft > 0 and bytesLeft > 0 then
      entriesLeft, bytesLeft = entriesLeft - 1, bytesLeft - #fields[6]
      for field = 2, 6, 2 do found[#found + 1] = fields[field] end
    end
  end
end
return found
`;
