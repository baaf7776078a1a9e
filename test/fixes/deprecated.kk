public module deprecated

import std/os/path

// Exported, since the module is.
fun sign(n : int)
  if (n < 0) -1 elif(n > 0){ 1 } else 0

private fun hidden(ready)
  if (ready) { first()
               second() } // the later line moves too

fun choose(x)
  match x {
    Just(y) { y }
    Nothing /* none */ { 0 }
  }

effect ctl ask() : int

fun handlers()
  with x = open-file()
  with y
    = other()
  with handler
    ask() resume(1)
    return z -> z
    control flip() resume(True)
    brk fail() 0
    rawctl peek() 1
  inject<exn>(fn() x + y)

type shape
  private Dot
  Line(private size : int)

extern include
  c file "shape.c"
