/** The changes to a record that must be atomic, in Lua. `KEYS[1]` is the record, and 0 means that nothing was done. */

export const NO_ROOM = -1;

/** Only the record's present writer may go on. A job that was deleted, or taken over by another worker, stops here. */
const AS_WRITER = `if redis.call('HGET', KEYS[1], 'writer') ~= ARGV[1] then return 0 end`;

const HAS_ROOM = `
local function hasRoom(bytes, share)
  local info = redis.call('INFO', 'memory')
  local function figure(name) return tonumber(string.match(info, '\\n' .. name .. ':(%d+)')) or 0 end
  local most = figure('maxmemory')
  return most == 0 or figure('used_memory') - figure('mem_not_counted_for_evict') + bytes <= most * share
end`;

/** A script that starts by deleting is also allowed to write when Redis is past its memory limit. */
const DROP_CHUNKS = `
local function dropChunks(payload)
  local index = 0
  while redis.call('HDEL', KEYS[1], payload .. ':' .. index) == 1 do index = index + 1 end
end`;

export const SCRIPTS = {
  /** bytes, share */
  checkRoom: `${HAS_ROOM}
    return hasRoom(ARGV[1], ARGV[2]) and 1 or ${NO_ROOM}`,

  /** lifetime, fields and their values */
  draft: `
    redis.call('HSET', KEYS[1], unpack(ARGV, 2))
    return redis.call('PEXPIRE', KEYS[1], ARGV[1])`,

  /** writer, field, chunk, bytes still to come, share, a fresh lifetime for a record that has one */
  putChunk: `${AS_WRITER} ${HAS_ROOM}
    if not hasRoom(ARGV[4], ARGV[5]) then return ${NO_ROOM} end
    redis.call('HSET', KEYS[1], ARGV[2], ARGV[3])
    if redis.call('PTTL', KEYS[1]) > 0 then redis.call('PEXPIRE', KEYS[1], ARGV[6]) end
    return 1`,

  /** writer */
  accept: `${AS_WRITER}
    return redis.call('PERSIST', KEYS[1])`,

  /** the new writer; returns the request */
  claim: `${DROP_CHUNKS}
    local request = redis.call('HGET', KEYS[1], 'request')
    if not request then return 0 end
    dropChunks('result')
    redis.call('HSET', KEYS[1], 'writer', ARGV[1], 'state', 'running', 'progress', 0)
    redis.call('PERSIST', KEYS[1])
    return request`,

  /** writer, progress */
  report: `${AS_WRITER}
    if redis.call('HGET', KEYS[1], 'progress') ~= ARGV[2] then redis.call('HSET', KEYS[1], 'progress', ARGV[2]) end
    return 1`,

  /** writer */
  release: `${AS_WRITER} ${DROP_CHUNKS}
    dropChunks('result')
    redis.call('HDEL', KEYS[1], 'writer')
    redis.call('HSET', KEYS[1], 'state', 'queued', 'progress', 0)
    return 1`,

  /** writer, lifetime, fields and their values */
  finish: `${AS_WRITER} ${DROP_CHUNKS}
    dropChunks('body')
    redis.call('HDEL', KEYS[1], 'writer', 'request')
    redis.call('HSET', KEYS[1], unpack(ARGV, 3))
    if redis.call('HGET', KEYS[1], 'state') == 'failed' then dropChunks('result') end
    return redis.call('PEXPIRE', KEYS[1], ARGV[2])`,
} as const;
