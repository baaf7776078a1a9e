// A queue of two lists, updated in place where it can be, and timed with a foreign clock.
module queue

abstract value struct queue<a>
  front : list<a> = []
  back : list<a> = []

// Milliseconds of processor time.
extern clock-ms() : ndet int
  c inline "kk_integer_from_int(clock() / (CLOCKS_PER_SEC / 1000), kk_context())"
  js inline r"Math.round(performance.now())"

fip fun reverse-onto(xs : list<a>, done : list<a>) : list<a>
  match xs
    Cons(x, rest) -> rest.reverse-onto(Cons(x, done))
    Nil -> done

pub fip(1) fun push(Queue(front, back) : queue<a>, item : a) : queue<a>
  Queue(front, Cons(item, back))

pub fun pop(q : queue<a>) : maybe<(a,queue<a>)>
  match (if q.front.is-empty then Queue(q.back.reverse-onto([])) else q)
    Queue(Cons(x, front), back) -> Just((x, Queue(front, back)))
    _ -> Nothing

pub fun queue/show(q : queue<a>, ?show : a -> string) : string
  (q.front ++ q.back.reverse).map(?show).join(" < ")

fun main()
  val start = clock-ms()
  val q = list(1, 1_000).foldl(Queue(), push)
  match q.pop
    Just((first, _)) | first > 0 -> println("first: " ++ first.show)
                     | True -> println("not positive")
    Nothing -> println('-')
  println((clock-ms() - start).show ++ " ms")
