---@param words string separated by white space
---@return table<string, boolean>
return function(words)
  local members = {}
  for word in words:gmatch('%S+') do
    members[word] = true
  end
  return members
end
