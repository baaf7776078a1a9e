-- For when this folder joins 'runtimepath' after `:filetype on`.
local folder = vim.fn.fnamemodify(debug.getinfo(1, 'S').source:sub(2), ':h:h')
dofile(folder .. '/ftdetect/koka.lua')
