module deprecated

import std/os/path

// Exported, since the module is.
pub fun sign(n : int)
  if (n < 0) then -1 elif(n > 0) then { 1 } else 0

fun hidden(ready)
  if (ready) then { first()
                    second() } // the later line moves too

pub fun choose(x)
  match x {
    Just(y) -> { y }
    Nothing -> /* none */ { 0 }
  }

pub effect ctl ask() : int

pub fun handlers()
  with x <- open-file()
  with y <- other()
  with handler
    ctl ask() resume(1)
    return(z) -> z
    ctl flip() resume(True)
    final ctl fail() 0
    raw ctl peek() 1
  mask<exn>(fn() x + y)

pub type shape
  private Dot
  Line(private size : int)

extern import
  c file "shape.c"
