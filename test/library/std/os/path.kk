module std/os/path

abstract struct path(parts : list<string>)

pub fun path(text : string) : path
  Path(Nil)

pub fun basename(whole : path) : string
  ""
