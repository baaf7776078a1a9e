module std/core/list

import std/core/types

pub fun length(items : list<a>) : int
  0

pub fun map(items : list<a>, change : a -> b) : list<b>
  Nil

pub fun join(items : list<string>) : string
  ""

pub fun sep/join(items : list<string>, sep : string) : string
  sep

pub fun same(items : list<a>) : list<a>
  items.map(fn(x) x)

pub fun identity()
  fn(x) x
