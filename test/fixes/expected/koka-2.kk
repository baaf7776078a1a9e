module koka-two

val limit = max(1, 2)

fun sum(xs : list<int>, rows : list<list<int>> =[], more : ? list<int>) : int
  add(
    xs, // the first
    rows
  )

fun pair(a, b)
  match (a, b)
    (0, y) -> y
    _ -> 1

fun @index(a, i) a[(i : int)]

pub effect marker {}

pub effect state
  fun get() : int

fun empty() {}

// .note
val closing = handler { finally { (done)() } }

fun tabs()
  if ready then
    "a\tb"  // c
