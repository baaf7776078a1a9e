-- Generated from the library and the grammar by scripts/generate.

---@type table<string, table<string, boolean>>
return {
  -- These keywords start a branch of an `if`.
  BRANCHES = {
    ['then'] = true,
    ['else'] = true,
    ['elif'] = true,
  },
  -- A line that starts with one of these goes on from the line above.
  STARTS_CONTINUATION = {
    ['then'] = true,
    ['else'] = true,
    ['elif'] = true,
    [')'] = true,
    [']'] = true,
    [','] = true,
    ['{'] = true,
    ['}'] = true,
  },
  -- So does a line that starts with an operator, unless it is one of these.
  STARTS_STATEMENT = {
    ['<'] = true,
    ['<-'] = true,
    ['!'] = true,
    ['~'] = true,
  },
  -- A line that ends with one of these goes on below.
  ENDS_IN_CONTINUATION = {
    ['('] = true,
    ['['] = true,
    [','] = true,
    ['{'] = true,
    ['.'] = true,
  },
  -- So does a line that ends with an operator, unless it is one of these.
  ENDS_STATEMENT = {
    ['>'] = true,
    ['='] = true,
    [':'] = true,
    ['->'] = true,
    ['<-'] = true,
    [':='] = true,
    ['|'] = true,
    ['!'] = true,
    ['~'] = true,
  },
  -- These keywords come before the name of an operation.
  OPERATION_KEYWORDS = {
    ['val'] = true,
    ['fun'] = true,
    ['ctl'] = true,
    ['control'] = true,
    ['except'] = true,
    ['brk'] = true,
    ['rcontrol'] = true,
    ['rawctl'] = true,
  },
  -- These words modify a handler or a mask.
  HANDLER_OPTIONS = {
    ['named'] = true,
    ['override'] = true,
    ['scoped'] = true,
    ['behind'] = true,
  },
  -- A clause that starts with one of these binds `resume`. The empty word stands for a clause without a keyword.
  BINDS_RESUME = {
    ['ctl'] = true,
    ['control'] = true,
    [''] = true,
  },
  -- A clause that starts with one of these binds `rcontext`.
  BINDS_RCONTEXT = {
    ['raw'] = true,
    ['rawctl'] = true,
    ['rcontrol'] = true,
  },
}
