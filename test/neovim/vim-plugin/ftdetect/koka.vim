" This folder stands in for Koka's own Vim plugin, which claims the file type in the same ways.
autocmd BufNewFile,BufEnter *.kk setfiletype koka
