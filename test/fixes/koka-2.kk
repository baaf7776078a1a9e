module koka-two

private val limit = max(1, 2,)

fun sum(xs : [int], rows : [[int]]=[], more : ?[int]) : int
  add(
    xs, // the first
    rows,
  )

fun pair(a, b)
  match (a, b)
    0, y -> y
    _ -> 1

fun [](a, i) a[i : int]

pub effect marker

pub effect state
  pub fun get() : int

fun empty() {
}

//.note
val closing = handler { finally (done)() }

fun tabs()
	if ready then
		"a	b"	// c
