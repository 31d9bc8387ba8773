-- For wrk. Every response must match a pattern, and what the pattern captures must never come twice.
wrong = 0
local pattern, limit, thread
local count, seen = 0, {}

function setup(only)
  thread = only
end

function init(args)
  pattern, limit = args[1], tonumber(args[2])
end

function response(status, _, body)
  local found, _, capture = body:find(pattern)
  if status ~= 200 or not found or seen[capture] then wrong = wrong + 1 end
  if capture then seen[capture] = true end
  count = count + 1
  if count == limit then wrk.thread:stop() end
end

function done(summary)
  print(string.format("%d answered, %d wrong, %d microseconds", summary.requests, thread:get("wrong"), summary.duration))
end
