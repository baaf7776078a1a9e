fun greeting(name : string) : string
  "Good morning to you, " ++ name ++ ", and welcome back to the office"

pub fun fold-while(
  items : list<a>, start : b, step : (b,a) -> e maybe<b>, ?show : a -> string
) : e b
  val description = describe-everything(items, start, step, "a label that takes up some room", 100)
  val description =
    describe-everything(items, start, step, "a label that takes up much more room", 1000000)
  val description = describe-everything(
    items, start, step, "a label that takes up much more room", "and a second one"
  )
  val description = describe-everything(
    items, "a label that takes up much more room", "and a second one, no shorter", step(start)
  )
  val sign =
    if temperature-in-celsius > boiling-point-of-water
      then "it is boiling"
      else "it is not boiling just yet"
  if temperature-in-celsius > boiling-point-of-water then
    println("the water in the kettle is now boiling")
  if size < 10 then "a small number of items"
  elif size < 100 then "a fair number of items"
  else "very many"
  if is-logged-in(current-user) && has-permission(current-user, "write") && !is-locked(document)
      && is-online then
    save()
  input.lines
    .map(fn(line) line.trim)
    .filter(fn(line) !line.is-empty)
    .map(parse-int)
    .concat-maybe
    .sum
  items.foreach(fn(item)
    println("the next item in the list of all the items that we know is " ++ item.show)
  )
  items.foreach fn(item)
    println("the next item in the list of all the items that we know is " ++ item.show)
  repeat(3) {
    println("the first of the two lines to print");
    println("the second of the two lines to print")
  }
  val primes = [
    2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97,
    101, 103, 107, 109
  ]
  "the first part of a long text, " ++ "the second part of a long text, " ++ "the third part, " ++
  "the fourth" ++
  "and the end"
  counter := compute-the-next-value(
    counter, "with a reason that is rather long", "and another one too"
  )
  throw("a message that is too long for any line, however it is broken, so that the line stays just as it is")
  fits-without-its-comment(first-argument, second-argument) // which does not count, however long it may be
  match items
    Cons(first-item, Cons(second-item, rest)) ->
      combine(first-item, second-item, fold-while(rest, start))
    Cons(first-item, rest)
      | first-item.is-valid && rest.all(is-valid) && first-item > start && enabled -> start
