// Version 1 of a feed's topic in Redis. It is stored data: docs/internals/feed-format.md describes it, and a fixture pins it.
// KEYS are the topic's head (a hash) and its log (a stream). ARGV begins with keep, keepMs, the names of those two that are
// only defaults, an epoch for a new topic, the channel, and the two fields of a `RunProof`.
import { HEAD_GRACE_MS, LEASE_GRACE_MS, LEASE_MS, MAX_RUN_ENTRIES, MIN_KEY_MS } from "@hubwire/mesh";

const OPEN_TOPIC = `
local headKey, logKey = KEYS[1], KEYS[2]
local keep, keepMs = tonumber(ARGV[1]), tonumber(ARGV[2])
local isKeepDefault, isKeepMsDefault = string.find(ARGV[3], "keep,"), string.find(ARGV[3], "keepMs,")
local channel, token, after = ARGV[5], ARGV[6], ARGV[7]
local clock = redis.call("TIME")
local now = clock[1] * 1000 + math.floor(clock[2] / 1000)
local function digits(number) return string.format("%.0f", number) end
local function parse(position)
  local epoch, number, time = string.match(position, "^([^.]+)%.(%d+)%.(%d+)%.")
  return epoch, tonumber(number), tonumber(time)
end

local version, head, oldestKey, chosenKeep, chosenKeepMs, run, lease, isLapsed, outcome, wasDeleted = unpack(redis.call(
  "HMGET", headKey, "version", "head", "oldestKey", "keep", "keepMs", "run", "lease", "lapsed", "outcome", "deleted"))
if not version then
  head, oldestKey = ARGV[4] .. ".0.0.0", 1
  redis.call("HSET", headKey, "version", 1, "head", head, "oldestKey", oldestKey)
  -- A log whose head was evicted belongs to an earlier life of the topic.
  -- DEL comes second, because a full Redis refuses only a script's first write, and never a DEL.
  redis.call("DEL", logKey)
elseif version ~= "1" then
  return redis.error_reply("ERR The topic is stored in version " .. version .. " of the format. Update Hubwire.")
end
local epoch, latest, time = parse(head)
oldestKey, chosenKeep, chosenKeepMs = tonumber(oldestKey), tonumber(chosenKeep) or 0, tonumber(chosenKeepMs) or 0

if isKeepMsDefault then
  -- Release 0.2 records no choice, but the log's expiry shows it.
  local leftMs = redis.call("PTTL", logKey)
  keepMs = math.max(keepMs, chosenKeepMs)
  if leftMs > 0 and leftMs + now - time > keepMs + 1000 then keepMs = leftMs + now - time end
end
local headMs = keepMs + ${HEAD_GRACE_MS}

local function keepHead()
  if redis.call("PTTL", headKey) < headMs - ${HEAD_GRACE_MS / 2} then redis.call("PEXPIRE", headKey, digits(headMs)) end
end

local function recordChoices(mayLower)
  local function isNews(limit, chosen) return limit > chosen or (mayLower and limit < chosen) end
  if not isKeepDefault and isNews(keep, chosenKeep) then
    chosenKeep = keep
    redis.call("HSET", headKey, "keep", digits(keep))
  end
  if not isKeepMsDefault and isNews(keepMs, chosenKeepMs) then
    chosenKeepMs = keepMs
    redis.call("HSET", headKey, "keepMs", digits(keepMs))
    local leftMs = time + keepMs - now
    if leftMs > math.max(0, redis.call("PTTL", logKey)) then redis.call("PEXPIRE", logKey, digits(leftMs)) end
  end
end

-- From the head, so that no value has to be loaded.
local function positionOf(number)
  return redis.call("HGET", headKey, "key:" .. redis.call("HGET", headKey, "keyOf:" .. digits(number)))
end

local function finish(how)
  if outcome then return end
  outcome = how
  redis.call("HSET", headKey, "outcome", how)
  keepHead()
  redis.pcall("PUBLISH", channel, "changed")
end

local function setLease(ms, lapsed)
  lease = now + ms
  redis.call("HSET", headKey, "lease", digits(lease), "lapsed", lapsed)
end

-- Gives false if the request comes from a run that may not go on.
local function judgeRun()
  if token == "" then
    if run and not outcome and tonumber(lease) <= now then
      if isLapsed == "1" then finish("failed") else setLease(${LEASE_GRACE_MS}, 1) end
    end
    return true
  end
  local ownEpoch, number = parse(after)
  if not run and (not wasDeleted or ownEpoch == epoch) then finish("failed") end
  if run ~= token then return false end
  if number and (number > latest or (number >= oldestKey and positionOf(number) ~= after)) then finish("failed") end
  if not outcome then setLease(${LEASE_MS}, 0) end
  return not outcome
end
`;

/** This changes nothing, but a replica refuses it. A full Redis takes it, and then takes the script's other writes too. */
const PROBE_WRITE = `redis.call("HDEL", headKey, "")`;

/** Further ARGV: the key, tag and value of each entry. Returns their positions. */
export const APPEND_SCRIPT: string = `${OPEN_TOPIC}
local isOpen = judgeRun() and not outcome
recordChoices(true)
if isKeepDefault then
  keep = math.max(keep, chosenKeep)
  -- A log that is longer than that shows the choice of release 0.2.
  local beyond = latest > keep and not run and redis.call("XRANGE", logKey, "-", digits(latest - keep), "COUNT", 1)[1]
  if beyond then keep = latest - tonumber(string.match(beyond[1], "%d+")) + 1 end
end
if run then keep = math.max(keep, ${MAX_RUN_ENTRIES}) end

local positions = {}
for at = 8, #ARGV, 3 do
  local key, value = ARGV[at], ARGV[at + 2]
  local position = redis.call("HGET", headKey, "key:" .. key)
  if not position and isOpen then
    latest, time = latest + 1, math.max(time, now)
    position = table.concat({ epoch, digits(latest), digits(time), ARGV[at + 1] }, ".")
    redis.call("XADD", logKey, "MAXLEN", digits(keep), digits(latest) .. "-0", "position", position, "previous", head, "value", value)
    redis.call("HSET", headKey, "head", position, "key:" .. key, position, "keyOf:" .. digits(latest), key)
    redis.call("PEXPIRE", logKey, digits(keepMs))
    redis.call("PEXPIRE", headKey, digits(headMs))
    -- Followers find the entry in the log if this is refused.
    redis.pcall("PUBLISH", channel, position .. " " .. head .. " " .. value)
    head = position
  end
  positions[#positions + 1] = position or ""
end
if not isOpen then
  keepHead()
  return positions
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

/**
 * Further ARGV: the fields of an `EntryRange`. Returns the head, the time, the outcome and what is left of the lease, then
 * each entry's position, previous and value.
 */
export const READ_SCRIPT: string = `${OPEN_TOPIC}
-- A replica lags, so it would report gaps that are none.
${PROBE_WRITE}
keepHead()
recordChoices(false)
judgeRun()
local from, isForwards = tonumber(ARGV[8]), ARGV[9] == "forwards"
local newerThan = math.max(tonumber(ARGV[10]), now - keepMs)
local entriesLeft, bytesLeft, omitsValues = tonumber(ARGV[11]), tonumber(ARGV[12]), ARGV[13] == "true"
if from < 0 then from = math.max(0, latest + from) end

-- Times never go back, so halving skips the entries that are too old.
if isForwards and entriesLeft > 0 then
  from = math.max(from, oldestKey - 1)
  local probe, last = from + 1, latest
  while from < last do
    local _, _, added = parse(positionOf(probe))
    if added > newerThan then last = probe - 1 else from = probe end
    probe = math.ceil((from + last) / 2)
  end
end

local found = { head, digits(now), outcome or "", run and not outcome and digits(lease - now) or "" }
local count = 1
while entriesLeft > 0 and bytesLeft > 0 and (isForwards or from > 1) do
  local some
  if isForwards then some = redis.call("XRANGE", logKey, digits(from + 1), "+", "COUNT", count)
  else some = redis.call("XREVRANGE", logKey, digits(from - 1), "-", "COUNT", count) end
  if #some == 0 then break end
  for _, entry in ipairs(some) do
    local position, previous, value = entry[2][2], entry[2][4], entry[2][6]
    local _, number, added = parse(position)
    if added <= newerThan or bytesLeft <= 0 then return found end
    from, entriesLeft, bytesLeft = number, entriesLeft - 1, bytesLeft - #value
    for _, field in ipairs({ position, previous, omitsValues and "" or value }) do found[#found + 1] = field end
    -- A few at a time, since each may be large.
    count = math.min(8, entriesLeft, math.ceil(bytesLeft / #value))
  end
end
return found
`;

/** Further ARGV: the kind of a `TopicChange`, and its outcome. That of a delete has the next epoch as the new topic's. */
export const CHANGE_SCRIPT: string = `${OPEN_TOPIC}
local kind = ARGV[8]
if kind ~= "claim" then ${PROBE_WRITE} end
keepHead()
recordChoices(false)
if kind == "claim" then
  if outcome or (run and run ~= token) then return 0 end
  redis.call("HSET", headKey, "run", token)
  setLease(${LEASE_MS}, 0)
elseif kind == "delete" then
  if epoch == ARGV[4] then return 1 end
  redis.call("DEL", headKey, logKey)
  redis.call("HSET", headKey, "version", 1, "head", ARGV[4] .. ".0.0.0", "oldestKey", 1, "deleted", 1,
    "keep", digits(chosenKeep), "keepMs", digits(chosenKeepMs))
  keepHead()
else
  if not judgeRun() then return 0 end
  if kind == "end" then finish(ARGV[9]) end
  return 1
end
redis.pcall("PUBLISH", channel, "changed")
return 1
`;
