// Generators, and an early exit from them, with effect handlers.
module generators

// A computation that hands out values one at a time.
pub effect yield<a>
  ctl yield(item : a) : ()

pub type tree<a>
  Leaf
  Node(left : tree<a>, item : a, right : tree<a>)

// Yields the items of a tree from left to right.
pub fun walk(t : tree<a>) : yield<a> ()
  match t
    Leaf -> ()
    Node(left, item, right) ->
      left.walk
      yield(item)
      right.walk

// The first `limit` values that a generator yields.
pub fun collect(limit : int, generator : () -> <yield<a>|e> ()) : e list<a>
  var left := limit
  with handler
    return(_) []
    ctl yield(item)
      left := left - 1
      if left > 0 then Cons(item, resume(())) else [item]
  mask<local>(generator)

fun main()
  val t = Node(Node(Leaf, 1, Leaf), 2, Node(Leaf, 3, Leaf))
  collect(2) { t.walk }.foreach fn(n)
    println("got " ++ n.show ++ "\t!")
