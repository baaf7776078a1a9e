module std/core/types

pub type int
pub type float64
pub type string
pub type console
pub type ref<h, a>

pub type bool
  False
  True

pub type maybe<a>
  Nothing
  Just(value : a)

pub type list<a>
  Nil
  Cons(head : a, tail : list<a>)
