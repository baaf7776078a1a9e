-- Unlike ftdetect/koka.lua, this runs when the folder joins 'runtimepath' after `:filetype on`.
require('koka').register()
