syntax keyword Keyword fun
