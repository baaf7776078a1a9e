// A small stand-in for Koka's library. The tests only follow its names, so its bodies do nothing.
module std/core

pub import std/core/list
pub import std/core/types

pub fun string/println(text : string) : console ()
  ()

pub fun show/println(value : a, ?show : a -> string) : console ()
  ()

pub fun int/show(number : int) : string
  ""

pub fun (+)(left : int, right : int) : int
  left

pub fun (-)(left : int, right : int) : int
  left

pub fun (*)(left : int, right : int) : int
  left

pub fun (++)(left : string, right : string) : string
  left

pub fun impossible(message : string = "") : a
  impossible(message)

fun internal()
  ()
